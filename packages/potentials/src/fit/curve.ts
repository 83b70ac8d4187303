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
export function makeCurve(caller: string, r: number[], e: number[], rootWeights: number[], needed: 3 | 4): Curve {
  const seen = [NaN, NaN, NaN, NaN];
  let distances = 0;
  let [lowest, nearest, farthest] = [0, 0, 0];
  for (let i = 0; i < r.length; i++) {
    if (distances < needed && r[i] !== seen[0] && r[i] !== seen[1] && r[i] !== seen[2]) seen[distances++] = r[i];
    if (e[i] < e[lowest]) lowest = i;
    if (r[i] > r[farthest]) farthest = i;
    if (r[i] < r[nearest]) nearest = i;
  }
  if (distances >= needed) return { r, e, rootWeights, lowest, nearest, farthest };
  const fault = `it takes points at ${needed} or more distances, but got ${distances}`;
  throw rangeError("TOO_FEW_ROWS", `${caller}: ${fault}. Supply more points.`);
}
