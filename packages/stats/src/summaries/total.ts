import { forEachChunk, type Numbers, toNumber } from "../input/numbers.js";

/** Values from here up are summed apart, in units of HUGE_UNIT, so that no partial sum can overflow. */
const HUGE = 1e280;
const HUGE_UNIT = 18446744073709551616;

/** A compensated sum: `error` gathers what each addition rounded away (Knuth's two-sum). */
type Total = { sum: number; error: number };

function add(total: Total, value: number): void {
  const sum = total.sum + value;
  const part = sum - total.sum;
  total.error += total.sum - (sum - part) + (value - part);
  total.sum = sum;
}

/** Adds items for as long as they are ordinary numbers, and gives the index at which it stopped. */
function addRun(total: Total, list: ArrayLike<unknown>, i: number): number {
  // This is `add` on local variables, with no call in the loop to make the engine spill them.
  let { sum, error } = total;
  for (; i < list.length; i++) {
    const value = list[i];
    if (typeof value !== "number" || !(Math.abs(value) < HUGE)) break;
    const next = sum + value;
    const part = next - sum;
    error += sum - (next - part) + (value - part);
    sum = next;
  }
  total.sum = sum;
  total.error = error;
  return i;
}

/** Divides with the remainder carried, so that the mean of equal values is that value. */
function divide({ sum, error }: Total, count: number): number {
  const split = (sum / count) * 134217729;
  const head = split - (split - sum / count);
  return head + (sum - head * count + error) / count;
}

function addUp(caller: string, values: Numbers, average: boolean): number | null {
  const ordinary = { sum: 0, error: 0 };
  const huge = { sum: 0, error: 0 };
  let count = 0;
  forEachChunk(caller, values, (chunk, firstIndex) => {
    count += chunk.length;
    for (let i = 0; (i = addRun(ordinary, chunk, i)) < chunk.length; i++) {
      const value = toNumber(caller, chunk[i], firstIndex + i);
      if (value === value) add(huge, value / HUGE_UNIT);
      else count--;
    }
  });
  if (!average) count = 1;
  if (!huge.sum && !huge.error) return count ? divide(ordinary, count) : null;
  add(huge, (ordinary.sum + ordinary.error) / HUGE_UNIT);
  return ((huge.sum + huge.error) / count) * HUGE_UNIT;
}

/**
 * The sum, with rounding errors compensated; 0 for no values.
 * @example sum([0.1, 0.2, 0.3]); // 0.6
 */
export function sum(values: Numbers): number {
  return addUp("sum", values, false) as number;
}

/**
 * The arithmetic mean, or null for no values.
 * @example mean([8, null, 14, 20]); // 14
 */
export function mean(values: Numbers): number | null {
  return addUp("mean", values, true);
}
