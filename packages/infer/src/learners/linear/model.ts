import { hash } from "../../encoding/text/tokens.js";
import { finish, type Steps } from "../../steps.js";
import type { Estimates, Model, Query, TrainingSet } from "../learner.js";
import { contribute, type Duals, type Example } from "./descent.js";
import { fitted } from "./fit.js";
import { toChances } from "./gains.js";
import { Problem } from "./problem.js";
import { isMostlyText } from "./screen.js";
import { type LinearState, unpack } from "./state.js";
import { vectorize } from "./vectors.js";
import { MAX_OUTPUTS, SCORE_UNIT, type Weights } from "./weights.js";

/** Less likely labels are not reported. */
const MIN_CHANCE = 0.002;
/** How many earlier examples are visited again for each appended row, so that new rows do not push old ones out. */
const REPLAYS = 3;
/**
 * Held-out rows flatter the neighbours, who lack only the row itself where this model lacks its whole fold. On six
 * samples of labelled text, scaling their power by this gained from 0.2 to 1.3 points, and lost 0.2 on a seventh.
 */
const NEIGHBOR_SCALE = 0.3;

export class LinearModel implements Model {
  readonly priors: number[];
  readonly neighborScale: number;
  readonly #state: LinearState;
  readonly #problem: Problem;
  readonly #weights: Weights;
  /** By fit: whether its weights are there. Each is built when first needed. */
  readonly #isBuilt: boolean[];
  #chances: Float64Array;
  /** By class: its level. New labels join at the end. */
  readonly #levels: number[];
  /** The appended rows that became examples. They are numbered after the training set's. */
  readonly #added: number[] = [];
  /** Of the fit on all examples, once it changes. A forgotten example has none. */
  #duals: (Duals | undefined)[] | undefined;
  #examplesOf: Map<number, number[]> | undefined;
  #end: number;

  constructor(state: LinearState, data: TrainingSet) {
    this.#state = state;
    this.#problem = new Problem(data, state.readings, state.maxRivals);
    this.#weights = fitted.get(state) ?? this.#problem.createWeights();
    this.#isBuilt = new Array<boolean>(data.foldCount + 1).fill(fitted.delete(state));
    this.#chances = new Float64Array(this.#problem.outputCount);
    this.#levels = [...data.target.levelOf];
    this.#end = data.rowCount;
    const isText = isMostlyText(state);
    this.priors = state.gains.map(() => (isText ? 0.6 : 0.3) / state.gains.length);
    this.neighborScale = isText ? NEIGHBOR_SCALE : 1;
  }

  predict({ table, row, cells, fold }: Query, out: Estimates): void {
    const { data, readings, outputCount } = this.#problem;
    const { target, features, foldCount } = data;
    const { gains } = this.#state;
    const { entries } = vectorize(features, readings, table, row, cells);
    const scores = this.#fit(fold < 0 ? foldCount : fold).score(entries, outputCount);
    if (!target.classCount) {
      gains.forEach((gain, form) => out.number(form, target.toStandard((gain * scores[form]) / SCORE_UNIT, form)));
      return;
    }
    const chances = toChances(scores, gains[0], this.#chances);
    for (let k = 0; k < chances.length; k++) if (chances[k] >= MIN_CHANCE) out.chance(0, this.#levels[k], chances[k]);
  }

  importance(): Float64Array {
    return Float64Array.from(this.#state.strengths);
  }

  absorb(end: number): void {
    const { count, outcome, foldCount } = this.#problem.data;
    for (; this.#end < end; this.#end++) {
      const row = this.#end;
      if (Number.isNaN(outcome.field.column.values[row])) continue;
      const weights = this.#fit(foldCount);
      const duals = this.#liveDuals();
      const last = count + this.#added.push(row) - 1;
      duals.push([]);
      this.#examplesOf?.set(row, [last]);
      for (let turn = 0; turn <= REPLAYS; turn++) {
        const i = turn ? hash(row, turn) % last : last;
        const example = duals[i] && this.#exampleAt(i);
        if (example) duals[i] = this.#problem.step(weights, example, duals[i]!);
      }
    }
  }

  forget(row: number): void {
    const { rows, foldCount } = this.#problem.data;
    const weights = this.#fit(foldCount);
    const duals = this.#liveDuals();
    if (!this.#examplesOf) {
      const index = (this.#examplesOf = new Map<number, number[]>());
      [...rows, ...this.#added].forEach((own, i) => index.get(own)?.push(i) ?? index.set(own, [i]));
    }
    for (const i of this.#examplesOf.get(row) ?? []) {
      if (duals[i]?.length) contribute(weights, this.#exampleAt(i)!, duals[i], -1);
      duals[i] = undefined;
    }
  }

  release(): void {
    this.#weights.release();
  }

  #liveDuals(): (Duals | undefined)[] {
    return (this.#duals ??= unpack(this.#state.final));
  }

  /** Builds a fit's weights from its duals. */
  *prepare(index = this.#problem.data.foldCount): Steps<void> {
    if (this.#isBuilt[index]) return;
    const { final, folds } = this.#state;
    this.#weights.fit = index;
    for (const [i, duals] of unpack(index < this.#problem.data.foldCount ? folds[index] : final).entries()) {
      if (duals.length > 0) contribute(this.#weights, this.#exampleAt(i)!, duals, 1);
      if (i % 256 === 0) yield;
    }
    this.#isBuilt[index] = true;
  }

  #fit(index: number): Weights {
    if (!this.#isBuilt[index]) finish(this.prepare(index));
    this.#weights.fit = index;
    return this.#weights;
  }

  #exampleAt(i: number): Example | undefined {
    const problem = this.#problem;
    const { count, table, target } = problem.data;
    if (i < count) return problem.exampleAt(i);
    const row = this.#added[i - count];
    const cells = problem.data.read(table, row);
    const value = target.read(table, row);
    if (!target.classCount)
      return problem.read(
        row,
        cells,
        target.forms.map((_, form) => target.encode(value, form)),
      );
    if (!this.#levels.includes(value) && this.#levels.length < MAX_OUTPUTS) {
      problem.outputCount = this.#levels.push(value);
      this.#chances = new Float64Array(this.#levels.length);
    }
    const label = this.#levels.indexOf(value);
    return label < 0 ? undefined : problem.read(row, cells, label);
  }
}
