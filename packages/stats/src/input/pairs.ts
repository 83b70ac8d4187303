import { rangeError, show, typeError, unknownField } from "@ogive/kernel/internal/base";
import { type Numbers, toList, toNumber } from "./numbers.js";

/** Points as `[x, y]` pairs or `{ x, y }` objects. A point with a gap is left out. */
export type NumberPairs = Iterable<
  ArrayLike<number | null | undefined> | { x?: number | null; y?: number | null } | null | undefined
>;

/** Two lists of the same length, whose items are not yet checked. */
export type PairedLists = [x: ArrayLike<unknown>, y: ArrayLike<unknown>];

export function pairLists(caller: string, x: Numbers, y: Numbers, xName = "x", yName = "y"): PairedLists {
  const lists: PairedLists = [toList(caller, x, xName), toList(caller, y, yName)];
  if (lists[0].length === lists[1].length) return lists;
  const lengths = `${xName} has ${lists[0].length} items and ${yName} has ${lists[1].length}`;
  throw rangeError("LENGTH_MISMATCH", `${caller}: ${lengths}. They must pair up; use null for a gap.`);
}

/** Copies of both lists, without the pairs that have a gap. */
export function completePairs(caller: string, [x, y]: PairedLists): [x: Float64Array, y: Float64Array] {
  const [left, right] = [new Float64Array(x.length), new Float64Array(x.length)];
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    const a = (left[count] = toNumber(caller, x[i], i, "x"));
    const b = (right[count] = toNumber(caller, y[i], i, "y"));
    if (a === a && b === b) count++;
  }
  return [left.subarray(0, count), right.subarray(0, count)];
}

export function splitPoints(caller: string, points: NumberPairs): PairedLists {
  const list = toList(caller, points, "points");
  const [x, y] = [new Float64Array(list.length).fill(NaN), new Float64Array(list.length)];
  const named: object[] = [];
  for (let i = 0; i < list.length; i++) {
    const point = list[i];
    if (point == null) continue;
    const isNamed = typeof point === "object" && ("x" in point || "y" in point);
    if (isNamed) named.push(point);
    const pair = isNamed ? [point.x, point.y] : (point as ArrayLike<unknown>);
    if (typeof pair !== "object" || !(pair.length >= 2)) {
      const remedy = "Each point must be [x, y] or { x, y }.";
      throw typeError("INVALID_ARGUMENT", `${caller}: points[${i}] is ${show(point)}. ${remedy}`);
    }
    x[i] = toNumber(caller, pair[0], i, "x");
    y[i] = toNumber(caller, pair[1], i, "y");
  }
  // A field that no point has is a wrong name, not a gap in each.
  const absent = ["x", "y"].find((field) => named.length > 0 && !named.some((point) => field in point));
  if (absent) throw unknownField(caller, absent, Object.keys(named[0]));
  return [x, y];
}
