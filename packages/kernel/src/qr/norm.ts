/** The length of `values[start..end)`, right even where the squares would overflow or underflow. */
export function euclideanNorm(values: Float64Array, start = 0, end = values.length): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += values[i] * values[i];
  return sum > 1e-280 && sum < 1e280 ? Math.sqrt(sum) : rescaledNorm(values, start, end);
}

/** Kept apart, so that the common case is small enough for engines to inline. */
function rescaledNorm(values: Float64Array, start: number, end: number): number {
  let largest = 0;
  for (let i = start; i < end; i++) largest = Math.max(largest, Math.abs(values[i]));
  if (!(largest > 0 && largest < Infinity)) return largest;
  let sum = 0;
  for (let i = start; i < end; i++) sum += (values[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

export function dotProduct(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
