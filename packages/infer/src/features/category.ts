import type { Field } from "../schema/field.js";
import { descending, Levels } from "../schema/levels.js";
import type { Feature } from "./feature.js";

const MAX_TERMS = 200;
const MAX_LINKED = 8;
const MAX_FLAG_SHARE = 0.75;

/** A field compared by mismatch. Each of its commoner values has an indicator term. */
export function categoryFeature(field: Field, rowCount: number): Feature {
  const levels = new Levels(field.column).absorb(rowCount);
  const { counts } = levels;
  const common = descending(counts).filter((code) => counts[code] > 1);
  // A value that some rows have and the rest lack is a flag. Its absence is not estimated, but compared.
  const isFlag = counts.length === 1 && field.count <= MAX_FLAG_SHARE * rowCount;
  // Of two values, one indicator says it all.
  const termCount = isFlag ? 1 : Math.min(common.length, counts.length <= 2 ? counts.length - 1 : MAX_TERMS);
  const termOf = new Int32Array(counts.length).fill(-1);
  common.slice(0, termCount).forEach((code, term) => (termOf[code] = term));
  return {
    field,
    slotCount: 1,
    termCount,
    linkedCount: isFlag ? 0 : Math.min(termCount, MAX_LINKED),
    spread:
      counts.length > 1 ? 1 - counts.reduce((sum, count) => sum + (count / field.count) ** 2, 0) : isFlag ? 0.5 : 0,
    absorb: (end) => void levels.absorb(end),
    adopt: (column, row) => void levels.adopt(column, row),
    encode(column, row, point, slot, terms, term) {
      const code = levels.codeAt(column, row);
      if (code < 0) return false;
      point[slot] = code;
      if (code < termOf.length && termOf[code] >= 0) terms[term + termOf[code]] = 1;
      return true;
    },
  };
}
