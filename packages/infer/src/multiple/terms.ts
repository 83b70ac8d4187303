// The columns of the regression that corrects and perturbs an ensemble's estimates.
import type { Query, TrainingSet } from "../learners/learner.js";
import { associations } from "../learners/screening.js";
import type { RidgeColumn } from "../learners/trend/ridge.js";

/** A straight term for every so many rows, up to a number that keeps the fit a small part of the time. */
const STRAIGHT = { rowsEach: 8, most: 32 };
/** The most telling terms are also multiplied together, up to the third degree. */
const CURVED_TERMS = 3;
const MIN_CURVED_ROWS = 60;
/** Products are taken within so many deviations, so that they do not run away beyond the data. */
const CURVED_REACH = 2.5;

export interface Terms {
  /** The intercept and the straight terms come first, and are of kind 0. */
  columns: RidgeColumn[];
  read(query: Query, estimate: number): Float64Array;
}

export function chooseTerms(data: TrainingSet, rowCount: number): Terms {
  const { features, completion } = data;
  const scores = associations(data);
  const straight = features
    .flatMap(({ warp, indicators }, f) =>
      (warp ? [-1] : indicators).map((level, k) => ({ f, level, score: scores[f][k] })),
    )
    .sort((a, b) => b.score - a.score)
    .slice(0, Math.min(STRAIGHT.most, rowCount / STRAIGHT.rowsEach));
  const readers = straight.map(({ f, level }): ((query: Query) => number) => {
    const { warp, counts, field } = features[f];
    if (warp) {
      // An analysis takes the number as it is, and not as warped.
      const [low, middle, high] = [-1, 0, 1].map((point) => warp.straighten(point));
      return ({ completed }) =>
        Math.max(-6, Math.min(6, (2 * (warp.straighten(completed.filled[f]) - middle)) / (high - low)));
    }
    const [share, place] = [counts[level] / field.count, completion.placeOf(f, level)];
    return ({ cells, completed }) =>
      2 * ((cells[f] === cells[f] ? +(cells[f] === level) : place < 0 ? share : completed.filled[place]) - share);
  });

  // Each product lists its factors. The one after the last straight term is the estimate.
  const count = Math.min(CURVED_TERMS, straight.length);
  const products = [[count]];
  for (let a = 0; a < count && rowCount >= MIN_CURVED_ROWS; a++) {
    products.push([a, count]);
    for (let b = a; b < count; b++) {
      products.push([a, b]);
      for (let c = b; c < count; c++) products.push([a, b, c]);
    }
  }
  const kinds = [...Array<number>(1 + straight.length).fill(0), ...products.map(({ length }) => length)];
  const factors = new Float64Array(count + 1);
  return {
    columns: kinds.map((kind, group) => ({ group, kind, caution: kind ? 10 : 0.01 })),
    read(query, estimate) {
      const row = new Float64Array(kinds.length).fill(1);
      readers.forEach((read, j) => (row[1 + j] = read(query)));
      for (let a = 0; a <= count; a++)
        factors[a] = Math.max(-CURVED_REACH, Math.min(CURVED_REACH, a < count ? row[1 + a] : estimate));
      products.forEach((product, k) => product.forEach((a) => (row[1 + readers.length + k] *= factors[a])));
      return row;
    },
  };
}
