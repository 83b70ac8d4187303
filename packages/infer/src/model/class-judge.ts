import { descending } from "../fields/levels.js";
import { Blender } from "../learn/blend.js";
import type { Member } from "../learn/committee.js";
import type { Target } from "../learn/examples.js";
import type { Guess } from "../types.js";
import { heaviestFirst, toNeighbors } from "./guess.js";
import { type Evidence, type Judge, neighborWeights, type Part, type Verdict } from "./judge.js";
import type { Nearby } from "./neighborhood.js";
import type { Outcome } from "./outcome.js";

/** The trend and the trees tell this many classes apart. Rarer ones count as one class, which the neighbours share out. */
const MAX_CLASSES = 40;
/** The trend takes part twice: as it is, and with its log likelihoods scaled by this, since it is often too sure. */
const COOLING = 0.4;
/** A candidate with less chance than this is not listed. */
const MIN_CHANCE = 1e-4;

/** Guesses a class by a blend of kriging, sharp and smooth, the trees and the trend. */
export class ClassJudge implements Judge {
  readonly targets: Target[];
  readonly parts: Part[] = [
    { prior: 0.3, kriging: "sharp" },
    { prior: 0.15, kriging: "smooth" },
    { prior: 0.3, forest: true },
    { prior: 0.15, trend: 0 },
    { prior: 0.1, trend: 0 },
  ];
  readonly #outcome: Outcome;
  /** The levels that the trend and the trees know, commonest first. */
  readonly #common: number[];
  readonly #logPriors: Float64Array;
  readonly #scores: Float64Array;
  readonly #levelAt: number[] = [];

