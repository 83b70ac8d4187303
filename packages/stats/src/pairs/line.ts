import { checkFinite, checkFunction, constantData } from "../input/arguments.js";
import { completePairs, type NumberPairs, type PairedLists, splitPoints } from "../input/pairs.js";
import { rootMeanSquare } from "../summaries/means.js";
import { standardDeviation } from "../summaries/spread.js";
import { titled } from "../text.js";
import { correlationOf } from "./correlation.js";
import { crossSums } from "./cross-sums.js";

/** A least-squares line. */
export interface FittedLine {
  slope: number;
  /** The line's height at x = 0. */
  intercept: number;
  /** The share of the variance of y that the line explains; 1 when y is constant. */
  rSquared: number;
  /** The line's height at x. It works from the data's center, so it keeps its digits when x is a timestamp. */
  predict(x: number): number;
}

/**
 * The least-squares line through points, or null for fewer than two. A constant x is an error.
 * @example fitLine([[0, 1], [1, 3], [2, 5]]).slope; // 2
 */
export function fitLine(points: NumberPairs): FittedLine | null {
  const line = lineThrough("fitLine", splitPoints("fitLine", points));
  return line && titled("Least-squares line", line);
}

export function lineThrough(caller: string, lists: PairedLists): FittedLine | null {
  const sums = crossSums(caller, lists);
  const { count, centerX, centerY, unitX, unitY } = sums;
  if (count < 2) return null;
  if (sums.xx <= 0) throw constantData(caller, "the values of x");
  const slope = sums.xy / sums.xx;
  const lift = (sums.y - slope * sums.x) / count;
  const predict = (x: number): number =>
    (centerY + (lift + slope * (checkFinite("predict", "x", x) / unitX - centerX))) * unitY;
  const explained = sums.yy > 0 ? correlationOf(caller, sums) ** 2 : 1;
  return { slope: slope && slope * (unitY / unitX), intercept: predict(0), rSquared: explained, predict };
}

/**
 * 1 - RSS / TSS for any function against points, or null for fewer than two. It is negative when the function
 * does worse than the mean. A constant y is an error, unless the function matches it.
 */
export function rSquared(points: NumberPairs, predict: (x: number) => number): number | null {
  checkFunction("rSquared", "predict", predict);
  const [x, y] = completePairs("rSquared", splitPoints("rSquared", points));
  if (x.length < 2) return null;
  const residuals = x.map((at, i) => {
    const height = predict(at);
    return y[i] - (Number.isFinite(height) ? height : checkFinite("rSquared", `predict(${at})`, height));
  });
  const [error, spread] = [rootMeanSquare(residuals) as number, standardDeviation(y) as number];
  if (error === 0) return 1;
  if (spread === 0) throw constantData("rSquared", "the values of y");
  return 1 - (error / spread) ** 2;
}
