import { rangeError } from "@ogive/kernel/internal/base";
import { unitFor } from "@ogive/kernel/internal/points";
import type { Cloud } from "../kmeans/index.js";

/** Points as `(value - origin) / unit`, so that no sum loses digits to an offset and no square overflows. */
export interface CenteredCloud extends Cloud {
  /** Near the mean, but with few digits, so that whole numbers stay exact and equal distances stay equal. */
  origin: number[];
  unit: number;
}

/** The mean of the points in each group, row by row. Summing from each group's first point keeps repeats exact. */
export function groupMeans({ values, count, dimension }: Cloud, groupCount: number, labels?: Int32Array): Float64Array {
  const firsts = new Int32Array(groupCount);
  const sizes = new Int32Array(groupCount);
  const sums = new Float64Array(groupCount * dimension);
  for (let i = 0; i < count; i++) {
    const group = labels ? labels[i] : 0;
    if (sizes[group]++ === 0) firsts[group] = i * dimension;
    for (let j = 0, first = firsts[group]; j < dimension; j++) {
      sums[group * dimension + j] += values[i * dimension + j] - values[first + j];
    }
  }
  return sums.map((sum, at) => {
    const group = Math.floor(at / dimension);
    return values[firsts[group] + (at % dimension)] + sum / sizes[group];
  });
}

/** Centres and scales a cloud in place. */
export function centerCloud(caller: string, cloud: Cloud): CenteredCloud {
  const { values, count, dimension } = cloud;
  const means = groupMeans(cloud, 1);
  const reaches = new Float64Array(dimension);
  for (let at = 0; at < values.length; at += dimension) {
    for (let j = 0; j < dimension; j++) {
      const distance = Math.abs(values[at + j] - means[j]);
      if (distance > reaches[j]) reaches[j] = distance;
    }
  }
  const unit = unitFor(reaches.reduce((most, reach) => Math.max(most, reach), 0));
  if (!(unit < 1e150) || means.includes(NaN)) {
    const remedy = "Set scale to true, or use larger units.";
    throw rangeError(
      "NOT_FINITE",
      `${caller}: the points lie over 1e150 apart, so squared distances overflow. ${remedy}`,
    );
  }
  const origin = Array.from(means, (mean, j) =>
    reaches[j] > 0 ? mean - (mean % (unitFor(reaches[j]) / 1024)) || 0 : mean,
  );
  for (let at = 0, factor = 1 / unit; at < values.length; at += dimension) {
    for (let j = 0; j < dimension; j++) values[at + j] = (values[at + j] - origin[j]) * factor;
  }
  return { values, count, dimension, origin, unit };
}
