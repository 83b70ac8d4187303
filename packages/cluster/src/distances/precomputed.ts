import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { isPoint } from "@ogive/kernel/internal/points";
import { CALLER } from "../choices.js";
import type { GivenDistances } from "../linkage/index.js";
import { badDistance, isDistance } from "./check.js";
import type { Measured } from "./measured.js";

/** How far, as a share of the largest distance in its row, rounding may have moved an entry. */
const ROUNDING = 1e-12;

function readCondensed(cells: ArrayLike<unknown>): GivenDistances {
  const count = (1 + Math.sqrt(1 + 8 * cells.length)) / 2;
  if (!Number.isInteger(count)) {
    const fault = `a flat list of distances has n(n - 1)/2 entries for n rows, but this has ${cells.length}`;
    throw rangeError("LENGTH_MISMATCH", `${CALLER}: ${fault}. Give the upper triangle, or a square matrix.`);
  }
  function between(a: number, b: number): number {
    if (a > b) return between(b, a);
    const value = cells[a * count - (a * (a + 3)) / 2 + b - 1];
    if (isDistance(value)) return value;
    throw badDistance(CALLER, a, b, value);
  }
  return { count, between };
}

/** Checks one row of a square matrix, and gives its largest distance. */
function checkRow(row: unknown, i: number, count: number): number {
  if (!isPoint(row) || typeof row === "number") {
    throw typeError("INVALID_ROW", `${CALLER}: row ${i} of the distances is ${show(row)}. Give an array of numbers.`);
  }
  if (row.length !== count) {
    const fault = `the matrix must be square, but it has ${count} rows and row ${i} has length ${row.length}`;
    throw rangeError("LENGTH_MISMATCH", `${CALLER}: ${fault}. For points, use another distance than "precomputed".`);
  }
  let largest = 0;
  for (let j = 0; j < count; j++) {
    const value = row[j];
    if (j === i && typeof value === "number") continue;
    if (!isDistance(value)) throw badDistance(CALLER, i, j, value);
    if (value > largest) largest = value;
  }
  if (!(Math.abs(row[i] as number) <= ROUNDING * largest)) {
    const remedy = "The diagonal must be 0. If these are similarities, turn them into distances.";
    throw rangeError("INVALID_DISTANCE", `${CALLER}: the distance from row ${i} to itself is ${row[i]}. ${remedy}`);
  }
  return largest;
}

function readSquare(items: readonly unknown[]): GivenDistances {
  const count = items.length;
  const largest = Array.from(items, (row, i) => checkRow(row, i, count));
  const rows = items as readonly ArrayLike<number>[];
  // In bands of rows, so that reading down a column uses whole cache lines.
  for (let band = 0; band < count; band += 32) {
    const end = Math.min(count, band + 32);
    for (let j = 0; j < end; j++) {
      for (let i = Math.max(band, j + 1); i < end; i++) {
        if (Math.abs(rows[i][j] - rows[j][i]) <= ROUNDING * largest[i]) continue;
        const fault = `it is ${rows[j][i]} from row ${j} to row ${i}, and ${rows[i][j]} back`;
        const remedy = "Average the matrix with its transpose.";
        throw rangeError(
          "INVALID_DISTANCE",
          `${CALLER}: the matrix of distances is not symmetric: ${fault}. ${remedy}`,
        );
      }
    }
  }
  return { count, between: (a, b) => rows[a][b] };
}

export function readPrecomputed(items: ArrayLike<unknown>): Measured {
  const source = typeof items[0] === "number" ? readCondensed(items) : readSquare(items as unknown[]);
  return { source, unit: 1, features: null, dropped: [] };
}
