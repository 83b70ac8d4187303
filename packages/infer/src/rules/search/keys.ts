import type { Key } from "../rule.js";
import { match, weigh } from "./evidence.js";
import type { Sampled } from "./sample.js";

/** A key is judged on this many rows that repeat it. */
const MAX_REPEATS = 400;
/** Keys of two fields are sought among this many, those with the fewest values. It bounds the pairs at 500. */
const MAX_PAIRED = 32;
/** A pair would escape this many wrong cells by luck less than once in a hundred times. */
const MANY_MISSES = 10;
const SLOTS = 2 ** 16;

interface Found {
  keys: Sampled[];
  /** The share of the rows read that repeated the key, and how many of those broke it. */
  rate: number;
  misses: number;
  isReplaced?: boolean;
}

/**
 * Finds keys by guessing each row from the last one that had its key, so that no row confirms itself. Each field's keys come
 * in the order of how often they repeat.
 */
export function findKeys(targets: Sampled[], sources: Sampled[], leastRepeats: number): Key[] {
  const rowCount = targets[0].codes.length;
  const last = new Int32Array(SLOTS);
  const [rows, earlier] = [0, 0].map(() => new Int32Array(MAX_REPEATS));
  const found = targets.map((): Found[] => []);

  /** How many repeats differ from their earlier row. It is Infinity once they are plainly too many. */
  function countMisses(codes: Int32Array, count: number): number {
    let misses = 0;
    for (let i = 0; i < count; i++) {
      const own = codes[rows[i]];
      const other = codes[earlier[i]];
      if (own !== other && own >= 0 && other >= 0 && ++misses > 3 + i / 8) return Infinity;
    }
    return misses;
  }

  function tryKey(keys: Sampled[]): void {
    const a = keys[0].codes;
    const b = keys.at(-1)!.codes;
    const needed = Math.min(MAX_REPEATS, leastRepeats * keys.length ** 2);
    let count = 0;
    let row = 0;
    for (; row < rowCount && count < MAX_REPEATS; row++) {
      // Repeats grow with the square of the rows read, so a quarter of the way tells whether there will be enough.
      if (row === rowCount >> 2 && count < needed / 40) return;
      if (a[row] < 0 || b[row] < 0) continue;
      // What the slot holds is checked, so a clash of hashes only loses a repeat, and no clearing is needed.
      const slot = (Math.imul(a[row], 40_503) + 2 * b[row]) & (SLOTS - 1);
      const before = last[slot];
      last[slot] = row;
      if (before >= row || a[before] !== a[row] || b[before] !== b[row]) continue;
      rows[count] = row;
      earlier[count++] = before;
    }
    if (count < needed) return;
    const rate = count / row;
    const rivals = targets.length * sources.length ** keys.length;
    targets.forEach(({ field, codes, shares }, t) => {
      const misses = countMisses(codes, count);
      if (misses > count || keys.some((key) => key.field === field)) return;
      // A pair must be needed: it reaches rows that no one field does, or explains all the exceptions of one.
      const wider = keys.length > 1 ? found[t].filter((other) => other.keys.length < 2 && other.rate > 0.7 * rate) : [];
      if (wider.some((other) => misses > 0 || other.misses < MANY_MISSES)) return;
      if (!weigh(count, rivals, (i) => match(shares, codes[earlier[i]], codes[rows[i]]))) return;
      for (const other of wider) other.isReplaced ||= keys.includes(other.keys[0]) && rate > 0.7 * other.rate;
      found[t].push({ keys, rate, misses });
    });
  }

  for (const source of sources) tryKey([source]);
  const paired = sources.toSorted((a, b) => a.levels.length - b.levels.length).slice(0, MAX_PAIRED);
  paired.forEach((a, i) => paired.slice(0, i).forEach((b) => tryKey([a, b])));
  return targets.flatMap(({ name }, t) =>
    found[t]
      .filter(({ isReplaced }) => !isReplaced)
      .sort((a, b) => b.rate - a.rate)
      .filter(({ keys }, place) => keys.length < 2 || place < 2)
      .map(({ keys }) => ({
        kind: "key" as const,
        fields: [name, ...keys.map((key) => key.name)],
        parts: keys.map(({ part }) => part),
      })),
  );
}
