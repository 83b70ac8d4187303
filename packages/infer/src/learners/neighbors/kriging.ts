import type { Table } from "@ogive/kernel/internal/table";
import { knowsFew } from "../../calibration/strata.js";
import { finish, type Steps } from "../../steps.js";
import type { Estimates, Model, NeighborFinder, Neighbors, Query, TrainingSet } from "../learner.js";
import { Neighborhood } from "./neighborhood.js";
import { Space } from "./space.js";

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
  #cells: Float32Array | undefined;
  /** The rows that no longer count, and how many of them the neighbourhood hides. */
  readonly #removed: number[] = [];
  #hidden = 0;
  /** For the final fit and each fold's: the stored rows' residuals in each form, worked out when first needed. */
  readonly #residuals: Float32Array[] = [];

  constructor(state: NeighborState, data: TrainingSet) {
    this.#state = state;
    this.#data = data;
    this.#end = data.rowCount;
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
    const { shuffled, table } = this.#data;
    const inserted = this.#inserted;
    const indexed = inserted.length - (inserted.length % this.#spare);
    if (this.#neighborhood && indexed === this.#indexed) return;
    this.release();
    const rows = new Int32Array(shuffled.length + indexed);
    rows.set(shuffled);
    rows.set(inserted.slice(0, indexed), shuffled.length);
    this.#neighborhood = yield* new Neighborhood(
      this.#data,
      this.#space,
      this.#state.weights,
      table,
      rows,
      this.#spare,
    ).build();
    [this.#indexed, this.#hidden] = [indexed, 0];
  }

  /** The stored rows. */
  #stored(): Neighborhood {
    const [{ length }, inserted] = [this.#data.shuffled, this.#inserted];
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
          new Neighborhood(this.#data, this.#space, this.#state.weights, candidates.table, candidates.rows, 0).build(),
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
    const { target, baseline, table } = this.#data;
    const neighbors = this.find(query);
    const { rows, values, smallNugget, largeNugget } = neighbors;
    if (target.classCount) {
      for (let i = 0; i < values.length; i++) {
        if (values.indexOf(values[i]) < i) continue;
        let [small, large] = [0, 0];
        for (let j = i; j < values.length; j++) {
          if (values[j] !== values[i]) continue;
          small += smallNugget[j];
          large += largeNugget[j];
        }
        out.chance(0, values[i], small);
        out.chance(1, values[i], large);
      }
      return;
    }

    const standard = values.map((value) => target.encode(value, 0));
    let [center, variance] = krige(neighbors, standard, 0, out);
    const own = baseline ? [...baseline.estimate(query.cells, query.completed, query.fold)] : [];
    const isFew = knowsFew(query.cells);
    own.forEach((estimate, form) => {
      // Each neighbour's value, moved along the baseline to where the query lies.
      // A baseline from a field or two is not comparable with those of whole rows, so then the values stay as they are.
      for (let i = 0; i < rows.length && !isFew; i++) {
        const residual = this.#residual(query.candidates?.table ?? table, rows[i], values[i], query.fold, form);
        standard[i] = target.toStandard(estimate + residual, form);
      }
      const corrected = krige(neighbors, standard, 2 + 2 * form, out);
      if (form === 0) center = corrected[0];
      variance = Math.min(variance, corrected[1]);
    });
    out.scatter(center, variance + (baseline?.uncertainty(query.completed) ?? 0));
  }

  #residual(table: Table, row: number, value: number, fold: number, form: number): number {
    const data = this.#data;
    const { length } = data.target.forms;
    const isKept = table === data.table && row < data.rowCount;
    const kept = isKept
      ? (this.#residuals[fold + 1] ??= new Float32Array(data.rowCount * length))
      : new Float32Array(length);
    const at = isKept ? row * length : 0;
    // Zero stands for not yet known. A residual that really is zero is merely worked out again.
    if (kept[at + form] === 0) {
      const cells = data.read(table, row, (this.#cells ??= new Float32Array(data.features.length)));
      const estimates = data.baseline!.estimate(cells, data.complete(table, row, cells), fold);
      for (let k = 0; k < length; k++) kept[at + k] = data.target.encode(value, k) - estimates[k];
    }
    return kept[at + form];
  }

  release(): void {
    this.#neighborhood?.release();
    this.#neighborhood = undefined;
  }
}

/** Gives both estimates from `index` on. Returns the one with the large nugget, and the values' variance about it. */
function krige({ smallNugget, largeNugget }: Neighbors, values: number[], index: number, out: Estimates): number[] {
  let [small, large, variance] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    small += smallNugget[i] * values[i];
    large += largeNugget[i] * values[i];
  }
  for (let i = 0; i < values.length; i++) variance += Math.abs(largeNugget[i]) * (values[i] - large) ** 2;
  out.number(index, small);
  out.number(index + 1, large);
  return [large, variance];
}
