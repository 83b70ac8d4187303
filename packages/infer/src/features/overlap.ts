import { type Column, LABEL } from "@ogive/kernel/internal/table";
import type { Field } from "../schema/field.js";
import { descending } from "../schema/levels.js";
import type { Feature } from "./feature.js";
import { tokenize, tokenShare, WHOLE } from "./tokens.js";

const HASHES = 48;
/** A small table can afford a far more exact estimate. */
const SMALL_TABLE = { rows: 10, hashes: 2048 };
const MAX_TERMS = 1000;
/** Tokens first seen after this many are not compared. It keeps their numbers exact in a slot. */
const MAX_VOCABULARY = 4_000_000;

interface Sketch {
  slots: number[];
  terms: number[];
}

/** Scrambles two integers into a number in (0, 1), with MurmurHash3's finishing constants. */
function hash(a: number, b: number): number {
  let bits = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
}

/**
 * Text or a list, compared by the tokens that two cells share, rare ones counting more. Each slot holds the winner of a
 * seeded race among the cell's tokens (weighted MinHash). Two cells have the same winner with a chance equal to their
 * weighted overlap, so counting mismatched slots measures it with the very scan that compares categories.
 */
export function overlapFeature(field: Field, rowCount: number): Feature {
  const stored = field.column;
  const ids = new Map<string, number>();
  const tokens: string[] = [];
  const counts: number[] = [];
  const tokensAt = (column: Column, row: number): Set<string> => tokenize(column.get(row) ?? [], field.type === "list");
  let absorbed = 0;
  function absorb(end: number): void {
    for (; absorbed < end; absorbed++) {
      for (const token of tokensAt(stored, absorbed)) {
        const id = ids.get(token);
        if (id !== undefined) counts[id]++;
        else if (ids.size < MAX_VOCABULARY) ids.set(token, (counts.push(1), tokens.push(token) - 1));
      }
    }
  }
  absorb(rowCount);

  // Rarity is fixed here, so that rows inserted later leave earlier sketches valid.
  const rarity = counts.map((count) => Math.log(1 + field.count / count));
  const isTelling = (id: number): boolean => tokens[id][0] === WHOLE && counts[id] > 1 && counts[id] < field.count;
  const common = descending(counts).filter(isTelling).slice(0, MAX_TERMS);
  const termOf = new Map(common.map((id, term) => [id, term]));
  const slotCount = rowCount <= SMALL_TABLE.rows ? SMALL_TABLE.hashes : HASHES;

  function sketch(column: Column, row: number): Sketch | undefined {
    const all = tokensAt(column, row);
    const known = [...all].flatMap((token) => ids.get(token) ?? []);
    if (known.length === 0 && all.size > 0) return undefined;
    const speeds = known.map((id) => tokenShare(tokens[id]) * (rarity[id] ?? Math.log(1 + field.count)));
    const slots = Array.from({ length: slotCount }, (_, slot) => {
      // An empty list matches other empty lists.
      let winner = -2;
      let least = Infinity;
      for (let i = 0; i < known.length; i++) {
        const draw = hash(known[i], slot);
        // -log(draw) is at least 1 - draw, which rules most tokens out without a logarithm.
        if (1 - draw >= least * speeds[i]) continue;
        const time = -Math.log(draw) / speeds[i];
        if (time < least) [winner, least] = [known[i], time];
      }
      return winner;
    });
    return { slots, terms: known.flatMap((id) => termOf.get(id) ?? []) };
  }

  const sketches: (Sketch | undefined)[] = [];
  return {
    field,
    slotCount,
    termCount: common.length,
    linkedCount: 0,
    spread: counts.some((count) => count < field.count) ? 0.9 : 0,
    absorb,
    encode(column, row, point, slot, terms, term) {
      const code = column.values[row];
      if (code !== code) return false;
      const isStoredLabel = column === stored && column.tags?.[row] === LABEL;
      const found = isStoredLabel ? (sketches[code] ??= sketch(column, row)) : sketch(column, row);
      if (!found) return false;
      point.set(found.slots, slot);
      for (const index of found.terms) terms[term + index] = 1;
      return true;
    },
  };
}
