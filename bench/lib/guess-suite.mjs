// How the guessing tasks are split and scored.
import { fillMissing, Guesser } from "@ogive/infer";

export const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;
const variance = (values) => ((center) => mean(values.map((value) => (value - center) ** 2)))(mean(values));
const holds = ({ interval }, truth) => interval !== undefined && interval[0] <= truth && truth <= interval[1];

/** Five pairs of stored and tested rows. Pair k tests the rows whose index leaves k when divided by 5. */
export const fiveFolds = (rows) =>
  [0, 1, 2, 3, 4].map((fold) => [rows.filter((_, i) => i % 5 !== fold), rows.filter((_, i) => i % 5 === fold)]);

/** The pairs of stored and tested rows for a task of the suite. */
export function splitsOf({ file, target, split, test }, read) {
  const rows = read(file).filter((row) => row[target] != null);
  // The peers cannot read a car's name, so it is withheld here too.
  if (file.endsWith("cars.csv")) for (const row of rows) delete row.name;
  if (test) return [[rows, read(test)]];
  if (split === "last4000") return [[rows.slice(0, -4000), rows.slice(-4000)]];
  return fiveFolds(rows).slice(0, split === "fifth" ? 1 : 5);
}

/** Accuracy or R², pooled over the tested rows, at default settings. */
export function scoreGuesses(splits, target, kind) {
  const pairs = splits.flatMap(([stored, tested]) => {
    const guesser = new Guesser(stored);
    return tested.map(({ [target]: truth, ...known }) => ({ truth, guess: guesser.guess(target, known) }));
  });
  const average = (measure) => mean(pairs.map(({ guess, truth }) => measure(guess, truth)));
  if (kind === "category") {
    return {
      score: average(({ value }, truth) => value === truth),
      confidence: average(({ confidence }) => confidence),
    };
  }
  const score = 1 - average(({ value }, truth) => (value - truth) ** 2) / variance(pairs.map(({ truth }) => truth));
  return { score, coverage: average(holds) };
}

/** The root mean squared error over the filled cells, each column scaled by its true deviation. */
export function scoreFill(holes, truths) {
  const cells = [];
  fillMissing(holes, { onFill: (cell) => cells.push(cell) });
  const gaps = holes.flatMap(Object.values).filter((cell) => cell == null).length;
  if (cells.length !== gaps) throw new Error(`Only ${cells.length} of ${gaps} gaps were filled`);
  const variances = new Map(Object.keys(holes[0]).map((field) => [field, variance(truths.map((row) => row[field]))]));
  const squares = cells.map(({ row, field, value }) => (value - truths[row][field]) ** 2 / variances.get(field));
  return {
    error: Math.sqrt(mean(squares)),
    coverage: mean(cells.map((cell) => holds(cell, truths[cell.row][cell.field]))),
  };
}