  constructor(outcome: Outcome, sample: Int32Array) {
    const { levels } = (this.#outcome = outcome);
    const codes = Array.from(sample, (row) => levels.codeAt(levels.column, row));
    const counts = new Float64Array(codes.reduce((most, code) => Math.max(most, code)) + 1);
    for (const code of codes) counts[code]++;
    const ranked = descending(counts).filter((code) => counts[code] > 0);
    const ranks = new Map(ranked.map((code, rank) => [code, rank]));
    this.#common = ranked.slice(0, MAX_CLASSES);
    const classCount = Math.min(ranked.length, MAX_CLASSES + 1);
    const values = Float64Array.from(codes, (code) => Math.min(MAX_CLASSES, ranks.get(code)!));
    this.targets = [{ values, classCount }];
    // The distance is learned on every class, however rare.
    if (ranked.length > classCount)
      this.exact = { values: Float64Array.from(codes, (code) => ranks.get(code)!), classCount: ranked.length };
    const sizes = new Float64Array(classCount);
    for (const value of values) sizes[value]++;
    this.#logPriors = sizes.map(Math.log);
    this.#scores = new Float64Array(classCount);
  }

  exact?: Target;

  visit(place: number, row: number): void {
    const { levels } = this.#outcome;
    while (this.#levelAt.length <= place) this.#levelAt.push(0);
    this.#levelAt[place] = levels.codeAt(levels.column, row);
  }

  gather(nearby: Nearby, terms: Float64Array, members: Member[], _: number, shares: number[]): Evidence {
    const { places, sharp, smooth } = nearby;
    const [scores, common] = [this.#scores, this.#common];
    const classes = shares[2] + shares[3] + shares[4] > 0 ? [...common] : [];
    const slots = places.map((place) => {
      const slot = classes.indexOf(this.#levelAt[place]);
      return slot < 0 ? classes.push(this.#levelAt[place]) - 1 : slot;
    });
    const { length } = classes;
    const parts = new Float64Array(this.parts.length * length);
    for (let i = 0; i < sharp.length; i++) parts[slots[i]] += sharp[i];
    for (let i = 0; i < smooth.length; i++) parts[length + slots[i]] += smooth[i];
    sharpen(parts, 0, length, 1);
    sharpen(parts, length, length, 1);

    const record = (part: number, chance: (c: number) => number): void => {
      for (let c = 0; c < common.length; c++) parts[part * length + c] = chance(c);
      // What is not given to a common class is shared out as the neighbours would.
      const rest = scores.length > common.length ? chance(common.length) : 0;
      let total = 1e-9;
      for (let c = common.length; c < length; c++) total += parts[c];
      for (let c = common.length; c < length; c++) parts[part * length + c] = (rest * parts[c]) / total;
      sharpen(parts, part * length, length, 1);
    };
    if (shares[2] > 0) {
      scores.fill(0);
      for (const { forest } of members) forest.addTo(scores, 1 / members.length, terms);
      record(2, (c) => scores[c]);
    }
    if (shares[3] + shares[4] > 0) {
      scores.fill(0);
      for (const { trends } of members) trends[0].addTo(scores, 1 / members.length, terms);
      const top = Math.max(...scores);
      record(3, (c) => Math.exp(scores[c] - top + this.#logPriors[c]));
      record(4, (c) => Math.exp(COOLING * (scores[c] - top) + this.#logPriors[c]));
    }
    return { nearby, parts, classes, scatter: 0 };
  }

  calibrate(heldOut: Evidence[], rows: number[]): Verdict {
    const { levels, field } = this.#outcome;
    const truths = heldOut.map(({ classes }, i) => classes.indexOf(levels.codeAt(field.column, rows[i])));
    const blender = new Blender(this.parts.map(({ prior }) => prior));
    heldOut.forEach(({ parts, classes }, i) => {
      const errors = parts.slice();
      for (let at = truths[i]; at >= 0 && at < errors.length; at += classes.length) errors[at] -= 1;
      blender.add(errors);
    });
    const shares = blender.solve();
    const blend = ({ parts, classes: { length } }: Evidence): Float64Array => {
      const chances = new Float64Array(length);
      for (let p = 0; p < shares.length; p++)
        for (let c = 0; c < length; c++) chances[c] += shares[p] * parts[p * length + c];
      return chances;
    };
    const { power, trust } = fitSureness(heldOut.map(blend), truths);
    const valueOf = (level: number): unknown => field.column.get(levels.rows[level]);

    return {
      shares,
      value: (evidence) => valueOf(evidence.classes[likeliest(blend(evidence))]),
      explain: (evidence) => {
        const chances = blend(evidence);
        const best = likeliest(chances);
        sharpen(chances, 0, chances.length, power);
        const listed = heaviestFirst(
          [best, ...[...chances.keys()].filter((c) => c !== best && chances[c] >= MIN_CHANCE)].map(
            (c): [number, number] => [evidence.classes[c], Math.min(chances[c], chances[best])],
          ),
        );
        const distribution: Guess["distribution"] = listed.map(([level, chance]) => [valueOf(level), chance]);
        const neighbors = toNeighbors(evidence.nearby.rows, neighborWeights(evidence.nearby, this.parts, shares));
        return {
          value: distribution[0][0],
          distribution,
          confidence: trust * listed[0][1],
          neighbors,
          fallback: false,
        };
      },
    };
  }
}

/** The first of the likeliest. The margin keeps rounding from choosing between equals. */
function likeliest(chances: Float64Array): number {
  let best = 0;
  for (let c = 1; c < chances.length; c++) if (chances[c] > chances[best] + 1e-9) best = c;
  return best;
}

/** Raises a run of chances to a power and scales it to sum to 1. Negative ones become zero. */
function sharpen(chances: Float64Array, start: number, length: number, power: number): Float64Array {
  let total = 1e-300;
  for (let c = start; c < start + length; c++) {
    total += chances[c] = chances[c] <= 0 ? 0 : power === 1 ? chances[c] : chances[c] ** power;
  }
  for (let c = start; c < start + length; c++) chances[c] /= total;
  return chances;
}

/**
 * Makes the mean confidence on held-out rows equal their accuracy. A power sharpens or flattens the chances, and `trust`
 * discounts for a truth that is not even among the candidates.
 */
function fitSureness(chances: Float64Array[], truths: number[]): { power: number; trust: number } {
  const listed = chances.filter((row, i) => row[truths[i]] >= MIN_CHANCE);
  const right = chances.filter((row, i) => likeliest(row) === truths[i]).length;
  // Each row's rivals, as logarithms of their chance against the likeliest.
  const rivals = listed.map((row) => {
    const top = row[likeliest(row)];
    return row.filter((chance) => chance >= MIN_CHANCE).map((chance) => Math.log(chance / top));
  });
  const expected = (power: number): number =>
    rivals.reduce((sum, logs) => sum + 1 / logs.reduce((total, log) => total + Math.exp(power * log), 0), 0);
  // A few made-up rows that agree with a power of 1 keep a small sample from going to extremes.
  const goal = right + (expected(1) - right) * (4 / (listed.length + 4)) - 0.25;
  let [low, high] = [-1.5, 1.5];
  for (let step = 0; step < 10; step++) {
    if (expected(Math.exp((low + high) / 2)) < goal) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return { power: Math.exp((low + high) / 2), trust: (listed.length + 0.75) / (chances.length + 1) };
}
