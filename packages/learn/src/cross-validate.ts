import type { FieldName } from "@ogive/kernel";
import {
  checkChoice,
  checkInteger,
  checkOptions,
  isMissing,
  printable,
  rangeError,
  roundedText,
  show,
  typeError,
} from "@ogive/kernel/internal/base";
import { notNumbers } from "@ogive/kernel/internal/points";
import { convertNumerals } from "@ogive/kernel/internal/profile";
import { checkSeed, createRandom, shuffleInPlace } from "@ogive/kernel/internal/random";
import { readTable, toArray } from "@ogive/kernel/internal/table";
import { accuracy, dealFolds, rSquared } from "@ogive/kernel/internal/validation";
import { groupByLabel } from "./training/groups.js";
import { checkFieldName } from "./training/options.js";
import { meanAndDeviation } from "./training/scale.js";
import { kindOf, unusableFields } from "./training/usable.js";

/** The options of `crossValidate`. */
export interface CrossValidationOptions<Target, Feature = string> {
  /** The field that the model predicts. */
  target: Target;
  /** The fields to predict it from, which are passed on to `fit`. */
  features?: readonly Feature[];
  /** Into how many parts the rows are dealt. 5 by default. */
  folds?: number;
  /** By default, accuracy for a classifier or a target that is not a number, and R² otherwise. */
  metric?: "accuracy" | "rSquared";
  /** The seed of the deal. */
  seed?: number;
}

/** What `crossValidate` gives. */
export interface CrossValidation {
  /** The share of rows classed rightly, or the share of the target's variance explained. */
  metric: "accuracy" | "rSquared";
  /** The metric over all rows, each predicted by the model that had not seen it. */
  score: number;
  /** The same for always guessing the other folds' commonest class or mean. */
  baseline: number;
  /** The metric in each fold. Null for an R² where the fold's target does not vary. */
  scores: (number | null)[];
  /** How many rows were predicted. */
  rowsUsed: number;
  /** How many rows were left out because they lack the target. */
  rowsDropped: number;
}

const CALLER = "crossValidate";
/** A target with no more values than this is spread evenly over the folds. */
const MAX_STRATA = 100;

/** Deals the rows out in turn, class after class, so that every fold gets its share of each. */
function deal(rows: number[], values: Float64Array, folds: number, seed: number): number[][] {
  const shuffled = shuffleInPlace([...rows], createRandom(seed));
  const groups = groupByLabel(shuffled.map((row) => values[row]));
  const isStratified = groups.length <= Math.min(MAX_STRATA, rows.length / 2);
  return dealFolds(isStratified ? groups.flat().map((at) => shuffled[at]) : shuffled, folds);
}

function commonest(values: readonly unknown[]): unknown {
  return values[groupByLabel(values).reduce((best, group) => (group.length > best.length ? group : best))[0]];
}

function scoreLabels(truths: unknown[], guesses: unknown[]): number {
  return accuracy(truths, (at) => guesses[at]);
}

function scoreNumbers(truths: unknown[], guesses: unknown[]): number | null {
  const { mean, deviation } = meanAndDeviation(Float64Array.from(truths as number[]));
  const miss = (truth: number, guess: number): number => (truth - guess) / deviation;
  return deviation > 0 ? rSquared(truths as number[], (at) => guesses[at] as number, mean, miss) : null;
}

/**
 * Scores a way of fitting on rows that each fit has not seen. `fit` is called once a fold, with the other folds' rows
 * and `{ target, features }`, so it can be a fit function itself or a function of your own that returns a `predict`.
 * @example crossValidate(cars, (rows) => fitLinear(rows, { target: "mpg", degree: 2 }), { target: "mpg" }).score;
 */
