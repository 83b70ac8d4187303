// Draws a row's gaps jointly: one after another, each given those before it, and all held to the table's rules.
import { createRandom } from "@ogive/kernel/internal/random";
import type { Column } from "@ogive/kernel/internal/table";
import { ClassPredictive } from "../calibration/classes.js";
import { NumberPredictive } from "../calibration/numbers.js";
import type { Predictive } from "../calibration/predictive.js";
import type { Ensemble } from "../ensemble/ensemble.js";
import { fallbackGuess } from "../ensemble/few-rows.js";
import type { Gaps } from "../fill/gaps.js";
import { deduce } from "../rules/deduce.js";
import { oneRow, present, toCell } from "../rules/guess.js";
import { origins } from "../rules/origin.js";
import type { Proposal } from "../rules/reconcile.js";
import type { Cells } from "../rules/rule.js";
import { isQuantitative } from "../schema/field.js";
import type { Store } from "../store.js";
import type { Guess } from "../types.js";
import { classSampler, type Draw, listSampler, numberSampler, type Sampler } from "./sampler.js";

type Stored = ReturnType<Column["get"]>;

/** What is believed of one gap, given the row so far. */
interface Belief {
  draw: Draw;
  explain(): Guess;
}

/** Gives what turns a field's predictive distributions into draws. */
function createBelieve(store: Store, name: string, count: number): (predictive: Predictive) => Belief {
  const model = store.model(name)!;
  const random = createRandom(
    [...name].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) >>> 0, store.settings.seed),
  );
  const samplers = new Map<Ensemble, Sampler<never>>();
  const fromList = listSampler(count, random);
  function drawFrom(predictive: Predictive, explain: () => Guess): Draw {
    if (predictive instanceof NumberPredictive || predictive instanceof ClassPredictive) {
      const { ensemble } = predictive.grounds;
      const create = predictive instanceof NumberPredictive ? numberSampler : classSampler;
      if (!samplers.has(ensemble)) samplers.set(ensemble, create(ensemble, count, random));
      return samplers.get(ensemble)!(predictive as never);
    }
    // The closest of a handful of rows would be the same in every imputation.
    const guess = model.training ? explain() : fallbackGuess(model.outcome, model.isNumber);
    return fromList(guess, guess.fallback ? model.outcome.rows.length : guess.neighbors.length);
  }
  return (predictive) => {
    let guess: Guess | undefined;
    const explain = (): Guess => (guess ??= predictive.explain());
    return { draw: drawFrom(predictive, explain), explain };
  };
}

/** For each imputation, the values of each field's gaps. */
export function drawGaps(store: Store, gaps: readonly Gaps[], count: number): unknown[][][] {
  const { table } = store;
  const reconciler = store.rules();
  const { book, bounds } = reconciler;
  const drawn = Array.from({ length: count }, () => gaps.map(({ rows }) => Array<unknown>(rows.length)));
  const believers = new Map(gaps.map(({ field }) => [field, createBelieve(store, field, count)]));
  const isRuled = new Map(
    gaps.map(({ field }) => [
      field,
      book.about(field).length > 0 || (isQuantitative(book.fields.get(field)!) && reconciler.isLimited(field)),
    ]),
  );
  // The fields with fewest gaps go first, having the best models. Names settle ties, so that the order of keys decides nothing.
  const order = [...gaps.keys()].sort(
    (a, b) => gaps[a].rows.length - gaps[b].rows.length || (gaps[a].field < gaps[b].field ? -1 : 1),
  );
  const next = gaps.map(() => 0);
  const scratch = oneRow();
  for (const { path } of table.columns) scratch.addColumn(path);

  for (let row = 0; row < table.rowCount; row++) {
    const open = order.filter((g) => gaps[g].rows[next[g]] === row);
    if (open.length === 0) continue;
    const names = open.map((g) => gaps[g].field);
    for (const column of table.columns) scratch.column(column.name)!.set(0, column.get(row));
    origins.set(scratch, [table, row]);
    const known = book.read(table, row);
    const settled = [...deduce(book, known, bounds).keys()];
    // Imputations that have drawn the same so far share a belief, as all do for the first gap.
    const beliefs = new Map<string, Belief>();

    for (let imputation = 0; imputation < count; imputation++) {
      const values = new Map<string, unknown>();
      const write = (name: string, value: unknown): void => {
        values.set(name, value);
        scratch.column(name)!.set(0, value as Stored);
      };
      const believe = (name: string): Belief => {
        const key = JSON.stringify([name, ...values]);
        if (!beliefs.has(key)) {
          const model = store.model(name)!;
          beliefs.set(
            key,
            believers.get(name)!(values.size > 0 ? model.predict(scratch, 0) : model.predict(table, row)),
          );
        }
        return beliefs.get(key)!;
      };
      const cells: Cells = new Map(known);
      const proposals = new Map<string, Proposal>();
      const propose = (name: string): Proposal => {
        if (!proposals.has(name)) {
          const { draw, explain } = believe(name);
          write(name, draw(imputation));
          proposals.set(name, {
            value: toCell(book, name, values.get(name)),
            width: () => explain().interval?.reduce((low, high) => high - low) ?? 1,
            others: () => explain().distribution.map(([value]) => toCell(book, name, value)),
          });
        }
        return proposals.get(name)!;
      };

      for (const name of settled) write(name, present(book, name, known.get(name)!));
      for (const name of names) {
        if (cells.get(name) !== undefined) continue;
        if (!isRuled.get(name)) {
          write(name, believe(name).draw(imputation));
          continue;
        }
        reconciler.reconcile(name, cells, propose, names);
        deduce(book, cells, bounds);
        for (const [other, cell] of cells) {
          const isNew = cell !== undefined && known.get(other) === undefined;
          if (isNew && proposals.get(other)?.value !== cell) write(other, present(book, other, cell));
        }
      }
      for (const g of open) drawn[imputation][g][next[g]] = values.get(gaps[g].field);
      for (const name of values.keys()) scratch.column(name)!.set(0, table.column(name)!.get(row));
    }
    for (const g of open) next[g]++;
  }
  for (const { field } of gaps) store.forget(field);
  return drawn;
}
