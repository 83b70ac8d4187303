import { createRandom, type Random, shuffleInPlace } from "@ogive/kernel/internal/random";
import type { Encoder, Source } from "../features/encoder.js";
import { type Committee, learnCommittee, MAX_EXAMPLES } from "../learn/committee.js";
import type { Examples } from "../learn/examples.js";
import { evenWeights } from "../learn/metric.js";
import type { Guess } from "../types.js";
import { ClassJudge } from "./class-judge.js";
import { type Evidence, isSharp, isSmooth, type Judge, shareOf, usesForest, usesTrend, type Verdict } from "./judge.js";
import { Neighborhood } from "./neighborhood.js";
import { NumberJudge } from "./number-judge.js";
import type { Outcome } from "./outcome.js";

/**
 * A query's level is how many of these its loss exceeds: the share of the importance that it does not know. Each level
 * is calibrated apart, on held-out rows that are blanked to match.
 */
const LOSS_LEVELS = [0.08, 0.25, 0.5, 0.75];
/** The examples' terms are held whole, so a very wide table gets fewer of them. */
const MAX_EXAMPLE_TERMS = 8_000_000;

/** All that is learned to guess one field from one set of features. */
export class Predictor {
  readonly encoder: Encoder;
  /** Each feature's share in the guesses. */
  readonly importance: Float64Array;
  readonly committee: Committee;
  readonly #outcome: Outcome;
  readonly #stored: Source;
  readonly #seed: number;
  readonly #judge: Judge;
  /** The rows that were stored when this was learned, shuffled. The first of them are the examples. */
  readonly #rows: Int32Array;
  readonly #verdicts: Verdict[] = [];
  #neighborhood: Neighborhood;
  /** How many rows are in the neighbourhood's tree. Later ones are scanned one by one. */
  #indexed: number;

