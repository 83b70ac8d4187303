import { createRandom, shuffleInPlace } from "@ogive/kernel/internal/random";
import type { Table } from "@ogive/kernel/internal/table";
import type { Encoder, Source } from "../features/encoder.js";
import { type Committee, learnCommittee, LIGHT, MAX_EXAMPLES } from "../learn/committee.js";
import { encodeExamples } from "../learn/examples.js";
import type { Guess } from "../types.js";
import { ClassJudge } from "./class-judge.js";
import { weighFeatures } from "./importance.js";
import { isSmooth, type Judge, shareOf, type Trial, type Verdict } from "./judge.js";
import { bandOf, blankToBand, lossOf } from "./loss.js";
import { Neighborhood } from "./neighborhood.js";
import { NumberJudge } from "./number-judge.js";
import type { Outcome } from "../schema/outcome.js";

/** The examples' terms are held whole, so a very wide table gets fewer of them. */
const MAX_EXAMPLE_TERMS = 8_000_000;
/** A band of loss is calibrated on just the rows that fit it, if there are this many. */
const MIN_TRIALS = 40;
/** Flatter weights are safer, so they win when they are worse by no more than this many rows' error. */
const FLAT_BONUS = 3;
/** Trees are given up when the first few have this many times the best part's error. */
const HOPELESS = 3;
/** The powers to which the learned weights may be raised. */
const CONTRASTS = [1, 0.55, 0.25];

export interface PredictorOptions {
  /** How many of the outcome's first rows to learn from. */
  count: number;
  isNumber: boolean;
  isLight: boolean;
  seed: number;
}

/** All that is learned to guess one field from one set of features. */
export class Predictor {
  readonly encoder: Encoder;
  readonly #committee: Committee;
  /** Each feature's weight in the distance. */
  readonly weights: Float64Array;
  /** Each feature's share in the guesses. */
  readonly importance: Float64Array;
  /** Each held-out row, and the stored row nearest to it. */
  readonly pairs: [number, number][];
  readonly #outcome: Outcome;
  readonly #table: Table;
  readonly #stored: Source;
  readonly #seed: number;
  readonly #judge: Judge;
  readonly #priors: number[];
  /** The rows that were stored when this was learned, shuffled. The first of them are the examples. */
  readonly #rows: Int32Array;
  /** One for each band of loss, made when first needed. */
  readonly #verdicts: Verdict[] = [];
  #contrast = 1;
  #neighborhood: Neighborhood;
  /** How many rows are in the neighbourhood's tree. Later ones are scanned one by one. */
  #indexed: number;

