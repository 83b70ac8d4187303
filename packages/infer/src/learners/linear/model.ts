import { hash } from "../../encoding/text/tokens.js";
import { finish, inSteps, type Steps } from "../../steps.js";
import type { Estimates, Model, Query, TrainingSet } from "../learner.js";
import { countBefore } from "../series/timeline.js";
import { contribute, type Duals, type Example } from "./descent.js";
import { fitted, STEP_EXAMPLES } from "./fit.js";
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
  /** The coefficients of the fit on all examples: as learned, and those changed since. A forgotten example has none. */
  readonly #learned: (example: number) => Duals;
  readonly #changed = new Map<number, Duals | null>();
  /** A row's examples as a chain: one more than the last example of each row, and than the one before each example. */
  #chains: [last: Int32Array, before: Int32Array] | undefined;
  #end: number;

  constructor(state: LinearState, data: TrainingSet) {
    this.#state = state;
    this.#problem = new Problem(data, state.readings, state.maxRivals);
    this.#weights = fitted.get(state) ?? this.#problem.createWeights();
    this.#isBuilt = new Array<boolean>(data.foldCount + 1).fill(fitted.delete(state));
    this.#chances = new Float64Array(this.#problem.outputCount);
    this.#levels = [...data.target.levelOf];
    this.#end = data.rowCount;
    this.#learned = unpack(state.final);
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
      const last = count + this.#added.push(row) - 1;
      this.#changed.set(last, []);
      for (let turn = 0; turn <= REPLAYS; turn++) {
        const i = turn ? hash(row, turn) % last : last;
        const duals = this.#dualsOf(i);
        const example = duals && this.#exampleAt(i);
        if (example) this.#changed.set(i, this.#problem.step(weights, example, duals));
      }
    }
  }

  forget(row: number): void {
    const weights = this.#fit(this.#problem.data.foldCount);
    for (const i of this.#examplesOf(row)) {
      const duals = this.#dualsOf(i);
      if (duals?.length) contribute(weights, this.#exampleAt(i)!, duals, -1);
      this.#changed.set(i, null);
    }
  }

  release(): void {
    this.#weights.release();
  }

  #dualsOf(example: number): Duals | null {
    const changed = this.#changed.get(example);
    return changed === undefined ? this.#learned(example) : changed;
  }

  #examplesOf(row: number): number[] {
    const { rows, rowCount, count } = this.#problem.data;
    const place = countBefore(this.#added, row);
    if (row >= rowCount) return this.#added[place] === row ? [count + place] : [];
    if (!this.#chains) {
      const [last, before] = (this.#chains = [new Int32Array(rowCount), new Int32Array(count)]);
      rows.forEach((own, i) => {
        before[i] = last[own];
        last[own] = i + 1;
      });
    }
    const examples: number[] = [];
    for (let next = this.#chains[0][row]; next > 0; next = this.#chains[1][next - 1]) examples.push(next - 1);
    return examples;
  }

  /** Builds a fit's weights from its duals. */
  *prepare(index = this.#problem.data.foldCount): Steps<void> {
    if (this.#isBuilt[index]) return;
    const { count, foldCount, features } = this.#problem.data;
    for (const [f, { corpus }] of features.entries()) {
      if (this.#state.readings[f].depth === "letters")
        yield* inSteps(corpus!.words.keys.length, STEP_EXAMPLES, (word) => corpus!.runs.catchUp(word + 1));
    }
    this.#weights.fit = index;
    const dualsOf = index < foldCount ? unpack(this.#state.folds[index]) : this.#learned;
    yield* inSteps(count, STEP_EXAMPLES, (i) => {
      const duals = dualsOf(i);
      if (duals.length > 0) contribute(this.#weights, this.#exampleAt(i)!, duals, 1);
    });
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
