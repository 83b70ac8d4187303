// An amount that may be zero or negative has no logarithm, and yet may go with the size of another, as profit goes with sales.
// Trees then learn the ratio of the two, which small rows teach as well as large ones.
import { interpolate } from "../../calibration/guess.js";
import type { TrainingSet } from "../learner.js";
import type { Objective } from "../trees/objective.js";
import { treesFor } from "../trees/trees.js";

/** The examples on which a size is chosen, and the fewest that can tell. */
const ROWS = { most: 1000, least: 100 };
/** With a smaller share of values at or below zero, the trend's warped form is as good as a logarithm. */
const MIN_UNLOGGED = 0.05;
/** What the ratio must gain over the amount itself, in a Laplace log likelihood a row. Chance gives a tenth of it. */
const MIN_GAIN = 0.4;

/** The median of some values, and their mean distance from it. */
function laplace(values: Float64Array): [center: number, spread: number] {
  const center = interpolate(values.sort(), (values.length - 1) / 2);
  return [center, values.reduce((sum, value) => sum + Math.abs(value - center) / values.length, 0)];
}

function ratioObjective(data: TrainingSet): Objective | undefined {
  const { features, outcome, target, rows } = data;
  const sample = data.spread(ROWS.most);
  if (target.classCount || sample.length < ROWS.least) return undefined;
  if (sample.filter((i) => outcome.numberAt(rows[i]) <= 0).length < MIN_UNLOGGED * sample.length) return undefined;
  const sizeOf = (f: number, cell: number): number => {
    const { center, scale } = features[f].warp!;
    return Math.max(features[f].field.census.min, center + scale * features[f].warp!.straighten(cell));
  };
  const ratioOf = (f: number, i: number): number =>
    outcome.numberAt(rows[i]) / sizeOf(f, data.cells[i * features.length + f]);

  let best = { feature: -1, gain: MIN_GAIN, ratios: new Float64Array(0) };
  features.forEach(({ warp, field, isDerived }, f) => {
    if (!warp?.isBent || isDerived || !(field.census.min > 0 && field.census.min < Infinity)) return;
    const known = sample.filter((i) => !Number.isNaN(ratioOf(f, i)));
    const ratios = new Float64Array(known).map((i) => ratioOf(f, i));
    const logSize = known.reduce((sum, i) => sum + Math.log(sizeOf(f, data.cellsOf(i)[f])) / known.length, 0);
    const [, spread] = laplace(new Float64Array(known).map((i) => outcome.numberAt(rows[i])));
    const gain = Math.log(spread / laplace(ratios)[1]) - logSize;
    if (known.length >= ROWS.least && gain > best.gain && gain < Infinity) best = { feature: f, gain, ratios };
  });
  const { feature, ratios } = best;
  if (feature < 0) return undefined;

  const [center, spread] = laplace(ratios);
  // A tiny size makes a wild ratio, so the ratios keep to the range of the sample's middle 99%.
  const [low, high] = [0.005, 0.995].map((p) => interpolate(ratios, p * (ratios.length - 1)));
  const values = new Float64Array(data.count).map(
    (_, i) => (Math.max(low, Math.min(high, ratioOf(feature, i))) - center) / spread || 0,
  );
  return {
    outputs: 1,
    valuesOf: () => values,
    report({ completed }, [score], out) {
      out.number(0, target.encode((center + spread * score) * sizeOf(feature, completed.filled[feature]), 0));
    },
  };
}

export const ratio = treesFor("ratio", ratioObjective);
