import type { Column } from "@ogive/kernel/internal/table";
import type { Member } from "../learn/committee.js";
import type { Target } from "../learn/examples.js";
import type { Guess } from "../types.js";
import type { Nearby } from "./neighborhood.js";

/** One of the predictors that a guess combines, by what it draws on. */
export interface Part {
  /** Its weight before any row is seen. */
  prior: number;
  kriging?: "sharp" | "smooth";
  trend?: true;
  forest?: true;
}

/** What each part says about one query. */
export interface Evidence {
  nearby: Nearby;
  /** For each part: a standardised number, or the `logChance` of each of `classes`. */
  parts: Float64Array;
  classes: number[];
  /** For numbers: how much the neighbours disagree, as a variance. */
  scatter: number;
}

/** The evidence on a stored row that was kept out of learning. */
export interface Trial {
  evidence: Evidence;
  row: number;
}

/** How to weigh the parts and how sure to be, as found in trials. */
export interface Verdict {
  shares: number[];
  value(evidence: Evidence): unknown;
  explain(evidence: Evidence): Guess;
}

/** The side of a predictor that differs between numbers and classes. */
export interface Judge {
  /** What the trends and the trees learn. The trees take the first. */
  readonly targets: Target[];
  /** What the distance learns. */
  readonly metricTarget: Target;
  readonly parts: Part[];
  /** How many numbers `note` writes. */
  noteSize(memberCount: number): number;
  /** Writes what a guess needs from a neighbour, whose terms are given. The first number is its value or its level. */
  note(column: Column, row: number, terms: Float64Array, members: Member[], out: Float64Array, at: number): void;
  /** Consults `members`, of which the first is number `first` in its committee. Parts with no share may be skipped. */
  gather(nearby: Nearby, terms: Float64Array, members: Member[], first: number, shares: number[]): Evidence;
  /** Each part's total error: squared for numbers, and a smoothed count of wrong guesses for classes. */
  errors(trials: Trial[]): number[];
  /** Weighs the parts. One whose prior is zero gets no share. */
  calibrate(trials: Trial[], priors: number[]): Verdict;
}

/** The share, out of 1, of the parts that `test` picks. */
export function shareOf(parts: Part[], shares: number[], test: (part: Part) => unknown): number {
  let sum = 0;
  let total = 1e-300;
  for (let p = 0; p < parts.length; p++) {
    if (test(parts[p])) sum += shares[p];
    total += shares[p];
  }
  return sum / total;
}

export const isSharp = (part: Part): boolean => part.kriging === "sharp";
export const isSmooth = (part: Part): boolean => part.kriging === "smooth";

/** Each neighbour's weight in a guess. The parts that read no rows are credited to the smooth weights. */
export function neighborWeights({ sharp, smooth }: Nearby, parts: Part[], shares: number[]): number[] {
  const share = shareOf(parts, shares, isSharp);
  return smooth.map((weight, i) => share * sharp[i] + (1 - share) * weight);
}
