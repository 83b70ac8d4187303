import type { Column } from "@ogive/kernel/internal/table";
import type { Warp } from "../encoding/warp.js";
import { numberAt } from "../schema/field.js";
import { blendShares } from "../learn/blend.js";
import type { Member } from "../learn/committee.js";
import type { Target } from "../learn/examples.js";
import { around, COVERAGE, interpolate, tally, tilt, toNeighbors } from "./guess.js";
import { type Evidence, type Judge, neighborWeights, type Part, type Trial, type Verdict } from "./judge.js";
import type { Nearby } from "./neighborhood.js";
import type { Outcome } from "../schema/outcome.js";

/** From this many held-out rows, each end of an interval is set by itself, so that it can lean with a skew. */
const MIN_LEANING_ROWS = 150;
/** The part of an interval's variance that is the same for every query, against a typical query's own. */
const COMMON_VARIANCE = 0.15;
/** A value counts as no further from the middle 98% than this many times their range, so that one typo cannot pull all. */
const FENCE = 3;
const [FOREST, FIRST_TREND] = [2, 3];

/**
 * Guesses a number by a blend of kriging, sharp and smooth; the trees; the trend; and the trend corrected by kriging the
 * neighbours' residuals. A skewed number has a second trend, fitted to its warped form.
 */
export class NumberJudge implements Judge {
  readonly targets: Target[];
  readonly metricTarget: Target;
  readonly parts: Part[];
  readonly #outcome: Outcome;
  readonly #warp: Warp;
  readonly #fences: [number, number];
  readonly #center: number;
  readonly #scale: number;
  readonly #sum = new Float64Array(1);
  #memberCount = 0;

