import { createRandom } from "@ogive/kernel/internal/random";
import type { Table } from "@ogive/kernel/internal/table";
import type { Predictive } from "../calibration/predictive.js";
import { Ensemble } from "../ensemble/ensemble.js";
import { type TrainingOptions, TrainingSet } from "../ensemble/training-set.js";
import { Query } from "../learners/learner.js";
import { windowAt } from "../learners/series/window.js";
import { finish } from "../steps.js";
import type { Store } from "../store.js";

/** A field's ensemble, fitted so that it can guess every stored row without having seen that row's value. */
export class CrossFit {
  readonly #ensemble: Ensemble;
  /** One more than each row's example, or 0. A row that is no example is out of every fold, and of the final fit too. */
  readonly #exampleOf: Int32Array;

  constructor(store: Store, options: TrainingOptions) {
    const { encoding, rowCount, settings } = store.snapshot();
    const data = finish(TrainingSet.draw(encoding, options, createRandom(settings.seed)));
    finish((this.#ensemble = new Ensemble(data, settings.seed)).fit());
    this.#exampleOf = new Int32Array(rowCount);
    for (let i = 0; i < data.unmasked; i++) this.#exampleOf[data.rows[i]] = i + 1;
  }

  /** Another field's share in the guesses. */
  importance(name: string): number {
    const { data, state } = this.#ensemble;
    const reads = (f: number): boolean => data.features[f].sources.some((source) => source.name === name);
    return state.importance.reduce((sum, share, f) => sum + (reads(f) ? share : 0), 0);
  }

  /** What is believed of a stored row, whose other cells are read from `table`, if given, and `without` one field. */
  predict(row: number, table?: Table, without?: string): Predictive {
    const { data } = this.#ensemble;
    const { series } = data;
    const cells = data.read(table ?? data.table, row);
    if (without !== undefined)
      data.features.forEach(({ sources }, f) => sources.some(({ name }) => name === without) && (cells[f] = NaN));
    const query = new Query(table ?? data.table, row, cells, data.completion);
    query.fold = data.folds[this.#exampleOf[row] - 1] ?? -1;
    const isKnown = !Number.isNaN(data.outcome.field.column.values[row]);
    if (isKnown) query.hidden = series ? [row] : data.grouping.rowsOf(row);
    if (series) {
      const { track, start } = (query.window = series.windowOf(data.table, row)!);
      const { groups, times } = series.timeline;
      const place = isKnown ? track.rows.indexOf(row, start) : -1;
      if (place >= 0) query.window = windowAt(track, groups[row], times[row], place, place + 1);
    }
    return this.#ensemble.predict(query, data.outcome);
  }

  /** In a series, a row needs a time and another known row in its group. */
  canPredict(row: number): boolean {
    const { series, table } = this.#ensemble.data;
    return !series || (series.windowOf(table, row)?.track.rows.length ?? 0) > 1;
  }

  release(): void {
    this.#ensemble.release();
  }
}
