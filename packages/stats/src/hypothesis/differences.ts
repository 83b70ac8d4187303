import { rangeError } from "@ogive/kernel/internal/base";
import type { Numbers } from "../input/numbers.js";
import { completePairs, pairLists } from "../input/pairs.js";

/** x - y for each complete pair. */
export function pairedDifferences(caller: string, x: Numbers, y: Numbers): Float64Array {
  const [first, second] = completePairs(caller, pairLists(caller, x, y));
  return first.map((value, i) => {
    if (Number.isFinite(value - second[i])) return value - second[i];
    throw rangeError("NOT_FINITE", `${caller}: ${value} less ${second[i]} overflows. Use a larger unit.`);
  });
}
