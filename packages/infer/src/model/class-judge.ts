import type { Column } from "@ogive/kernel/internal/table";
import { descending, type Levels } from "../schema/levels.js";
import type { Member } from "../learn/committee.js";
import type { Target } from "../learn/examples.js";
import { fitPowers, logChance, pool } from "../learn/pool.js";
import type { Guess } from "../types.js";
import { heaviestFirst, toNeighbors } from "./guess.js";
import { type Evidence, type Judge, neighborWeights, type Part, type Trial, type Verdict } from "./judge.js";
import type { Nearby } from "./neighborhood.js";
import { fitSureness, likeliest, MIN_CHANCE, temper } from "./sureness.js";

/** The trend and the trees tell this many classes apart. Rarer ones count as one. */
const MAX_CLASSES = 40;
/** A discriminant is often too sure of itself, so its log likelihoods are scaled by this. */
const COOLING = 0.6;
const [SHARP, SMOOTH, FOREST, TREND] = [0, 1, 2, 3];

/** Guesses a class by pooling kriging, sharp and smooth, with the trees and the trend. */
export class ClassJudge implements Judge {
  readonly targets: Target[];
  readonly metricTarget: Target;
  readonly parts: Part[] = [
    { prior: 0.6, kriging: "sharp" },
    { prior: 0.1, kriging: "smooth" },
    { prior: 0.3, forest: true },
    { prior: 0.2, trend: true },
  ];
  readonly #levels: Levels;
  /** The levels that the trend and the trees know, commonest first, and each level's place among them. */
  readonly #common: number[];
  readonly #ranks: Map<number, number>;
  readonly #sizes: Float64Array;
  readonly #scores: Float64Array;

  constructor(levels: Levels, sample: Int32Array) {
    this.#levels = levels;
    const codes = Array.from(sample, (row) => levels.codeAt(levels.column, row));
    const counts = new Float64Array(codes.reduce((most, code) => Math.max(most, code)) + 1);
    for (const code of codes) counts[code]++;
    const ranked = descending(counts).filter((code) => counts[code] > 0);
    const ranks = (this.#ranks = new Map(ranked.map((code, rank) => [code, rank])));
    this.#common = ranked.slice(0, MAX_CLASSES);
    this.metricTarget = { values: Float64Array.from(codes, (code) => ranks.get(code)!), classCount: ranked.length };
    const values = this.metricTarget.values.map((rank) => Math.min(rank, MAX_CLASSES));
    const classCount = Math.min(ranked.length, MAX_CLASSES + 1);
    this.targets = [{ values, classCount }];
    this.#sizes = new Float64Array(classCount);
    for (const value of values) this.#sizes[value]++;
    this.#scores = new Float64Array(classCount);
  }

  noteSize(): number {
    return 2;
  }

  note(column: Column, row: number, _terms: Float64Array, _members: Member[], out: Float64Array, at: number): void {
    out[at] = this.#levels.adopt(column, row);
    out[at + 1] = this.#ranks.get(out[at]) ?? Infinity;
  }

  gather(nearby: Nearby, terms: Float64Array, members: Member[], _first: number, shares: number[]): Evidence {
    const { notes, starts, sharp, smooth } = nearby;
    const scores = this.#scores;
    const known = this.#common.length;
    let classes = this.#common;
    const slots = starts.map((at) => {
      if (notes[at + 1] < known) return notes[at + 1] | 0;
      if (!classes.includes(notes[at])) classes = [...classes, notes[at]];
      return classes.indexOf(notes[at]);
    });
    const { length } = classes;
    const parts = new Float64Array(this.parts.length * length);
    for (let i = 0; i < sharp.length; i++) parts[SHARP * length + slots[i]] += sharp[i];
    for (let i = 0; i < smooth.length; i++) parts[SMOOTH * length + slots[i]] += smooth[i];

    /** Takes `scores` as chances. On a class too rare or too new for it to know, a part defers to the neighbours. */
    const record = (part: number): void => {
      let rest = 0;
      for (let c = known; c < length; c++) rest += parts[part * length + c] = Math.max(0, parts[SHARP * length + c]);
      let total = 0;
      for (let c = 0; c < scores.length; c++) total += scores[c];
      for (let c = 0; c < known; c++) parts[part * length + c] = (scores[c] * (1 - rest)) / total;
    };
    if (shares[FOREST] > 0) {
      scores.fill(0);
      for (const { forest } of members) forest.addTo(scores, 1, terms);
      record(FOREST);
    }
    if (shares[TREND] > 0) {
      scores.fill(0);
      for (const { trends } of members) trends[0].addTo(scores, COOLING / members.length, terms);
      const top = scores[likeliest(scores)];
      for (let c = 0; c < scores.length; c++) scores[c] = this.#sizes[c] * Math.exp(scores[c] - top);
      record(TREND);
    }
    for (let at = 0; at < parts.length; at++) parts[at] = logChance(parts[at]);
    return { nearby, parts, classes, scatter: 0 };
  }

  /** Where each trial's true class is among its candidates, or -1. */
  #truths(trials: Trial[]): number[] {
    const levels = this.#levels;
    return trials.map(({ evidence, row }) => evidence.classes.indexOf(levels.codeAt(levels.column, row)));
  }

  errors(trials: Trial[]): number[] {
    const truths = this.#truths(trials);
    const errors = this.parts.map(() => 0);
    trials.forEach(({ evidence: { parts, classes } }, i) => {
      for (let p = 0, at = 0; p < errors.length; p++, at += classes.length) {
        let rival = 0;
        for (let c = 0; c < classes.length; c++) if (c !== truths[i]) rival = Math.max(rival, parts[at + c]);
        // A near miss counts as nearly half an error, which tells two good predictors apart better than a count does.
        errors[p] += truths[i] < 0 ? 1 : 1 / (1 + Math.exp(4 * (parts[at + truths[i]] - rival)));
      }
    });
    return errors;
  }

  calibrate(trials: Trial[], priors: number[]): Verdict {
    const levels = this.#levels;
    const truths = this.#truths(trials);
    const logs = trials.map(({ evidence }) => evidence.parts);
    const shares = fitPowers(logs, truths, priors);
    let sureness: ReturnType<typeof fitSureness> | undefined;

    return {
      shares,
      value: ({ classes, parts }) => levels.cell(classes[likeliest(pool(parts, shares))]),
      explain: ({ classes, parts, nearby }) => {
        sureness ??= fitSureness(
          logs.splice(0).map((held) => pool(held, shares)),
          truths,
        );
        const chances = pool(parts, shares);
        const best = likeliest(chances);
        temper(chances, sureness.power);
        const rivals = [...chances.keys()].filter((c) => c !== best && chances[c] >= MIN_CHANCE);
        const listed = heaviestFirst([best, ...rivals].map((c) => [classes[c], Math.min(chances[c], chances[best])]));
        const distribution: Guess["distribution"] = listed.map(([level, chance]) => [levels.cell(level), chance]);
        const neighbors = toNeighbors(nearby.rows, neighborWeights(nearby, this.parts, shares));
        const confidence = sureness.trust * chances[best];
        return { value: distribution[0][0], distribution, confidence, neighbors, fallback: false, basis: "similar" };
      },
    };
  }
}
