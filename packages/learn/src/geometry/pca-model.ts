import { printable, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { restorePoint } from "@ogive/kernel/internal/points";
import { dotProduct } from "@ogive/kernel/internal/qr";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { formatPercent } from "@ogive/kernel/internal/text";
import { describeModel, listBriefly } from "../training/describe.js";
import { checkInRange } from "../training/field.js";
import { loadNonNegative, save } from "../training/saved.js";
import type { SavedLearnModel } from "../training/types.js";
import { asPosition, describeFrame, type Frame, loadFrame, placePoint } from "./frame.js";
import type { PointCoordinates, GeometrySummary } from "./types.js";

/** What `fitPca` gives. */
export interface PcaModel<Place = number[] | Record<string, number>> extends GeometrySummary {
  /** The directions of greatest variance, each of length 1 and with its largest entry positive. */
  readonly components: Place[];
  /** The variance along each component, with divisor n - 1. */
  readonly explainedVariance: number[];
  /** Each component's share of the whole variance. */
  readonly explainedVarianceRatio: number[];
  /** The scores of each row or point in a list. */
  transform(data: Iterable<object>): number[][];
  /** The score of a row or point on each component. A gap counts as the average of the fitted rows. */
  transform(rowOrPoint: object | PointCoordinates): number[];
  /** The row or point that has these scores, in the user's units. */
  inverse(scores: Iterable<number>): Place;
  /** The row or point for each list of scores. */
  inverse(scores: Iterable<readonly number[]>): Place[];
  /** The model as JSON data, for `loadModel`. */
  toJSON(): SavedLearnModel<"pca">;
}

interface PcaState {
  frame: Frame;
  axes: number[][];
  variances: number[];
  ratios: number[];
}

/** Extends a function of one item to a list of them. */
function overLists<Result>(convert: (item: unknown) => Result): (item: unknown) => Result | Result[] {
  return (item) => {
    if (typeof item !== "object" || item === null || !(Symbol.iterator in item)) return convert(item);
    const list = [...(item as Iterable<unknown>)];
    return list.length === 0 || typeof (list[0] ?? 0) === "object"
      ? list.map((entry) => convert(entry))
      : convert(list);
  };
}

export function pcaModel(state: PcaState): PcaModel {
  const { frame, axes, variances, ratios } = state;
  const { fields, constant } = frame.space;
  const middle = placePoint("fitPca", frame, asPosition(fields, frame.means));

  function transform(item: unknown): number[] {
    const point = placePoint("transform", frame, item).map((value, j) => value - middle[j]);
    return axes.map((axis) => checkInRange("transform", dotProduct(point, axis)));
  }

  function inverse(scores: unknown): number[] | Record<string, number> {
    if (!Array.isArray(scores) || !Array.from(scores).every(Number.isFinite)) {
      throw typeError(
        "INVALID_ARGUMENT",
        `inverse: the scores must be an array of finite numbers, but got ${show(scores)}.`,
      );
    }
    if (scores.length !== axes.length) {
      throw rangeError(
        "LENGTH_MISMATCH",
        `inverse: expected ${axes.length} scores, one a component, but got ${scores.length}.`,
      );
    }
    const point = middle.map((value, j) => axes.reduce((sum, axis, c) => sum + axis[j] * scores[c], value));
    const restored = restorePoint(frame.space, point).map((value) => checkInRange("inverse", value));
    return asPosition(fields, restored, constant);
  }

  const model: PcaModel = {
    components: axes.map((axis) => asPosition(fields, axis)),
    explainedVariance: [...variances],
    explainedVarianceRatio: [...ratios],
    ...describeFrame(frame),
    transform: overLists(transform) as PcaModel["transform"],
    inverse: overLists(inverse) as PcaModel["inverse"],
    toJSON: () => save("pca", state),
  };
  const facts = { "variance explained": listBriefly(ratios.map((ratio) => formatPercent(ratio))) };
  return printable(model, () => describeModel("Principal components", model, facts));
}

export function loadPca(saved: SavedReader): PcaModel {
  const frame = loadFrame(saved.at("frame"));
  const axes = saved.at("axes").list((axis) => axis.numbers(frame.means.length));
  const variances = saved.at("variances").list(loadNonNegative, axes.length);
  return pcaModel({ frame, axes, variances, ratios: saved.at("ratios").list(loadNonNegative, axes.length) });
}
