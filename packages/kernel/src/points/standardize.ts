/** Turns each column of a matrix into z-scores, in place, by its population deviation. A constant one becomes zeros. */
export function standardize(values: Float64Array, dimension: number): { centers: number[]; scales: number[] } {
  const count = values.length / dimension;
  const centers: number[] = [];
  const scales: number[] = [];
  for (let j = 0; j < dimension; j++) {
    let largest = 0;
    for (let at = j; at < values.length; at += dimension) largest = Math.max(largest, Math.abs(values[at]));
    // Working in a power of two near the largest value is exact, and keeps squares from overflowing or vanishing.
    const unit = 2 ** Math.min(1023, Math.max(-1022, Math.floor(Math.log2(largest))));
    const origin = values[j] / unit;
    let sum = 0;
    for (let at = j; at < values.length; at += dimension) sum += values[at] / unit - origin;
    const shift = sum / count;
    let squares = 0;
    for (let at = j; at < values.length; at += dimension) squares += (values[at] / unit - origin - shift) ** 2;
    const center = (origin + shift) * unit;
    const scale = Math.sqrt(squares / count) * unit || 1;
    for (let at = j; at < values.length; at += dimension) values[at] = zScore(values[at], center, scale);
    centers.push(center);
    scales.push(scale);
  }
  return { centers, scales };
}

export function zScore(value: number, center: number, scale: number): number {
  const deviation = value - center;
  return Number.isFinite(deviation) ? deviation / scale : value / scale - center / scale;
}