  constructor(outcome: Outcome, encoder: Encoder, table: Table, { count, isNumber, isLight, seed }: PredictorOptions) {
    this.encoder = encoder;
    this.#outcome = outcome;
    this.#table = table;
    this.#stored = encoder.bind(table);
    this.#seed = seed;
    const random = createRandom(seed);
    this.#rows = shuffleInPlace(new Int32Array(outcome.rows.slice(0, count)), random);
    const sample = this.#rows.subarray(
      0,
      Math.min(isLight ? LIGHT.examples : MAX_EXAMPLES, MAX_EXAMPLE_TERMS / (encoder.termCount + 1)),
    );
    const judge = (this.#judge = isNumber ? new NumberJudge(outcome, sample) : new ClassJudge(outcome.levels, sample));
    const { committee, growForests } = learnCommittee(
      encodeExamples(encoder, this.#stored, sample),
      judge,
      isLight,
      random,
    );
    this.#committee = committee;
    this.#neighborhood = this.#index((this.#indexed = count));

    this.#priors = judge.parts.map(({ prior }) => prior);
    let trials = this.#chooseContrast();
    const errors = judge.errors(trials);
    const forest = judge.parts.findIndex((part) => part.forest);
    // Where the first few trees do far worse than some other part, more of them would cost much and add nothing.
    if (errors[forest] > HOPELESS * Math.min(...errors) + (isNumber ? 0 : 10)) this.#priors[forest] = 0;
    else {
      growForests();
      trials = this.#tryOut(0, trials);
    }
    this.weights = this.#flatten(committee.weights);
    const verdict = judge.calibrate(trials, this.#priors);
    this.importance = weighFeatures(encoder, committee, judge.parts, verdict.shares);
    const fitting = this.#fitting(trials, 0);
    this.#verdicts[0] = fitting.length === trials.length ? verdict : judge.calibrate(fitting, this.#priors);
    this.pairs = trials.map(({ row, evidence }) => [row, evidence.nearby.rows[0]]);
  }

  /**
   * Weights are learned among a few hundred rows, and from few rows they are noisy. Both make them more uneven than is best
   * for the whole table, so ever flatter ones are tried while the neighbours do better for it. Gives the best trials.
   */
  #chooseContrast(): Trial[] {
    let best: { contrast: number; error: number; trials: Trial[] } | undefined;
    // The flattest is for weights that are mostly noise, which those of a large table are not.
    for (const contrast of this.#committee.members.length > 1 ? CONTRASTS : CONTRASTS.slice(0, -1)) {
      this.#contrast = contrast;
      const trials = this.#tryOut(0);
      const error = Math.min(...this.#judge.errors(trials).filter((_, p) => this.#judge.parts[p].kriging));
      if (best && !(error < best.error * (1 + FLAT_BONUS / trials.length))) break;
      best = { contrast, error, trials };
    }
    this.#contrast = best!.contrast;
    return best!.trials;
  }

  /** Learned weights at the chosen contrast, with the same total. */
  #flatten(weights: Float64Array): Float64Array {
    const flat = weights.map((weight) => weight ** this.#contrast);
    const ratio = weights.reduce((sum, weight) => sum + weight) / flat.reduce((sum, weight) => sum + weight);
    return flat.map((weight) => weight * ratio);
  }

  /** How many rows may be inserted before the tree is built anew. It balances that cost against scanning them. */
  get #spare(): number {
    return Math.ceil(Math.min(this.#rows.length / 4, 16 * Math.sqrt(this.#rows.length)));
  }

  #gatherRows(table: Table, rows: Int32Array, spare: number): Neighborhood {
    const { encoder } = this;
    const { members, weights } = this.#committee;
    const column = table.column(this.#outcome.field.name)!;
    return new Neighborhood(encoder, encoder.bind(table), rows, spare, weights, {
      size: this.#judge.noteSize(members.length),
      write: (row, out, at) => this.#judge.note(column, row, encoder.terms, members, out, at),
    });
  }

  #index(count: number): Neighborhood {
    const rows = new Int32Array(count);
    rows.set(this.#rows);
    rows.set(this.#outcome.rows.slice(this.#rows.length, count), this.#rows.length);
    return this.#gatherRows(this.#table, rows, this.#spare);
  }

  /** Takes in rows inserted since. The result depends only on their number, not on when this was called. */
  #absorb(): Neighborhood {
    const { rows } = this.#outcome;
    const indexed = rows.length - ((rows.length - this.#rows.length) % this.#spare);
    if (indexed > this.#indexed) {
      this.#neighborhood.release();
      this.#neighborhood = this.#index((this.#indexed = indexed));
    }
    while (this.#neighborhood.size < rows.length) this.#neighborhood.add(rows[this.#neighborhood.size]);
    return this.#neighborhood;
  }

  /**
   * Guesses each held-out row, blanked to the band, by the member that never saw it and from every other row. `earlier`
   * trials of the same band save searching again.
   */
  #tryOut(band: number, earlier?: Trial[]): Trial[] {
    const { encoder } = this;
    const { members } = this.#committee;
    const isCurrent = this.#neighborhood.size === this.#rows.length;
    const neighborhood = isCurrent ? this.#neighborhood : this.#index(this.#rows.length);
    const positions = neighborhood.positions(members[members.length - 1].end);
    const random = createRandom(this.#seed + band);
    const trials: Trial[] = [];
    members.forEach((member, m) => {
      const weights = this.#flatten(member.weights);
      for (let place = member.start; place < member.end; place++) {
        const row = this.#rows[place];
        encoder.read(this.#stored, row);
        if (band > 0) blankToBand(band, this.importance, encoder.doubt, random);
        encoder.complete();
        const nearby = earlier?.[place].evidence.nearby ?? neighborhood.search(weights, true, positions[place]);
        trials.push({ row, evidence: this.#judge.gather(nearby, encoder.terms, [member], m, this.#priors) });
      }
    });
    if (!isCurrent) neighborhood.release();
    return trials;
  }

  /** The trials whose rows' own gaps do not take them past the band. */
  #fitting(trials: Trial[], band: number): Trial[] {
    const fitting = trials.filter(({ row }) => this.#readBand(this.#stored, row) <= band);
    return fitting.length >= MIN_TRIALS ? fitting : trials;
  }

  #readBand(source: Source, row: number): number {
    this.encoder.read(source, row);
    return bandOf(lossOf(this.importance, this.encoder.doubt));
  }

  #guessFrom(neighborhood: Neighborhood, source: Source, row: number, explain: boolean): Guess | Pick<Guess, "value"> {
    const { encoder } = this;
    const judge = this.#judge;
    const band = this.#readBand(source, row);
    if (!this.#verdicts[band]) {
      this.#verdicts[band] = judge.calibrate(this.#fitting(this.#tryOut(band), band), this.#priors);
      encoder.read(source, row);
    }
    encoder.complete();
    const verdict = this.#verdicts[band];
    const wantsSmooth = explain || shareOf(judge.parts, verdict.shares, isSmooth) > 0;
    const nearby = neighborhood.search(this.weights, wantsSmooth);
    const evidence = judge.gather(nearby, encoder.terms, this.#committee.members, 0, verdict.shares);
    return explain ? verdict.explain(evidence) : { value: verdict.value(evidence) };
  }

  /** Guesses for a row of `source`. Without `explain`, only the value is worked out. */
  guess(source: Source, row: number, explain: boolean): Guess | Pick<Guess, "value"> {
    return this.#guessFrom(this.#absorb(), source, row, explain);
  }

  /** Guesses with neighbours from some `rows` of another table, rather than from the stored rows. */
  guessAmong(source: Source, row: number, table: Table, rows: Int32Array): Guess {
    const neighborhood = this.#gatherRows(table, rows, 0);
    const guess = this.#guessFrom(neighborhood, source, row, true);
    neighborhood.release();
    return guess as Guess;
  }

  release(): void {
    this.#neighborhood.release();
  }
}
