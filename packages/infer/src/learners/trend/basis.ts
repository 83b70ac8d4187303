import type { TrainingSet } from "../learner.js";
import { associations } from "../screening.js";
import type { RidgeColumn } from "./ridge.js";

/** Solving costs the cube of the columns: a table gets one for every so many rows, within these bounds. A wide table's many weak features may all count. */
const COLUMNS = { rowsEach: 4, least: 72, most: 128, wide: 256 };
/** Curved columns are added for the most telling numbers first, up to this many. */
const MAX_CURVED_COLUMNS = 54;
/** Past this many terms, an indicator must explain about as much as four rows' variance, which chance seldom does. */
const FREE_TERMS = 48;
const MIN_ASSOCIATION = 4;
/** Knots near the tertiles of a standard normal. */
const KNOTS = [-0.6, 0.6];
/** A bend must earn its place. */
const HINGE_CAUTION = 10;

export const enum Shape {
  Indicator,
  Straight,
  Warped,
  Hinge,
}

/**
 * A column that a trend is linear in. An indicator has its level, its share of the rows, and where a completed row has its
 * chance. A straight column has its bounds, and a hinge its knot.
 */
export type BasisColumn = [feature: number, shape: Shape, first: number, second: number, place: number];

/** Indicators, and each number as it is, as warped, and bent at two knots. The `examples` give each number's range. */
export function chooseBasis(data: TrainingSet, examples: Int32Array): BasisColumn[] {
  const { features, cells, completion } = data;
  const most = data.isWide
    ? COLUMNS.wide
    : Math.max(COLUMNS.least, Math.min(COLUMNS.most, data.count / COLUMNS.rowsEach));
  let terms = features.flatMap(({ warp, indicators }, f) =>
    (warp ? [-1] : indicators).map((level, k) => ({ f, level, k })),
  );
  if (terms.length > Math.min(most, MAX_CURVED_COLUMNS / 3)) {
    const scores = associations(data);
    terms = terms.sort((a, b) => scores[b.f][b.k] - scores[a.f][a.k]).slice(0, most);
    terms = terms.filter(({ f, level, k }, rank) => level < 0 || rank < FREE_TERMS || scores[f][k] > MIN_ASSOCIATION);
  }
  const curved: BasisColumn[] = [];
  const plain = terms.map(({ f, level }): BasisColumn => {
    const { warp, counts } = features[f];
    if (!warp) {
      const share = counts.length > 1 ? counts[level] / counts.reduce((sum, count) => sum + count) : 0;
      return [f, Shape.Indicator, level, share, completion.placeOf(f, level)];
    }
    if (curved.length < (data.isWide ? MAX_CURVED_COLUMNS / 3 : MAX_CURVED_COLUMNS)) {
      if (warp.isBent) curved.push([f, Shape.Warped, 0, 0, 0]);
      for (const knot of KNOTS) curved.push([f, Shape.Hinge, knot, 0, 0]);
    }
    let min = 0;
    let max = 0;
    for (let k = 0; k < examples.length; k++) {
      const cell = cells[examples[k] * features.length + f];
      if (cell < min) min = cell;
      if (cell > max) max = cell;
    }
    min = warp.straighten(min);
    max = warp.straighten(max);
    // A trend is followed for one range beyond the data, and no further.
    return [f, Shape.Straight, 2 * min - max, 2 * max - min, 0];
  });
  return [...plain, ...curved];
}

/** A feature's columns of one shape share a penalty. */
export const ridgeColumns = (basis: BasisColumn[]): RidgeColumn[] =>
  basis.map(([feature, shape]) => ({
    group: 4 * feature + shape,
    kind: shape,
    caution: shape === Shape.Hinge ? HINGE_CAUTION : 1,
    isIndicator: shape === Shape.Indicator,
  }));
