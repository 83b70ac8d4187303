import { checkOptions, invalidOption, rangeError } from "@ogive/kernel/internal/base";
import { symmetricEigen } from "@ogive/kernel/internal/dense";
import { readPoints, restorePoint } from "@ogive/kernel/internal/points";
import { applyQ, dotProduct, factorQr, type Qr } from "@ogive/kernel/internal/qr";
import type { Cloud } from "../kmeans/index.js";
import { crossProducts, type Matrix } from "../least-squares/index.js";
import { centerCloud, groupMeans } from "./cloud.js";
import { type PcaModel, pcaModel } from "./pca-model.js";
import type { PointCoordinates, GeometryOptions, PointPosition } from "./types.js";

/** The options of `fitPca`. */
export interface PcaOptions<Item> extends GeometryOptions<Item> {
  /** How many components to keep; or, below 1, the share of the variance that they must explain. All by default. */
  components?: number;
}

const CALLER = "fitPca";
const MAX_SIDE = 2000;

function asMatrix({ values, count, dimension }: Cloud): Matrix {
  const fill = (start: number, rows: number, out: Float64Array): void => {
    for (let j = 0; j < dimension; j++) {
      for (let i = 0, at = start * dimension + j; i < rows; i++, at += dimension) out[j * rows + i] = values[at];
    }
  };
  return { rowCount: count, columnCount: dimension, fill };
}

/** Fewer points than coordinates span only as many directions. This gives the points in a basis of those. */
function narrow({ values, count, dimension }: Cloud): { cloud: Cloud; qr: Qr } {
  const qr = factorQr(values, dimension, count, "in-order", 1e-14);
  const narrowed = new Float64Array(count * count);
  for (let i = 0; i < count; i++)
    narrowed.set(values.subarray(i * dimension, i * dimension + Math.min(i + 1, qr.rank)), i * count);
  return { cloud: { values: narrowed, count, dimension: count }, qr };
}

/** The axes of a centred cloud, with the sum of squares along each, largest first. */
function principalAxes(cloud: Cloud): { vector: Float64Array; squares: number }[] {
  const size = cloud.dimension;
  const products = crossProducts(asMatrix(cloud));
  for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) products[j * size + i] = products[i * size + j];
  const rows = Array.from({ length: size }, (_, i) => products.subarray(i * size, (i + 1) * size));
  const pairs = symmetricEigen(products, size);
  // An eigenvalue's error is a share of the largest one. For a small one, vᵀAv does far better when units differ.
  const axes = pairs.map(({ value, vector }) => {
    const isSmall = value < 1e-5 * pairs[0].value;
    const squares = isSmall ? rows.reduce((sum, row, i) => sum + vector[i] * dotProduct(row, vector), 0) : value;
    return { vector, squares: Math.max(0, squares) };
  });
  return axes.sort((a, b) => b.squares - a.squares);
}

/** Turns an axis so that its largest entry is positive. Among entries that only rounding tells apart, the first counts. */
function orient(vector: Float64Array): number[] {
  const largest = vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const sign = Math.sign(vector.find((value) => Math.abs(value) > largest * (1 - 1e-9)) ?? 1);
  return Array.from(vector, (value) => sign * value + 0);
}

/**
 * Principal components of rows or of arrays of numbers. Rows with a gap are left out. It takes O(rows · fields · m),
 * where m, the lesser of the two, is at most 2,000.
 * @example fitPca(wines, { components: 2 }).transform(wines[0]);
 */
export function fitPca<Item extends object | PointCoordinates>(
  data: Iterable<Item>,
  options: PcaOptions<NoInfer<Item>> = {},
): PcaModel<PointPosition<Item>> {
  checkOptions(CALLER, options, ["components", "features", "ignore", "scale", "seed"]);
  const points = readPoints(CALLER, data, options);
  const { count, dimension, space, rowsDropped } = points;
  const side = Math.min(count, dimension);
  if (side > MAX_SIDE) {
    const fault = `there are ${count} rows of ${dimension} fields, but one of the two must be at most ${MAX_SIDE}`;
    throw rangeError("TOO_LARGE", `${CALLER}: ${fault}. Use fewer rows or fields.`);
  }
  const centered = centerCloud(CALLER, points);
  const { values, origin, unit } = centered;
  if (values.every((value) => value === 0)) {
    throw rangeError("TOO_FEW_ROWS", `${CALLER}: the data has only one distinct point. Supply rows that differ.`);
  }
  const { components = side } = options;
  const isShare = typeof components === "number" && components > 0 && components < 1;
  if (!isShare && !(Number.isInteger(components) && components >= 1 && components <= side)) {
    throw invalidOption(CALLER, "components", `a whole number from 1 to ${side}, or a share below 1`, components);
  }
  const rest = groupMeans(centered, 1);
  for (let at = 0; at < values.length; at += dimension) for (let j = 0; j < dimension; j++) values[at + j] -= rest[j];

  const wide = count < dimension ? narrow(centered) : undefined;
  const all = principalAxes(wide?.cloud ?? centered);
  const total = all.reduce((sum, { squares }) => sum + squares, 0);
  let keep = isShare ? 0 : components;
  for (let sum = 0; isShare && keep < side && sum < components * total;) sum += all[keep++].squares;
  const kept = all.slice(0, keep);
  const axes = kept.map(({ vector }) => {
    const axis = new Float64Array(dimension);
    axis.set(vector);
    if (wide) applyQ(wide.qr, axis);
    return orient(axis);
  });
  const means = restorePoint(
    space,
    rest.map((mean, j) => origin[j] + mean * unit),
  );
  return pcaModel({
    frame: { space, means, rowsUsed: count, rowsDropped },
    axes,
    variances: kept.map(({ squares }) => (squares / (count - 1)) * unit * unit),
    ratios: kept.map(({ squares }) => squares / total),
  }) as PcaModel<PointPosition<Item>>;
}
