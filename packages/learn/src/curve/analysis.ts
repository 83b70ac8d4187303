import type { SavedReader } from "@ogive/kernel/internal/saved";
import { loadNumberOrNull, loadPositive } from "../training/saved.js";

/** What a fitted curve saves for its residuals and intervals. Lists are in the order of the parameters. */
export interface CurveAnalysis {
  target: string;
  sigma: string | number | null;
  /** A field, or true for a function, which cannot be saved. */
  weights: string | true | null;
  /** The root mean square of 1/√weight over the fitted rows. */
  typicalError: number;
  /** Null is no limit. */
  lower: (number | null)[];
  upper: (number | null)[];
  /** Rows whose dot products are the covariances. Null if the fit has no standard errors. */
  spread: number[][] | null;
}

export function loadCurveAnalysis(saved: SavedReader, size: number): CurveAnalysis {
  return {
    target: saved.at("target").string(),
    sigma: saved.at("sigma").optional((sigma) => (typeof sigma.value === "string" ? sigma.value : loadPositive(sigma))),
    weights: saved.at("weights").optional((weights) => weights.value === true || weights.string()),
    typicalError: loadPositive(saved.at("typicalError")),
    lower: saved.at("lower").list(loadNumberOrNull, size),
    upper: saved.at("upper").list(loadNumberOrNull, size),
    spread: saved.at("spread").optional((spread) => {
      const rank = spread.list((row) => row, size)[0].numbers().length;
      return spread.list((row) => row.numbers(rank));
    }),
  };
}
