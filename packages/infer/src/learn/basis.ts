import type { Warp } from "../encoding/warp.js";
import { descending } from "../schema/levels.js";
import type { Examples } from "./examples.js";

const MAX_COLUMNS = 256;
/** Curved columns are added, for the most telling numbers first, while there are fewer columns than this. */
const MAX_CURVED_COLUMNS = 96;
const KNOTS = [-0.6, 0.6];

export const enum Shape {
  Indicator,
  Straight,
  Warped,
  Hinge,
}

interface BasisColumn {
  term: number;
  feature: number;
  shape: Shape;
  /** A hinge's knot, or the bounds on a straight column. */
  low: number;
  high: number;
  warp: Warp | undefined;
}

/** The columns that a trend is linear in: indicators, and each number as it is, as warped, and bent at two knots. */
export class Basis {
  readonly columns: BasisColumn[] = [];

  /** `scores` say how telling each term is, and the `chosen` examples give each number's range. */
  constructor({ encoder, terms }: Examples, scores: Float64Array, chosen: Int32Array) {
    const featureOf = encoder.features.flatMap(({ termCount }, f) => Array<number>(termCount).fill(f));
    const add = (term: number, shape: Shape, low = 0, high = 0): void => {
      const feature = featureOf[term];
      this.columns.push({ term, feature, shape, low, high, warp: encoder.features[feature].warp });
    };
    const kept = descending(scores).slice(0, MAX_COLUMNS);
    for (const term of kept) {
      const warp = encoder.features[featureOf[term]].warp;
      if (!warp) {
        add(term, Shape.Indicator);
        continue;
      }
      let [min, max] = [Infinity, -Infinity];
      for (const i of chosen) {
        min = Math.min(min, terms[i * encoder.termCount + term]);
        max = Math.max(max, terms[i * encoder.termCount + term]);
      }
      [min, max] = [warp.straighten(min), warp.straighten(max)];
      // A trend is followed for one range beyond the data, and no further.
      add(term, Shape.Straight, 2 * min - max, 2 * max - min);
    }
    const room = this.columns.length + MAX_CURVED_COLUMNS - Math.min(encoder.numbers, MAX_CURVED_COLUMNS / 2);
    for (const term of kept) {
      if (term >= encoder.numbers || this.columns.length >= room) continue;
      if (encoder.features[term].warp?.isBent) add(term, Shape.Warped);
      for (const knot of KNOTS) add(term, Shape.Hinge, knot);
    }
  }

  /** Writes the columns of the row whose terms start at `start`. */
  expand(terms: Float64Array, start: number, out: Float64Array): void {
    const { columns } = this;
    for (let j = 0; j < columns.length; j++) {
      const { term, shape, low, high, warp } = columns[j];
      const value = terms[start + term];
      if (shape === Shape.Straight) out[j] = Math.max(low, Math.min(high, warp!.straighten(value)));
      else out[j] = shape === Shape.Hinge ? Math.abs(value - low) : value;
    }
  }
}