  constructor(outcome: Outcome, sample: Int32Array) {
    this.#outcome = outcome;
    const warp = (this.#warp = outcome.fitWarp(sample));
    const given = Float64Array.from(sample, (row) => outcome.numberAt(row));
    const sorted = given.slice().sort();
    const [low, high] = [0.01, 0.99].map((p) => interpolate(sorted, p * (sorted.length - 1)));
    const margin = FENCE * (high - low) || Infinity;
    this.#fences = [low - margin, high + margin];
    const numbers = given.map((value) => this.#fence(value));
    const center = (this.#center = numbers.reduce((sum, value) => sum + value / numbers.length, 0));
    const reach = numbers.reduce((most, value) => Math.max(most, Math.abs(value / 2 - center / 2)), 0) || 1;
    const squares = numbers.reduce((sum, value) => sum + (value / reach - center / reach) ** 2, 0);
    this.#scale = reach * Math.sqrt(squares / numbers.length) || 1;
    this.targets = [{ values: numbers.map((value) => this.#standardize(value)), classCount: 0 }];
    this.metricTarget = { values: numbers.map((value) => warp.apply(value)), classCount: 0 };
    if (warp.isBent) this.targets.push(this.metricTarget);
    const prior = 0.2 / this.targets.length;
    this.parts = [
      { prior: 0.05, kriging: "sharp" },
      { prior: 0.05, kriging: "smooth" },
      { prior: 0.3, forest: true },
      ...this.targets.flatMap((): Part[] => [
        { prior, trend: true },
        { prior, trend: true, kriging: "sharp" },
        { prior, trend: true, kriging: "smooth" },
      ]),
    ];
  }

  #fence(value: number): number {
    return Math.max(this.#fences[0], Math.min(this.#fences[1], value));
  }

  #standardize(value: number): number {
    return this.#fence(value) / this.#scale - this.#center / this.#scale;
  }

  #restore(standard: number): number {
    return this.#outcome.bound((standard + this.#center / this.#scale) * this.#scale);
  }

  #unwarp(u: number): number {
    const { center, scale } = this.#warp;
    return this.#standardize(this.#outcome.bound(center + scale * this.#warp.straighten(u)));
  }

  /** The value, then for each form of the target, each member's residual. */
  noteSize(memberCount: number): number {
    return 1 + this.targets.length * (this.#memberCount = memberCount);
  }

  note(column: Column, row: number, terms: Float64Array, members: Member[], out: Float64Array, at: number): void {
    const value = (out[at++] = numberAt(this.#outcome.field, column, row));
    for (let form = 0; form < this.targets.length; form++) {
      const actual = form ? this.#warp.apply(value) : this.#standardize(value);
      for (const { trends } of members) {
        this.#sum[0] = actual;
        trends[form].addTo(this.#sum, -1, terms);
        out[at++] = this.#sum[0];
      }
    }
  }

  gather(nearby: Nearby, terms: Float64Array, members: Member[], first: number, shares: number[]): Evidence {
    const { notes, starts } = nearby;
    const sum = this.#sum;
    const parts = new Float64Array(this.parts.length);
    const values = starts.map((at) => this.#standardize(notes[at]));
    let scatter = krige(nearby, values, parts, 0);
    if (shares[FOREST] > 0) {
      sum[0] = 0;
      for (const { forest } of members) forest.addTo(sum, 1 / members.length, terms);
      parts[FOREST] = sum[0];
    }
    for (let form = 0, part = FIRST_TREND; part < parts.length; form++, part += 3) {
      sum[0] = 0;
      for (const { trends } of members) trends[form].addTo(sum, 1 / members.length, terms);
      parts[part] = form ? this.#unwarp(sum[0]) : sum[0];
      // Each neighbour's value, moved along the trend to where the query lies.
      for (let i = 0; i < starts.length; i++) {
        const start = starts[i] + 1 + form * this.#memberCount + first;
        let moved = sum[0];
        for (let m = 0; m < members.length; m++) moved += notes[start + m] / members.length;
        values[i] = form ? this.#unwarp(moved) : moved;
      }
      scatter = Math.min(scatter, krige(nearby, values, parts, part + 1));
    }
    return { nearby, parts, scatter, classes: [] };
  }

  #residuals({ evidence, row }: Trial): Float64Array {
    const truth = this.#standardize(this.#outcome.numberAt(row));
    return evidence.parts.map((part) => truth - part);
  }

  errors(trials: Trial[]): number[] {
    const residuals = trials.map((trial) => this.#residuals(trial));
    return this.parts.map((_, p) => residuals.reduce((sum, errors) => sum + errors[p] ** 2, 0));
  }

  calibrate(trials: Trial[], priors: number[]): Verdict {
    const outcome = this.#outcome;
    const residuals = trials.map((trial) => this.#residuals(trial));
    const shares = blendShares(residuals, priors);
    const blend = (parts: Float64Array): number => shares.reduce((sum, share, p) => sum + share * parts[p], 0);
    const variance = ({ parts, scatter }: Evidence): number => {
      const mean = blend(parts);
      // The neighbours may all agree with each other, and yet not with the blend.
      const dissent = (parts[FIRST_TREND + 2] - mean) ** 2;
      return shares.reduce((sum, share, p) => sum + share * (parts[p] - mean) ** 2, scatter + dissent);
    };

    // A conformal interval: held-out errors, each in units of its own query's spread, give the quantiles.
    const variances = Float64Array.from(trials, ({ evidence }) => variance(evidence));
    const common = COMMON_VARIANCE * interpolate(variances.slice().sort(), 0.6 * trials.length) + 1e-24;
    const errors = variances.map((own, i) => blend(residuals[i]) / Math.sqrt(own + common)).sort();
    const place = (p: number): number => p * (errors.length + 1) - 1;
    const half = interpolate(errors.map(Math.abs).sort(), place(COVERAGE));
    const [below, above] =
      errors.length < MIN_LEANING_ROWS
        ? [-half, half]
        : [1 - COVERAGE, 1 + COVERAGE].map((p) => interpolate(errors, place(p / 2)));

    return {
      shares,
      value: ({ parts }) => outcome.present(this.#restore(blend(parts))),
      explain: (evidence) => {
        const { nearby } = evidence;
        const mean = blend(evidence.parts);
        // No held-out row vouches for an estimate beyond the data.
        const beyond = Math.max(0, this.#standardize(outcome.min) - mean, mean - this.#standardize(outcome.max));
        const spread = Math.sqrt(variance(evidence) + common + (beyond / 4) ** 2);
        const estimate = this.#restore(mean);
        const weights = neighborWeights(nearby, this.parts, shares);
        const values = nearby.starts.map((at) => nearby.notes[at]);
        const leaning = tilt(
          values.map((value) => this.#standardize(value) - mean),
          weights,
        );
        return {
          value: outcome.present(estimate),
          distribution: tally(values, leaning).map(([value, weight]) => [outcome.present(value), weight]),
          interval: around(
            outcome,
            estimate,
            this.#restore(mean + below * spread),
            this.#restore(mean + above * spread),
          ),
          neighbors: toNeighbors(nearby.rows, weights),
          fallback: false,
          basis: "similar",
        };
      },
    };
  }
}

/** Writes the sharp and the smooth estimate from `part` on, and gives the values' variance about the smooth one. */
function krige({ sharp, smooth }: Nearby, values: number[], parts: Float64Array, part: number): number {
  for (let i = 0; i < sharp.length; i++) parts[part] += sharp[i] * values[i];
  for (let i = 0; i < smooth.length; i++) parts[part + 1] += smooth[i] * values[i];
  let variance = 0;
  for (let i = 0; i < smooth.length; i++) variance += Math.abs(smooth[i]) * (values[i] - parts[part + 1]) ** 2;
  return variance;
}
