import { rangeError, show } from "@ogive/kernel/internal/base";
import { createRandom, shuffleInPlace } from "@ogive/kernel/internal/random";
import { Table } from "@ogive/kernel/internal/table";
import { numberAt } from "./schema/field.js";
import type { TargetModel } from "./ensemble/target-model.js";
import { Store } from "./store.js";
import type { GuessEvaluation } from "./types.js";

/** Testing stops here. The score's standard error is then below 0.004. */
const MAX_TESTED = 20_000;

function withoutRows(table: Table, omitted: Set<number>): Table {
  const part = new Table();
  part.setRowCount("evaluate", table.rowCount - omitted.size);
  for (const column of table.columns) {
    const copy = part.addColumn(column.path);
    for (let row = 0, to = 0; row < table.rowCount; row++) if (!omitted.has(row)) copy.set(to++, column.get(row));
  }
  return part;
}

/** Cross-validates a field. Each fold is guessed by a store that learns all anew, types and scales too, from the rest. */
export function evaluateField(store: Store, { outcome, isNumber }: TargetModel, folds: number): GuessEvaluation {
  const { table, settings } = store;
  const { name, column } = outcome.field;
  if (outcome.rows.length < 2) {
    throw rangeError("TOO_FEW_ROWS", `evaluate: only one row has the field ${show(name)}, and it takes two to test.`);
  }
  const rows = shuffleInPlace([...outcome.rows], createRandom(settings.seed));
  const foldCount = Math.min(folds, rows.length);
  const tested: number[] = [];
  const answers = new Table();
  answers.setRowCount("evaluate", Math.min(rows.length, MAX_TESTED));
  const guesses = answers.addColumn([name]);
  for (let fold = 0; fold < foldCount && tested.length < MAX_TESTED; fold++) {
    const heldOut = rows.filter((_, i) => i % foldCount === fold);
    const rest = new Store(settings, withoutRows(table, new Set(heldOut))).recount();
    const guess = rest.guessing(name, table, false);
    for (const row of heldOut.slice(0, MAX_TESTED - tested.length)) {
      guesses.set(tested.push(row) - 1, guess(row).value as ReturnType<typeof column.get>);
    }
    rest.forget(name);
  }

  const count = tested.length;
  const truths = isNumber ? tested.map((row) => outcome.numberAt(row)) : [];
  if (truths.some((truth) => truth !== truths[0])) {
    const unit = outcome.max / 2 - outcome.min / 2;
    const mean = truths.reduce((sum, truth) => sum + truth / count, 0);
    const squares = (guess: (i: number) => number): number =>
      truths.reduce((sum, truth, i) => sum + (truth / unit - guess(i) / unit) ** 2, 0);
    const score = 1 - squares((i) => numberAt(outcome.field, guesses, i)) / squares(() => mean);
    return { metric: "rSquared", score, baseline: 0, tested: count };
  }
  const { levels } = outcome;
  const codes = tested.map((row) => levels.codeAt(column, row));
  const commonest = levels.counts.reduce((best, size, code) => (size > levels.counts[best] ? code : best), 0);
  const share = (guess: (i: number) => number): number => codes.filter((code, i) => code === guess(i)).length / count;
  return {
    metric: "accuracy",
    score: share((i) => levels.codeAt(guesses, i)),
    baseline: share(() => commonest),
    tested: count,
  };
}
