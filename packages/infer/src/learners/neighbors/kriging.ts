import type { Table } from "@ogive/kernel/internal/table";
import { knowsFew } from "../../calibration/strata.js";
import type { Completed } from "../../encoding/completion.js";
import { finish, type Steps } from "../../steps.js";
import type { Estimates, Model, NeighborFinder, Neighbors, Query, TrainingSet } from "../learner.js";
import { Neighborhood, NEIGHBORS, type Visitor } from "./neighborhood.js";
import { Space } from "./space.js";

/** Past this many rows, the residuals are worked out while indexing, which reads the rows in order and has completed each already. */
const LAZY_ROWS = 50_000;

export interface NeighborState {
  /** The features that are compared, and their weights as learned: by all folds together, and by each. */
  kept: number[];
  weights: Float64Array;
  folds: Float64Array[];
  /** The power to which the weights are raised. */
  contrast: number;
}

/**
 * Weighs the nearest rows by ordinary kriging, with a small nugget and with a large one. For a number it also corrects the
 * baseline, in each form, by kriging its residuals.
 */
export class Kriging implements Model, NeighborFinder {
  readonly priors: number[];
  readonly finder = this;
  readonly #state: NeighborState;
  readonly #data: TrainingSet;
  readonly #space: Space;
  /** The weights at the chosen contrast: the final ones, then each fold's. */
  #weights: Float64Array[] = [];
  #neighborhood: Neighborhood | undefined;
  /** How many rows are in the neighbourhood's tree, and how many have the target. Later ones are scanned one by one. */
  #indexed = 0;
  readonly #inserted: number[] = [];
  #end: number;
  readonly #cells: Float32Array;
  /** The neighbours' values, standardised. */
  readonly #standard = new Float64Array(NEIGHBORS);
  /** The rows that no longer count, and how many of them the neighbourhood hides. */
  readonly #removed: number[] = [];
  #hidden = 0;
  /** For the final fit and each fold's: the stored rows' residuals in each form, and then room for another row's. Zero is not yet known. */
  readonly #residuals: Float32Array[] = [];

  constructor(state: NeighborState, data: TrainingSet) {
    this.#state = state;
    this.#data = data;
    this.#end = data.rowCount;
    this.#cells = new Float32Array(data.features.length);
    this.#space = new Space(data.features, state.kept);
    const { classCount, forms } = data.target;
    const corrections = data.baseline ? 2 * forms.length : 0;
    this.priors = classCount ? [0.6, 0.1] : [0.05, 0.05, ...Array<number>(corrections).fill(0.3 / corrections)];
    this.setContrast(state.contrast);
  }

