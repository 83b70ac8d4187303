import type { Warp } from "../features/warp.js";
import { Blender } from "../learn/blend.js";
import type { Member } from "../learn/committee.js";
import type { Target } from "../learn/examples.js";
import { around, COVERAGE, interpolate, tally, toNeighbors } from "./guess.js";
import { type Evidence, type Judge, neighborWeights, type Part, type Verdict } from "./judge.js";
import type { Nearby } from "./neighborhood.js";
import type { Outcome } from "./outcome.js";

/** From this many held-out rows, each end of an interval is set by itself, so that it can lean with a skew. */
const MIN_LEANING_ROWS = 150;
/** The share of an interval's variance that is the same for every query. */
const COMMON_VARIANCE = 0.15;

/**
 * Guesses a number by a blend of: kriging, sharp and smooth; the trees; and for each trend, the trend alone and the trend
 * corrected by kriging the neighbours' residuals.
 */
export class NumberJudge implements Judge {
  readonly targets: Target[];
  readonly parts: Part[];
  readonly #outcome: Outcome;
  readonly #warp: Warp;
  readonly #center: number;
  readonly #scale: number;
  /** For each place in the neighbourhood: the value in each form, then each member's trend for each form. */
  #stored = new Float64Array(0);
  readonly #sum = new Float64Array(1);
  #stride = 0;

