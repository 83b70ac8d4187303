import { forEachChunk, type Numbers, toNumber } from "../input/numbers.js";

/** Values from here up, and bigints, are summed apart, in units of HUGE_UNIT, so that no partial sum can overflow. */
const HUGE = 1e280;
const HUGE_UNIT = 1099511627776;

/** A compensated sum: `error` gathers what each addition rounded away (Knuth's two-sum). */
type Total = { sum: number; error: number };

function add(total: Total, value: number): void {
  const sum = total.sum + value;
  const part = sum - total.sum;
  total.error += total.sum - (sum - part) + (value - part);
  total.sum = sum;
}

/**
 * The fast way through a long array of plain numbers: it compensates once for every four values, and gives how many it
 * added. The roundings within the fours come to at most 2.3e-16 times `size`. Where that could be more than 2.3e-11 of
 * the sum, or on meeting anything but ordinary numbers, it adds nothing.
 */
function addInFours(total: Total, list: ArrayLike<unknown>): number {
  let sum = 0;
  let error = 0;
  let size = 0;
  let i = 0;
  for (; i + 3 < list.length; i += 4) {
    const a = list[i];
    const b = list[i + 1];
    const c = list[i + 2];
    const d = list[i + 3];
    if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number" || typeof d !== "number") return 0;
    const four = a + b + (c + d);
    const next = sum + four;
    error += Math.abs(sum) > Math.abs(four) ? sum - next + four : four - next + sum;
    size += Math.abs(a + b) + Math.abs(c + d);
    sum = next;
  }
  if (!(size < HUGE && size < 1e5 * Math.abs(sum))) return 0;
  add(total, sum);
  add(total, error);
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
    for (let i = chunk.length > 1e4 ? addInFours(ordinary, chunk) : 0; i < chunk.length; i++) {
      const item = chunk[i];
      if (typeof item === "number" && Math.abs(item) < HUGE) add(ordinary, item);
      else {
        const value = toNumber(caller, item, firstIndex + i);
        if (value === value) add(huge, value / HUGE_UNIT);
        else count--;
      }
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
