import { copyNumbers, type Numbers } from "../input/numbers.js";
import { sortNumbers } from "./sort.js";
import { tally } from "./sorted.js";

/** The commonest value, and the least of them if several tie; null for no values. */
export function mode(values: Numbers): number | null {
  const { values: distinct, counts } = tally(sortNumbers(copyNumbers("mode", values)));
  let best = 0;
  for (let i = 1; i < counts.length; i++) if (counts[i] > counts[best]) best = i;
  return distinct[best] ?? null;
}
