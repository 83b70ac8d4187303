/** The length of `values[start..end)`, right even where the squares would overflow or underflow. */
export function euclideanNorm(values: Float64Array, start = 0, end = values.length): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += values[i] * values[i];
  if (sum > 1e-280 && sum < 1e280) return Math.sqrt(sum);
  let largest = 0;
  for (let i = start; i < end; i++) largest = Math.max(largest, Math.abs(values[i]));
  if (!(largest > 0 && largest < Infinity)) return largest;
  sum = 0;
  for (let i = start; i < end; i++) sum += (values[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}
