import type { Member } from "../learn/committee.js";
import type { Target } from "../learn/examples.js";
import type { Guess } from "../types.js";
import type { Nearby } from "./neighborhood.js";

/** What each of the predictors, or parts, says about one query. */
export interface Evidence {
  nearby: Nearby;
  /** For each part: a standardised number, or a chance for each of `classes`. */
  parts: Float64Array;
  classes: number[];
  /** For numbers: how much the neighbours disagree, as a variance. */
  scatter: number;
}

/** How to weigh the parts and how sure to be, as found on held-out rows. */
export interface Verdict {
  shares: number[];
  value(evidence: Evidence): unknown;
  explain(evidence: Evidence): Guess;
}

/** What a part draws on. */
export interface Part {
  prior: number;
  kriging?: "sharp" | "smooth";
  /** Which of a member's trends. */
  trend?: number;
  forest?: true;
}

/** The side of a predictor that differs between numbers and classes. */
export interface Judge {
  readonly targets: Target[];
  readonly parts: Part[];
  /** Sees a stored row, whose terms are given, as it takes its place in the neighbourhood. */
  visit(place: number, row: number, terms: Float64Array, members: Member[]): void;
  /** Consults `members`, of which the first is number `first` in its committee. Parts with no share may be skipped. */
  gather(nearby: Nearby, terms: Float64Array, members: Member[], first: number, shares: number[]): Evidence;
  calibrate(evidence: Evidence[], rows: number[]): Verdict;
}

/** The total share of the parts that `test` picks. */
export function shareOf(parts: Part[], shares: number[], test: (part: Part) => unknown): number {
  let sum = 0;
  for (let p = 0; p < parts.length; p++) if (test(parts[p])) sum += shares[p];
  return sum;
}

export const isSharp = (part: Part): boolean => part.kriging === "sharp";
export const isSmooth = (part: Part): boolean => part.kriging === "smooth";
export const usesForest = (part: Part): boolean => part.forest === true;
export const usesTrend = (part: Part): boolean => part.trend !== undefined;

/** Each neighbour's weight in a guess. The parts that read no rows are credited to the smooth weights. */
export function neighborWeights({ sharp, smooth }: Nearby, parts: Part[], shares: number[]): number[] {
  const share = shareOf(parts, shares, isSharp);
  return smooth.map((weight, i) => share * sharp[i] + (1 - share) * weight);
}
