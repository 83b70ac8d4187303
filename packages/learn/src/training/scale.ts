import { unitFor } from "@ogive/kernel/internal/points";

/** The largest distance of any value from `center`. Gaps are skipped. */
export function reach(values: Float64Array, center: number): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) {
    const distance = Math.abs(values[i] - center);
    if (distance > most) most = distance;
  }
  return most;
}

/** The `reach` of values that have no gap, and their mean distance from `center` with its sign, in one pass. */
export function reachAndDrift(values: Float64Array, center: number): { reach: number; drift: number } {
  let most = 0;
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const step = values[i] - center;
    sum += step;
    if (Math.abs(step) > most) most = Math.abs(step);
  }
  return { reach: most, drift: sum / values.length };
}

/** The median of a few evenly spaced values: a centre that costs nothing, and that no outlier drags away. */
export function typicalValue(values: Float64Array): number {
  const count = Math.min(values.length, 63);
  const sample = Float64Array.from(
    { length: count },
    (_, i) => values[Math.floor(((i + 0.5) * values.length) / count)],
  );
  return sample.sort()[count >> 1];
}

/** The weighted mean of ((value - center) / unit) to a whole power. */
export function meanPower(
  values: Float64Array,
  weights: Float64Array | undefined,
  center: number,
  unit: number,
  power: number,
): number {
  const factor = 1 / unit;
  const shift = center * factor;
  let sum = 0;
  if (!weights && power === 1) {
    for (let i = 0; i < values.length; i++) sum += values[i] * factor - shift;
    return sum / values.length;
  }
  let total = 0;
  for (let i = 0; i < values.length; i++) {
    const scaled = values[i] * factor - shift;
    const weight = weights ? weights[i] : 1;
    let product = weight * scaled;
    for (let k = 1; k < power; k++) product *= scaled;
    sum += product;
    total += weight;
  }
  return sum / total;
}

/** The mean and the population deviation, safe from overflow. */
export function meanAndDeviation(values: Float64Array, weights?: Float64Array): { mean: number; deviation: number } {
  const typical = typicalValue(values);
  const unit = unitFor(reach(values, typical));
  const mean = (typical / unit + meanPower(values, weights, typical, unit, 1)) * unit;
  return { mean, deviation: Math.sqrt(meanPower(values, weights, mean, unit, 2)) * unit };
}

/** Each level's share of the weight. */
export function levelShares(values: Float64Array, levelCount: number, weights?: Float64Array): number[] {
  const sums = new Float64Array(levelCount);
  for (let i = 0; i < values.length; i++) sums[values[i]] += weights ? weights[i] : 1;
  const total = sums.reduce((sum, part) => sum + part);
  return Array.from(sums, (sum) => sum / total);
}
