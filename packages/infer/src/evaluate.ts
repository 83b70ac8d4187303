import { rangeError, show } from "@ogive/kernel/internal/base";
import { createRandom, type Random, shuffleInPlace } from "@ogive/kernel/internal/random";
import { type Column, Table } from "@ogive/kernel/internal/table";
import { accuracy, dealFolds, rSquared } from "@ogive/kernel/internal/validation";
import { turnOf } from "./ensemble/angle.js";
import { cutGaps } from "./learners/series/gaps.js";
import { numberAt } from "./schema/field.js";
import type { TargetModel } from "./ensemble/target-model.js";
import { readSettings } from "./settings.js";
import { Store } from "./store.js";
import type { GuesserOptions, GuessEvaluation } from "./types.js";

/** Testing stops here. The score's standard error is then below 0.004. */
const MAX_TESTED = 20_000;

/** A series with no gaps of its own to go by is hidden in so many blocks. */
const BLOCKS = 20;

/** A copy of the table without some rows, or if a column is `blanked`, with them but without their cells in it. */
function without(table: Table, omitted: Set<number>, blanked?: Column): Table {
  const part = new Table();
  part.setRowCount("evaluate", table.rowCount - (blanked ? 0 : omitted.size));
  for (const column of table.columns) {
    const copy = part.addColumn(column.path);
    for (let row = 0, to = 0; row < table.rowCount; row++) {
      if (!omitted.has(row)) copy.set(to++, column.get(row));
      else if (blanked) copy.set(to++, column === blanked ? null : column.get(row));
    }
  }
  return part;
}

/** The rows that are hidden together. In a series they are blocks as long as its real gaps, since a lone row is all too easy. */
function blocksOf({ outcome, series }: TargetModel, random: Random): number[][] {
  if (!series) return shuffleInPlace([...outcome.rows], random).map((row) => [row]);
  const { timeline, runs } = series;
  const has = new Set(outcome.rows);
  const known = timeline.extend([], 0, timeline.table.rowCount, (row) => has.has(row));
  const usual = Math.max(2, outcome.rows.length / known.filter(Boolean).length / BLOCKS);
  const blocks = cutGaps(known, runs.length > 0 ? runs : [usual], random).map(([{ rows }, start, end]) =>
    rows.slice(start, end),
  );
  return [...blocks, ...outcome.rows.filter((row) => !Number.isFinite(timeline.times[row])).map((row) => [row])];
}

/**
 * Cross-validates a field. Each fold is guessed by a store that learns all anew, types and scales too, from the rest, and
 * is then shown to `inspect`. No more folds are learned once `most` rows are tested.
 */
export function evaluateField(
  store: Store,
  model: TargetModel,
  folds: number,
  most = MAX_TESTED,
  inspect?: (rest: Store) => void,
): GuessEvaluation {
  const { outcome, isNumber, series } = model;
  const { table, settings } = store;
  const { name, column } = outcome.field;
  if (outcome.rows.length < 2) {
    throw rangeError("TOO_FEW_ROWS", `evaluate: only one row has the field ${show(name)}, and it takes two to test.`);
  }
  const random = createRandom(settings.seed);
  const blocks = blocksOf(model, random);
  const tested: number[] = [];
  const answers = new Table();
  answers.setRowCount("evaluate", Math.min(outcome.rows.length, most));
  const guesses = answers.addColumn([name]);
  for (const fold of dealFolds(blocks, Math.min(folds, blocks.length))) {
    if (tested.length >= most) break;
    const heldOut = fold.flat();
    if (series) shuffleInPlace(heldOut, random);
    // The rows of a series stay, as gaps, since they hold its order and its other fields.
    const rest = new Store(settings, without(table, new Set(heldOut), series && column)).recount();
    const guess = rest.guessing(name, series ? rest.table : table, false);
    for (const row of heldOut.slice(0, most - tested.length)) {
      guesses.set(tested.push(row) - 1, guess(row).value as ReturnType<typeof column.get>);
    }
    inspect?.(rest);
    rest.forget(name);
  }

  const count = tested.length;
  const truths = isNumber ? tested.map((row) => outcome.numberAt(row)) : [];
  if (truths.some((truth) => truth !== truths[0])) {
    const unit = outcome.max / 2 - outcome.min / 2;
    const turn = outcome.field.isAngle ? turnOf(outcome.field) / unit : 0;
    const total = (term: (truth: number) => number): number => truths.reduce((sum, truth) => sum + term(truth), 0);
    const radian = (turn * unit) / (2 * Math.PI);
    const mean = turn
      ? radian *
        Math.atan2(
          total((truth) => Math.sin(truth / radian)),
          total((truth) => Math.cos(truth / radian)),
        )
      : total((truth) => truth / count);
    const shortWay = (error: number): number => (turn ? error - turn * Math.round(error / turn) : error);
    const miss = (truth: number, guess: number): number => shortWay(truth / unit - guess / unit);
    const score = rSquared(truths, (i) => numberAt(outcome.field, guesses, i), mean, miss);
    return { metric: "rSquared", score, baseline: 0, tested: count };
  }
  const { levels } = outcome;
  const codes = tested.map((row) => levels.codeAt(column, row));
  const commonest = levels.counts.reduce((best, size, code) => (size > levels.counts[best] ? code : best), 0);
  return {
    metric: "accuracy",
    score: accuracy(codes, (i) => levels.codeAt(guesses, i)),
    baseline: accuracy(codes, () => commonest),
    tested: count,
  };
}

/** A quick score of a field of a table, on about `most` rows, and each other field's share in the guesses. */
export function scoreField(
  table: Table,
  name: string,
  options: GuesserOptions,
  most: number,
): GuessEvaluation & { importance: Map<string, number> } {
  const store = new Store(readSettings("evaluate", options), table).recount();
  let importance: Map<string, number> | undefined;
  const inspect = (rest: Store): unknown => (importance ??= rest.model(name)?.importance());
  return { ...evaluateField(store, store.model(name)!, 5, most, inspect), importance: importance ?? new Map() };
}