  /** Raises the weights to a power, and keeps their total. */
  setContrast(contrast: number): void {
    const { weights, folds = [] } = Object.assign(this.#state, { contrast });
    const sum = (values: Float64Array): number => values.reduce((total, value) => total + value);
    this.#weights = [weights, ...folds].map((own) => {
      const flat = own.map((weight) => weight ** contrast);
      const ratio = sum(own) / sum(flat);
      return flat.map((weight) => weight * ratio);
    });
  }

  get weights(): Float64Array {
    const weights = new Float64Array(this.#data.features.length);
    this.#state.kept.forEach((f, k) => (weights[f] = this.#weights[0][k]));
    return weights;
  }

  importance(): Float64Array {
    return this.weights.map((weight, f) => (weight * this.#data.features[f].spread) ** 2);
  }

  absorb(end: number): void {
    const { table, target } = this.#data;
    for (; this.#end < end; this.#end++) if (target.read(table, this.#end) > -Infinity) this.#inserted.push(this.#end);
  }

  forget(row: number): void {
    this.#removed.push(row);
  }

  /** So many rows may wait outside the tree. It balances building anew against scanning them. */
  get #spare(): number {
    const { length } = this.#data.shuffled;
    return Math.ceil(Math.min(length / 4, 16 * Math.sqrt(length)));
  }

  /** Builds the tree. What is in it depends only on the number of rows, and not on when each was taken in. */
  *prepare(): Steps<void> {
    const { shuffled, table, baseline } = this.#data;
    const inserted = this.#inserted;
    const indexed = inserted.length - (inserted.length % this.#spare);
    if (this.#neighborhood && indexed === this.#indexed) return;
    this.release();
    const rows = new Int32Array(shuffled.length + indexed);
    rows.set(shuffled);
    rows.set(inserted.slice(0, indexed), shuffled.length);
    const stored = new Neighborhood(this.#data, this.#space, this.#state.weights, table, rows.length, this.#spare);
    const keep: Visitor = (row, cells, completed) => this.#keepResiduals(table, row, cells, completed, -1);
    this.#neighborhood = yield* stored.build(rows, baseline && rows.length > LAZY_ROWS ? keep : undefined);
    this.#indexed = indexed;
    this.#hidden = 0;
  }

  /** The stored rows. */
  #stored(): Neighborhood {
    const { length } = this.#data.shuffled;
    const inserted = this.#inserted;
    if (!this.#neighborhood || inserted.length >= this.#indexed + this.#spare) finish(this.prepare());
    const stored = this.#neighborhood!;
    while (stored.size < length + inserted.length) stored.add(inserted[stored.size - length]);
    while (this.#hidden < this.#removed.length) stored.hide(this.#removed[this.#hidden++]);
    return stored;
  }

  find(query: Query): Neighbors {
    const { candidates, fold } = query;
    if (query.neighbors) return query.neighbors;
    const among = candidates
      ? finish(
          new Neighborhood(
            this.#data,
            this.#space,
            this.#state.weights,
            candidates.table,
            candidates.rows.length,
            0,
          ).build(candidates.rows),
        )
      : this.#stored();
    query.neighbors = among.search(query, this.#weights[fold + 1]);
    if (candidates) among.release();
    return query.neighbors;
  }

  weigh(query: Query, shares: readonly number[]): number[] {
    const { smallNugget, largeNugget } = this.find(query);
    const share = shares.reduce((sum, own, p) => sum + (p % 2 ? 0 : own), 0);
    return largeNugget.map((weight, i) => share * smallNugget[i] + (1 - share) * weight);
  }

  predict(query: Query, out: Estimates): void {
    const { target, baseline } = this.#data;
    const neighbors = this.find(query);
    if (target.classCount) return vote(neighbors, out);

    const standard = this.#standard;
    const { values } = neighbors;
    for (let i = 0; i < values.length; i++) standard[i] = target.encode(values[i], 0);
    let center = krige(neighbors, standard, 0, out);
    let variance = varianceAbout(center, neighbors, standard);
    if (!baseline) return out.scatter(center, variance);
    // A baseline from a field or two is not comparable with those of whole rows, so then the values stay as they are.
    const isFew = knowsFew(query.cells);
    const estimates = baseline.estimate(query.cells, query.completed, query.fold).slice();
    for (let form = 0; form < estimates.length; form++) {
      if (!isFew) this.#shift(query, estimates[form], form);
      const corrected = krige(neighbors, standard, 2 + 2 * form, out);
      if (form === 0) center = corrected;
      variance = Math.min(variance, varianceAbout(corrected, neighbors, standard));
    }
    out.scatter(center, variance + baseline.uncertainty(query.completed));
  }

  /** Moves each neighbour's value along the baseline, to where the query lies. */
  #shift({ neighbors, candidates, fold }: Query, estimate: number, form: number): void {
    const data = this.#data;
    const { target, rowCount } = data;
    const { length } = target.forms;
    const { rows } = neighbors!;
    const table = candidates?.table ?? data.table;
    const residuals = this.#residualsOf(fold);
    for (let i = 0; i < rows.length; i++) {
      const place = this.#placeOf(table, rows[i]);
      // A residual that really is zero is merely worked out again.
      if (place === rowCount || residuals[place * length + form] === 0) {
        const cells = data.read(table, rows[i], this.#cells);
        this.#keepResiduals(table, rows[i], cells, data.complete(table, rows[i], cells), fold);
      }
      this.#standard[i] = target.toStandard(estimate + residuals[place * length + form], form);
    }
  }

  #placeOf(table: Table, row: number): number {
    const data = this.#data;
    return table === data.table && row < data.rowCount ? row : data.rowCount;
  }

  #residualsOf(fold: number): Float32Array {
    // Held-out queries need most rows' residuals, and a guesser that was only loaded may need very few.
    return (this.#residuals[fold + 1] ??= startResiduals(this.#data, fold, fold >= 0 || this.#residuals.length > 1));
  }

  #keepResiduals(table: Table, row: number, cells: Float32Array, completed: Completed, fold: number): void {
    const { target, baseline } = this.#data;
    const residuals = this.#residualsOf(fold);
    const value = target.read(table, row);
    const place = this.#placeOf(table, row);
    const estimates = baseline!.estimate(cells, completed, fold);
    for (let form = 0; form < estimates.length; form++)
      residuals[place * estimates.length + form] = target.encode(value, form) - estimates[form];
  }

  release(): void {
    this.#neighborhood?.release();
    this.#neighborhood = undefined;
  }
}

/** Room for the rows' residuals. Where the examples are few and are the rows themselves, the baseline has them all at once. */
function startResiduals(
  { rowCount, target, baseline, rows, keptCount }: TrainingSet,
  fold: number,
  isEager: boolean,
): Float32Array {
  const { length } = target.forms;
  const residuals = new Float32Array((rowCount + 1) * length);
  for (let form = 0; form < length && isEager && keptCount > 0; form++) {
    const own = baseline!.residuals(fold)[form];
    for (let i = 0; i < keptCount; i++) residuals[rows[i] * length + form] = own[i];
  }
  return residuals;
}

/** Gives each class the weights of its rows. */
function vote({ values, smallNugget, largeNugget }: Neighbors, out: Estimates): void {
  // There are no more neighbours than a word has bits.
  for (let i = 0, counted = 0; i < values.length; i++) {
    if ((counted >> i) & 1) continue;
    let small = 0;
    let large = 0;
    for (let j = i; j < values.length; j++) {
      if (values[j] !== values[i]) continue;
      small += smallNugget[j];
      large += largeNugget[j];
      counted |= 1 << j;
    }
    out.chance(0, values[i], small);
    out.chance(1, values[i], large);
  }
}

/** Gives both estimates from `index` on. Returns the one with the large nugget. */
function krige({ smallNugget, largeNugget }: Neighbors, values: Float64Array, index: number, out: Estimates): number {
  let small = 0;
  let large = 0;
  for (let i = 0; i < smallNugget.length; i++) {
    small += smallNugget[i] * values[i];
    large += largeNugget[i] * values[i];
  }
  out.number(index, small);
  out.number(index + 1, large);
  return large;
}

function varianceAbout(center: number, { largeNugget }: Neighbors, values: Float64Array): number {
  let variance = 0;
  for (let i = 0; i < largeNugget.length; i++) variance += Math.abs(largeNugget[i]) * (values[i] - center) ** 2;
  return variance;
}
