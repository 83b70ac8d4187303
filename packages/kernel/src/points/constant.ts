/** A sum of a few dozen terms can be off by this share of its size. */
const ROUNDING = 2 ** -48;

/**
 * Whether the values present differ by no more than rounding, as 0.3 and 0.1 + 0.2 do. It reads every `stride`th value
 * from `start`. Whole numbers are exact up to 2^53, so there a difference of 1 always counts.
 */
export function isConstant(values: Float64Array, start = 0, stride = 1): boolean {
  let at = start;
  while (at < values.length && values[at] !== values[at]) at += stride;
  const first = values[at];
  const size = Math.abs(first);
  const slack = size < 2 ** 53 ? Math.min(0.5, ROUNDING * size) : ROUNDING * size;
  for (; at < values.length; at += stride) if (Math.abs(values[at] - first) > slack) return false;
  return true;
}