export function crossValidate<Row extends object, Target extends FieldName<Row>>(
  rows: Iterable<Row>,
  fit: (
    rows: NoInfer<Row>[],
    options: { target: NoInfer<Target>; features?: readonly FieldName<NoInfer<Row>>[] },
  ) => { predict(row: NoInfer<Row>): unknown },
  options: CrossValidationOptions<Target, FieldName<NoInfer<Row>>>,
): CrossValidation {
  if (typeof fit !== "function") {
    throw typeError("INVALID_ARGUMENT", `${CALLER}: fit must be a function such as fitLinear, but got ${show(fit)}.`);
  }
  checkOptions(CALLER, options, ["target", "features", "folds", "metric", "seed"]);
  const target = checkFieldName(CALLER, "target", options.target);
  const folds = checkInteger(CALLER, "folds", options.folds ?? 5, 2);
  const seed = checkSeed(CALLER, options.seed);
  let metric = checkChoice(CALLER, "metric", options.metric, ["accuracy", "rSquared", undefined] as const);
  const list = toArray(CALLER, rows);
  const tooFew = (count: number): RangeError =>
    rangeError(
      "TOO_FEW_ROWS",
      `${CALLER}: ${folds} folds need as many rows with the target, but there are ${count}. Lower folds.`,
    );
  if (list.length < folds) throw tooFew(list.length);
  const column = readTable(CALLER, list, { only: [target] }).require(CALLER, target);
  if (metric === "rSquared") convertNumerals(column, list.length);
  let kind = kindOf(CALLER, column, list.length, "The target must be of one type throughout.");
  if (kind === "list") throw unusableFields(CALLER, [{ field: target, reason: kind }], "Choose another target.");
  if (kind === "date" || (metric === "rSquared" && kind === "string"))
    throw notNumbers(CALLER, column, "Convert it first.");
  const used = [...list.keys()].filter((row) => !Number.isNaN(column.values[row]));
  if (used.length < folds) throw tooFew(used.length);

  const truths: unknown[][] = [];
  const guesses: unknown[][] = [];
  const naive: unknown[][] = [];
  for (const hand of deal(used, column.values, folds, seed)) {
    const held = new Set(hand);
    const others = used.filter((row) => !held.has(row));
    const model = fit(
      others.map((row) => list[row]),
      { target: options.target, ...(options.features !== undefined && { features: options.features }) },
    );
    if (typeof model?.predict !== "function") {
      throw typeError("INVALID_ARGUMENT", `${CALLER}: fit must return a model with predict, but gave ${show(model)}.`);
    }
    const predictions = hand.map((row) => model.predict(list[row]));
    // Numbers predicted for numerals come from a regression, which has read them as numbers.
    if (!metric && typeof predictions[0] === "number" && convertNumerals(column, list.length)) kind = "number";
    metric ??= kind === "string" || "classes" in model || typeof predictions[0] === "boolean" ? "accuracy" : "rSquared";
    const expected = metric === "rSquared" ? "number" : kind;
    const odd = predictions.findIndex(
      (guess) =>
        typeof guess !== expected ||
        isMissing(guess) ||
        (Math.abs(Number(guess)) === Infinity && expected === "number"),
    );
    if (odd >= 0) {
      const fault = `the model predicted ${show(predictions[odd])} for row ${hand[odd]}`;
      throw typeError("INVALID_VALUE", `${CALLER}: ${fault}, but ${metric} needs a ${expected} there.`);
    }
    const known = others.map((row) => column.get(row));
    const usual =
      metric === "accuracy" ? commonest(known) : meanAndDeviation(Float64Array.from(known as number[])).mean;
    truths.push(hand.map((row) => column.get(row)));
    guesses.push(predictions);
    naive.push(hand.map(() => usual));
  }

  const measure = metric === "accuracy" ? scoreLabels : scoreNumbers;
  const [score, baseline] = [guesses, naive].map((given) => measure(truths.flat(), given.flat()));
  if (score === null || baseline === null) {
    throw rangeError("UNUSABLE_FIELD", `${CALLER}: the target ${show(target)} never varies, so R² has no meaning.`);
  }
  const scores = truths.map((part, fold) => measure(part, guesses[fold]));
  const result: CrossValidation = {
    metric: metric ?? "rSquared",
    score,
    baseline,
    scores,
    rowsUsed: used.length,
    rowsDropped: list.length - used.length,
  };
  const figures = `${metric === "accuracy" ? metric : "R²"} ${roundedText(score, 3)}, against a baseline of ${roundedText(baseline, 3)}`;
  return printable(result, () => `Cross-validation in ${folds} folds of ${result.rowsUsed} rows: ${figures}`);
}
