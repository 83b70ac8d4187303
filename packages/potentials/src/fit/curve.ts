import { rangeError, show, typeError } from "@ogive/kernel/internal/base";

/** Checked points, in any order. */
export interface Curve {
  r: number[];
  e: number[];
  /** The square root of each point's weight. */
  rootWeights: number[];
  /** The indexes of the point of least energy, and of those at the shortest and the longest distance. */
  lowest: number;
  nearest: number;
  farthest: number;
}

/** Checks one field of one point. */
export function checkValue(caller: string, index: number, field: string, value: unknown): number {
  if (Number.isFinite(value) && (field !== "r" || (value as number) > 0)) return value as number;
  const rule = field === "r" ? "Distances must be finite numbers above zero" : "It must be a finite number";
  const message = `${caller}: ${field} of point ${index} is ${show(value)}. ${rule}.`;
  if (typeof value !== "number") throw typeError("NOT_A_NUMBER", message);
  throw rangeError(Number.isFinite(value) ? "INVALID_VALUE" : "NOT_FINITE", message);
}

/** Finds a curve's landmarks. It must have points at `needed` different distances. */
export function makeCurve(caller: string, r: number[], e: number[], rootWeights: number[], needed: number): Curve {
  const distances: number[] = [];
  const curve = { r, e, rootWeights, lowest: 0, nearest: 0, farthest: 0 };
  for (let i = 0; i < r.length; i++) {
    if (distances.length < needed && !distances.includes(r[i])) distances.push(r[i]);
    if (e[i] < e[curve.lowest]) curve.lowest = i;
    if (r[i] > r[curve.farthest]) curve.farthest = i;
    if (r[i] < r[curve.nearest]) curve.nearest = i;
  }
  if (distances.length >= needed) return curve;
  const fault = `it takes points at ${needed} or more distances, but got ${distances.length}`;
  throw rangeError("TOO_FEW_ROWS", `${caller}: ${fault}. Supply more points.`);
}
