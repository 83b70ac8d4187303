import { isBlank } from "../values/gaps.js";
import type { Kind } from "./kinds.js";
import type { Line } from "./line.js";

const isYear = (cell: string | undefined): boolean => /^\s*(?:1[89]|20)\d\d\s*$/.test(cell ?? "");

/** Whether the numbers in a row are names: years in order, a count or a scale, over columns that hold something else. */
export function hasNumbersAsNames(row: Line, below: readonly Line[], kinds: readonly Kind[]): boolean {
  const places = kinds.flatMap((kind, index) => (kind === "number" && row.kind(index) === "number" ? [index] : []));
  const values = places.map((index) => Number(row.cells[index]));
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const next = below.slice(0, 10);
  if (places.length === 0 || next.length === 0) return false;
  if (places.every((index) => isYear(row.cells[index]))) {
    if (places.length === 1)
      return kinds.includes("text") && !next.some(({ cells }) => /^\s*[12]\d{3}\b/.test(cells[places[0]]));
    const isOrdered = steps.every((step) => step > 0) || steps.every((step) => step < 0);
    return isOrdered && !next.some(({ cells }) => places.every((index) => isYear(cells[index])));
  }
  const hasFractions = next.some(({ cells }) => places.some((index) => /[.,]/.test(cells[index])));
  // Even steps that lie beyond every value below, as wavelengths do over absorbances.
  const isScale =
    values.every(Number.isInteger) &&
    steps.every((step) => step !== 0 && step === steps[0]) &&
    next.every(({ cells }) => places.every((index, i) => !(Math.abs(parseFloat(cells[index])) >= values[i] / 2)));
  if (isScale && hasFractions && places.length > 2) return true;
  const hasBlankCorner = kinds[0] === "text" && isBlank(row.cells[0]);
  const isCount =
    (values[0] === 0 || values[0] === 1) && steps.every((step) => step === 1) && !/[.,]/.test(row.cells[places[0]]);
  return isCount && ((hasBlankCorner && places.length > 1) || (hasFractions && places.length > 2));
}