  constructor(outcome: Outcome, sample: Int32Array) {
    this.#outcome = outcome;
    const warp = (this.#warp = outcome.fitWarp(sample));
    const numbers = Float64Array.from(sample, (row) => outcome.numberAt(row));
    const center = (this.#center = numbers.reduce((sum, value) => sum + value / numbers.length, 0));
    const reach = numbers.reduce((most, value) => Math.max(most, Math.abs(value / 2 - center / 2)), 0) || 1;
    const squares = numbers.reduce((sum, value) => sum + (value / reach - center / reach) ** 2, 0);
    this.#scale = reach * Math.sqrt(squares / numbers.length) || 1;
    this.targets = [{ values: numbers.map((value) => this.#standardize(value)), classCount: 0 }];
    if (warp.isBent)
      this.targets.push({ values: numbers.map((value) => Math.fround(warp.apply(value))), classCount: 0 });
    const forms = this.targets.length;
    this.parts = [
      { prior: 0.05, kriging: "sharp" },
      { prior: 0.05, kriging: "smooth" },
      { prior: 0.3, forest: true },
      ...this.targets.flatMap((_, trend): Part[] => [
        { prior: 0.2 / forms, trend },
        { prior: 0.2 / forms, trend, kriging: "sharp" },
        { prior: 0.2 / forms, trend, kriging: "smooth" },
      ]),
    ];
  }

  #standardize(value: number): number {
    return value / this.#scale - this.#center / this.#scale;
  }

  #restore(standard: number): number {
    return this.#outcome.bound((standard + this.#center / this.#scale) * this.#scale);
  }

  #unwarp(u: number): number {
    const { center, scale } = this.#warp;
    return this.#standardize(this.#outcome.bound(center + scale * this.#warp.straighten(u)));
  }

  #trendAt(members: Member[], form: number, terms: Float64Array): number {
    this.#sum[0] = 0;
    for (const { trends } of members) trends[form].addTo(this.#sum, 1 / members.length, terms);
    return this.#sum[0];
  }

  visit(place: number, row: number, terms: Float64Array, members: Member[]): void {
    const forms = this.targets.length;
    const stride = (this.#stride = 1 + forms * members.length);
    if ((place + 1) * stride > this.#stored.length) {
      const stored = new Float64Array(Math.ceil(1.25 * Math.max(place + 1, this.#outcome.rows.length)) * stride);
      stored.set(this.#stored);
      this.#stored = stored;
    }
    const value = this.#outcome.numberAt(row);
    let at = place * stride;
    this.#stored[at++] = this.#standardize(value);
    for (let form = 0; form < forms; form++) {
      const actual = form ? this.#warp.apply(value) : this.#standardize(value);
      for (const { trends } of members) {
        this.#sum[0] = actual;
        trends[form].addTo(this.#sum, -1, terms);
        this.#stored[at++] = this.#sum[0];
      }
    }
  }

  gather(nearby: Nearby, terms: Float64Array, members: Member[], first: number, shares: number[]): Evidence {
    const { places, sharp, smooth } = nearby;
    const [stored, stride] = [this.#stored, this.#stride];
    const committeeSize = (stride - 1) / this.targets.length;
    const parts = new Float64Array(this.parts.length);
    let scatter = 0;
    /** Kriges the neighbours' values into two parts, and adds their disagreement to the scatter. */
    const krige = (part: number, values: number[]): void => {
      for (let i = 0; i < sharp.length; i++) parts[part] += sharp[i] * values[i];
      for (let i = 0; i < smooth.length; i++) parts[part + 1] += smooth[i] * values[i];
      let variance = 0;
      for (let i = 0; i < smooth.length; i++) variance += Math.abs(smooth[i]) * (values[i] - parts[part + 1]) ** 2;
      if (part === 0 || variance < scatter) scatter = variance;
    };
    krige(
      0,
      places.map((place) => stored[place * stride]),
    );
    if (shares[2] > 0) {
      this.#sum[0] = 0;
      for (const { forest } of members) forest.addTo(this.#sum, 1 / members.length, terms);
      parts[2] = this.#sum[0];
    }
    for (let form = 0, part = 3; part < parts.length; form++, part += 3) {
      const trend = this.#trendAt(members, form, terms);
      // Each neighbour's value, moved along the trend to where the query lies.
      const moved = places.map((place) => {
        const start = place * stride + 1 + form * committeeSize + first;
        let value = trend;
        for (let m = 0; m < members.length; m++) value += stored[start + m] / members.length;
        return form ? this.#unwarp(value) : value;
      });
      parts[part] = form ? this.#unwarp(trend) : trend;
      krige(part + 1, moved);
    }
    return { nearby, parts, scatter, classes: [] };
  }

  calibrate(heldOut: Evidence[], rows: number[]): Verdict {
    const outcome = this.#outcome;
    const truths = rows.map((row) => this.#standardize(outcome.numberAt(row)));
    const blender = new Blender(this.parts.map(({ prior }) => prior));
    heldOut.forEach(({ parts }, i) => blender.add(parts.map((part) => part - truths[i])));
    const shares = blender.solve();
    const blend = ({ parts }: Evidence): number => shares.reduce((sum, share, p) => sum + share * parts[p], 0);
    const variance = (evidence: Evidence): number => {
      const mean = blend(evidence);
      return shares.reduce((sum, share, p) => sum + share * (evidence.parts[p] - mean) ** 2, evidence.scatter);
    };

    // A conformal interval: held-out errors, each in units of its own query's spread, give the quantiles.
    const typical = interpolate(Float64Array.from(heldOut, variance).sort(), heldOut.length * 0.6);
    const spread = (evidence: Evidence): number => Math.sqrt(variance(evidence) + COMMON_VARIANCE * typical + 1e-12);
    const errors = Float64Array.from(heldOut, (evidence, i) => (truths[i] - blend(evidence)) / spread(evidence)).sort();
    const place = (p: number): number => p * (errors.length + 1) - 1;
    const half = interpolate(errors.map(Math.abs).sort(), place(COVERAGE));
    const [below, above] =
      errors.length < MIN_LEANING_ROWS
        ? [-half, half]
        : [1 - COVERAGE, 1 + COVERAGE].map((p) => interpolate(errors, place(p / 2)));

    return {
      shares,
      value: (evidence) => outcome.present(this.#restore(blend(evidence))),
      explain: (evidence) => {
        const [mean, width] = [blend(evidence), spread(evidence)];
        const estimate = this.#restore(mean);
        const neighbors = toNeighbors(evidence.nearby.rows, neighborWeights(evidence.nearby, this.parts, shares));
        return {
          value: outcome.present(estimate),
          distribution: tally(outcome, neighbors, true),
          interval: around(outcome, estimate, this.#restore(mean + below * width), this.#restore(mean + above * width)),
          neighbors,
          fallback: false,
        };
      },
    };
  }
}
