import { dotProduct } from "@ogive/kernel/internal/qr";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { highest, toProbabilities } from "../training/classes.js";
import { checkInRange, rowReader } from "../training/field.js";
import { loadLabels, loadNumberOrNull, loadSummary, save } from "../training/saved.js";
import type { ClassLabel, SavedLearnModel, TrainingSummary } from "../training/types.js";
import { type Basis, evaluateTerms, loadBasis } from "./basis.js";
import { loadTerm } from "./table.js";
import type { RegressionTerm } from "./types.js";

/** One line of a logistic model's coefficient table. Its interval is Wald's, as from R's `confint.default`. */
export interface LogisticTerm<Class = ClassLabel> extends RegressionTerm {
  /** The class whose log-odds, against the first class, the term moves. */
  class: Class;
}

/** How well a logistic model fits. */
export interface LogisticStatistics<Class = ClassLabel> {
  /** The classes in sorted order. The first is the reference, and has no terms. */
  readonly classes: Class[];
  /** The coefficient table: one run of terms for each class after the first. */
  readonly terms: LogisticTerm<Class>[];
  /**
   * Whether the features tell some rows' class with certainty. No best fit exists then: predictions hold, but the
   * estimates are merely large, and no standard errors are claimed. Setting `ridge` gives finite ones.
   */
  readonly separated: boolean;
  /** Whether Newton's method reached the maximum likelihood. */
  readonly converged: boolean;
  /** How many steps it took. */
  readonly iterations: number;
  /** Minus twice the log-likelihood. */
  readonly deviance: number;
  /** The deviance of a model without features. */
  readonly nullDeviance: number;
  /** Akaike's criterion. Null for a penalised fit. */
  readonly aic: number | null;
}

/** What `fitLogistic` gives. */
export interface LogisticModel<Class = ClassLabel> extends TrainingSummary, LogisticStatistics<Class> {
  /** Each term's estimate, keyed by its name. With over two classes, keys read `"class: name"`. */
  readonly coefficients: Record<string, number>;
  /** The likeliest class. A gap or an unseen category counts as the average of the fitted rows. */
  predict(row: object): Class;
  /** The chance of each class, keyed by class. */
  probabilities(row: object): Record<string, number>;
  /** The model as JSON data, for `loadModel`. */
  toJSON(): SavedLearnModel<"logistic">;
}

interface LogisticState {
  summary: TrainingSummary & LogisticStatistics;
  basis: Basis;
  /** The coefficients of the basis, for each class after the first. */
  slopes: number[][];
}

export function logisticModel(state: LogisticState): LogisticModel {
  const { summary, basis, slopes } = state;
  const classes = [...summary.classes];
  const read = rowReader(basis.fields);
  const scores = (caller: string, row: object): number[] => {
    const values = evaluateTerms(basis, read(caller, row));
    return [0, ...slopes.map((run) => checkInRange(caller, dotProduct(values, run)))];
  };
  const keyOf = (term: LogisticTerm): string => (classes.length > 2 ? `${term.class}: ${term.name}` : term.name);
  return {
    ...summary,
    classes: [...classes],
    coefficients: Object.fromEntries(summary.terms.map((term) => [keyOf(term), term.estimate])),
    predict: (row) => classes[highest(scores("predict", row))],
    probabilities: (row) => toProbabilities(classes, scores("probabilities", row)),
    toJSON: () => save("logistic", state),
  };
}

export function loadLogistic(saved: SavedReader): LogisticModel {
  const basis = loadBasis(saved.at("basis"));
  const summary = saved.at("summary");
  const classes = loadLabels(summary.at("classes"), 2);
  const loadClassTerm = (term: SavedReader): LogisticTerm => ({
    class: term.at("class").choice(classes),
    ...loadTerm(term),
  });
  return logisticModel({
    summary: {
      ...loadSummary(summary),
      classes,
      terms: summary.at("terms").list(loadClassTerm, basis.terms.length * (classes.length - 1)),
      separated: summary.at("separated").boolean(),
      converged: summary.at("converged").boolean(),
      iterations: summary.at("iterations").integer(0),
      deviance: summary.at("deviance").number(),
      nullDeviance: summary.at("nullDeviance").number(),
      aic: loadNumberOrNull(summary.at("aic")),
    },
    basis,
    slopes: saved.at("slopes").list((run) => run.numbers(basis.terms.length), classes.length - 1),
  });
}
