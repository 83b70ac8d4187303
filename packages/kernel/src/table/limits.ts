import { rangeError } from "../base/errors.js";

export const MAX_DEPTH = 32;
export const MAX_FIELDS = 10_000;
/** Rows times fields. A cell takes eight or nine bytes, gap or not. */
export const MAX_CELLS = 500_000_000;

/** Refuses a table that is past a limit. A caller that knows the size calls it before making any column. */
export function checkTableSize(caller: string, rowCount: number, fieldCount: number): void {
  if (fieldCount > MAX_FIELDS) {
    const remedy = "If keys hold data, such as ids or dates, move that data into values or ignore those fields.";
    throw rangeError("TOO_MANY_FIELDS", `${caller}: the rows have over ${MAX_FIELDS} fields. ${remedy}`);
  }
  if (rowCount * fieldCount > MAX_CELLS) {
    const size = `${rowCount} rows of ${fieldCount} fields are over ${MAX_CELLS} cells`;
    throw rangeError("TOO_LARGE", `${caller}: ${size}. Use fewer rows or fields.`);
  }
}
