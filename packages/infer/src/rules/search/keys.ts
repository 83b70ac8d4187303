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

/**
 * Finds keys by guessing each row from the last one that had its key, so that no row confirms itself. Each field's keys come
 * in the order of how often they repeat.
 */
export function findKeys(targets: Sampled[], sources: Sampled[], leastRepeats: number): Key[] {
  const rowCount = targets[0].codes.length;
  const last = new Int32Array(SLOTS);
  const [rows, earlier] = [0, 0].map(() => new Int32Array(MAX_REPEATS));
  const found = targets.map((): { keys: Sampled[]; rate: number; misses: number }[] => []);

  function tryKey(keys: Sampled[]): void {
    const [a, b] = [keys[0].codes, keys.at(-1)!.codes];
    let count = 0;
    let row = 0;
    for (; row < rowCount && count < MAX_REPEATS; row++) {
      if (a[row] < 0 || b[row] < 0) continue;
      // What the slot holds is checked, so a clash of hashes only loses a repeat, and no clearing is needed.
      const slot = (a[row] * 40_503 + b[row] * 2) % SLOTS;
      const before = last[slot];
      last[slot] = row;
      if (before >= row || a[before] !== a[row] || b[before] !== b[row]) continue;
      rows[count] = row;
      earlier[count++] = before;
    }
    if (count < leastRepeats * keys.length ** 2 && count < MAX_REPEATS) return;
    const rate = count / row;
    const rivals = targets.length * sources.length ** keys.length;
    targets.forEach(({ field, codes, shares }, t) => {
      if (keys.some((key) => key.field === field)) return;
      // A pair must be needed: it reaches rows that no one field does, or explains all the exceptions of one.
      const wider = keys.length > 1 ? found[t].filter((other) => other.keys.length < 2 && other.rate > 0.7 * rate) : [];
      if (wider.some((other) => other.misses < MANY_MISSES)) return;
      let misses = 0;
      const isKey = weigh(count, rivals, (i) => {
        const chance = match(shares, codes[earlier[i]], codes[rows[i]]);
        if (chance < 0) misses++;
        return chance;
      });
      if (!isKey || (wider.length > 0 && misses > 0)) return;
      found[t] = found[t].filter(
        (other) => !wider.includes(other) || !keys.includes(other.keys[0]) || rate < 0.7 * other.rate,
      );
      found[t].push({ keys, rate, misses });
    });
  }

  for (const source of sources) tryKey([source]);
  const paired = sources.toSorted((a, b) => a.levels.length - b.levels.length).slice(0, MAX_PAIRED);
  paired.forEach((a, i) => paired.slice(0, i).forEach((b) => tryKey([a, b])));
  return targets.flatMap(({ name }, t) =>
    found[t]
      .sort((a, b) => b.rate - a.rate)
      .filter(({ keys }, place) => keys.length < 2 || place < 2)
      .map(({ keys }) => ({
        kind: "key" as const,
        fields: [name, ...keys.map((key) => key.name)],
        parts: keys.map(({ part }) => part),
      })),
  );
}
