import { invalidOption, isMissing, rangeError, show, unknownField } from "@ogive/kernel/internal/base";
import { isRecord, notARow, readField, toArray } from "@ogive/kernel/internal/table";
import { checkValue } from "./curve.js";

/** The complete points of a user's data. `total` counts the others too. */
export interface Points {
  r: number[];
  e: number[];
  rootWeights: number[];
  total: number;
}

function weightReader(caller: string, weights: unknown, count: number): (point: object, index: number) => unknown {
  if (weights === undefined) return () => 1;
  if (typeof weights === "string") return (point) => readField(point, weights);
  if (typeof weights === "function") return (point) => weights(point);
  if (!Array.isArray(weights) && !ArrayBuffer.isView(weights)) {
    throw invalidOption(caller, "weights", "a field name, an array of numbers or a function", weights);
  }
  const list = weights as ArrayLike<unknown>;
  if (list.length === count) return (_, index) => list[index];
  throw rangeError(
    "LENGTH_MISMATCH",
    `${caller}: there are ${list.length} weights for ${count} points. Give one each.`,
  );
}

/** Checks the points, and leaves out those with a gap or no weight. */
export function readPoints(caller: string, input: Iterable<unknown>, weights: unknown): Points {
  const given = toArray(caller, input);
  const all = given.map((point) => (Array.isArray(point) && point.length === 2 ? { r: point[0], e: point[1] } : point));
  const weightOf = weightReader(caller, weights, all.length);
  const points: Points = { r: [], e: [], rootWeights: [], total: all.length };
  for (let index = 0; index < all.length; index++) {
    const point = all[index];
    if (!isRecord(point)) throw notARow(caller, `point ${index}`, point);
    if (isMissing(point.r) || isMissing(point.e)) continue;
    const r = checkValue(caller, index, "r", point.r);
    const e = checkValue(caller, index, "e", point.e);
    const weight = weightOf(given[index] as object, index);
    if (weight === 0 || (isMissing(weight) && typeof weights !== "function")) continue;
    if (checkValue(caller, index, "the weight", weight) < 0) {
      const fault = `the weight of point ${index} is ${show(weight)}`;
      throw rangeError("INVALID_VALUE", `${caller}: ${fault}. It must be zero or more.`);
    }
    points.r.push(r);
    points.e.push(e);
    points.rootWeights.push(Math.sqrt(weight as number));
  }
  if (points.r.length === 0 && all.length > 0) {
    const fields = typeof weights === "string" ? ["r", "e", weights] : ["r", "e"];
    const absent = fields.find((field) => all.every((point) => readField(point as object, field) === undefined));
    if (absent !== undefined) throw unknownField(caller, absent, Object.keys(all[0] as object));
  }
  return points;
}