  /** Learns from the outcome's first `count` rows. */
  constructor(outcome: Outcome, count: number, isNumber: boolean, encoder: Encoder, stored: Source, seed: number) {
    this.encoder = encoder;
    this.#outcome = outcome;
    this.#stored = stored;
    this.#seed = seed;
    const random = createRandom(seed);
    this.#rows = shuffleInPlace(new Int32Array(outcome.rows.slice(0, count)), random);
    const sample = this.#rows.subarray(0, Math.min(MAX_EXAMPLES, MAX_EXAMPLE_TERMS / (encoder.termCount + 1)));
    this.#judge = isNumber ? new NumberJudge(outcome, sample) : new ClassJudge(outcome, sample);
    this.committee = learnCommittee(this.#encode(sample), this.#judge.targets, random);
    this.#neighborhood = this.#index((this.#indexed = count));
    // Until the parts are weighed, the distance alone says what a gap loses.
    this.importance = this.#weighFeatures(undefined);
    this.importance = this.#weighFeatures(this.#verdict(0).shares);
  }

  #encode(sample: Int32Array): Examples {
    const { encoder } = this;
    const points = new Float32Array(sample.length * (encoder.width + 1));
    const terms = new Float64Array(sample.length * encoder.termCount);
    const weights = evenWeights(encoder);
    sample.forEach((row, i) => {
      encoder.readStored(this.#stored, row, weights);
      points.set(encoder.point, i * (encoder.width + 1));
      terms.set(encoder.terms, i * encoder.termCount);
    });
    return { encoder, points, terms };
  }

  /** The rows that may be inserted before the tree is built anew. It balances that cost against scanning them. */
  get #spare(): number {
    return Math.ceil(Math.min(this.#rows.length / 4, 16 * Math.sqrt(this.#rows.length)));
  }

  #index(count: number): Neighborhood {
    const { encoder, committee } = this;
    const rows = new Int32Array(count);
    rows.set(this.#rows);
    rows.set(this.#outcome.rows.slice(this.#rows.length, count), this.#rows.length);
    const visit = (place: number, row: number): void => this.#judge.visit(place, row, encoder.terms, committee.members);
    return new Neighborhood(encoder, this.#stored, rows, this.#spare, committee.weights, visit);
  }

  /** Takes in rows inserted since. The result depends only on their number, not on when this was called. */
  absorb(): void {
    const { rows } = this.#outcome;
    const indexed = rows.length - ((rows.length - this.#rows.length) % this.#spare);
    if (indexed > this.#indexed) {
      this.#neighborhood.release();
      this.#neighborhood = this.#index((this.#indexed = indexed));
    }
    while (this.#neighborhood.size < rows.length) this.#neighborhood.add(rows[this.#neighborhood.size]);
  }

  #weighFeatures(shares: number[] | undefined): Float64Array {
    const { features, termStarts } = this.encoder;
    const { members, weights } = this.committee;
    const importance = new Float64Array(features.length);
    const add = (share: number, amount: (f: number) => number): void => {
      const amounts = importance.map((_, f) => Math.max(0, amount(f)));
      const total = amounts.reduce((sum, value) => sum + value, 1e-300);
      amounts.forEach((value, f) => (importance[f] += (share * value) / total));
    };
    const { parts } = this.#judge;
    const forest = shares ? shareOf(parts, shares, usesForest) : 0;
    const trend = shares ? shareOf(parts, shares, usesTrend) : 0;
    add(Math.max(0.01, 1 - forest - trend), (f) => (weights[f] * features[f].spread) ** 2);
    for (const { trends, forest: trees } of members) {
      add(trend / members.length, (f) => trends[trends.length - 1].effects[f]);
      const gains = (f: number): Float64Array => trees.gains.subarray(termStarts[f], termStarts[f + 1]);
      add(forest / members.length, (f) => gains(f).reduce((sum, gain) => sum + gain, 0));
    }
    const total = importance.reduce((sum, value) => sum + value);
    return importance.map((value) => (total > 0 ? value / total : 1 / features.length));
  }

  /** The share of the importance that the encoder's row does not know. */
  #loss(): number {
    let loss = 0;
    for (let f = 0; f < this.importance.length; f++) loss += this.importance[f] * this.encoder.doubt[f];
    return loss;
  }

  /** Reads a held-out row, blanks features at random until it has lost as much as its level does, and completes it. */
  #readBlanked(row: number, level: number, random: Random): void {
    const { encoder, importance } = this;
    let known = encoder.read(this.#stored, row);
    if (level > 0) {
      const [low, high] = [LOSS_LEVELS[level - 1], LOSS_LEVELS[level] ?? 1];
      const goal = low + (high - low) * random();
      let loss = this.#loss();
      for (const f of shuffleInPlace([...importance.keys()], random)) {
        if (loss >= goal || known === 1) break;
        if (encoder.doubt[f] > 0 || loss + importance[f] > high + 0.02) continue;
        encoder.doubt[f] = 1;
        loss += importance[f];
        known--;
      }
    }
    encoder.complete();
  }

  /** The evidence on each held-out row, from the member that never saw it and from every other row. */
  heldOut(level: number): { evidence: Evidence[]; rows: number[] } {
    const { members } = this.committee;
    const isCurrent = this.#neighborhood.size === this.#rows.length;
    const neighborhood = isCurrent ? this.#neighborhood : this.#index(this.#rows.length);
    const positions = neighborhood.positions(members[members.length - 1].end);
    const random = createRandom(this.#seed + level);
    const everyPart = this.#judge.parts.map(() => 1);
    const evidence = members.flatMap((member, m) =>
      Array.from(this.#rows.subarray(member.start, member.end), (row, i) => {
        this.#readBlanked(row, level, random);
        const nearby = neighborhood.search(member.weights, true, true, positions[member.start + i]);
        return this.#judge.gather(nearby, this.encoder.terms, [member], m, everyPart);
      }),
    );
    if (!isCurrent) neighborhood.release();
    return { evidence, rows: [...this.#rows.subarray(0, evidence.length)] };
  }

  #verdict(level: number): Verdict {
    if (!this.#verdicts[level]) {
      const { evidence, rows } = this.heldOut(level);
      this.#verdicts[level] = this.#judge.calibrate(evidence, rows);
    }
    return this.#verdicts[level];
  }

  /** Guesses for a row of `source`. Without `explain`, only the value is worked out. */
  guess(source: Source, row: number, explain: boolean): Guess | Pick<Guess, "value"> {
    const { encoder, committee } = this;
    const { parts } = this.#judge;
    let level = 0;
    if (encoder.read(source, row) < encoder.features.length) {
      const loss = this.#loss();
      level = LOSS_LEVELS.filter((bound) => loss > bound).length;
      if (!this.#verdicts[level] && this.#verdict(level)) encoder.read(source, row);
      encoder.complete();
    }
    const verdict = this.#verdicts[level];
    const [sharp, smooth] = [isSharp, isSmooth].map((test) => explain || shareOf(parts, verdict.shares, test) > 0);
    const nearby = this.#neighborhood.search(committee.weights, sharp, smooth);
    const evidence = this.#judge.gather(nearby, encoder.terms, committee.members, 0, verdict.shares);
    return explain ? verdict.explain(evidence) : { value: verdict.value(evidence) };
  }

  get shares(): number[] {
    return this.#verdict(0).shares;
  }

  release(): void {
    this.#neighborhood.release();
  }
}
