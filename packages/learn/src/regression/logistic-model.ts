import { dotProduct } from "@ogive/kernel/internal/qr";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { highest, toProbabilities } from "../training/classes.js";
import { checkInRange, readCell, rowReader } from "../training/field.js";
import { loadLabels, loadSummary, save } from "../training/saved.js";
import type { ClassLabel, SavedLearnModel, TrainingSummary } from "../training/types.js";
import { type Analysis, loadAnalysis } from "./analysis.js";
import { type Basis, evaluateTerms, loadBasis } from "./basis.js";
import { type LikelihoodStatistics, loadLikelihood, reportLikelihood } from "./likelihood-statistics.js";
import { asRegression } from "./model.js";
import type { Report } from "./report.js";
import { type Residual, residualsOf } from "./residuals.js";
import { loadTerm } from "./table.js";
import { loadTermTest } from "./term-tests.js";
import type { RegressionModel, RegressionTerm, TermTest } from "./types.js";

/** One line of a logistic model's coefficient table. Its interval is Wald's, as from R's `confint.default`. */
export interface LogisticTerm<Class = ClassLabel> extends RegressionTerm {
  /** The class whose log-odds, against the first class, the term moves. */
  class: Class;
}

/** How well a logistic model fits. */
export interface LogisticStatistics<Class = ClassLabel> extends LikelihoodStatistics {
  /** The reference class, which has no terms, and then the others in sorted order. */
  readonly classes: Class[];
  /** The coefficient table: one run of terms for each class after the first. */
  readonly terms: LogisticTerm<Class>[];
}

/** What `fitLogistic` gives. */
export interface LogisticModel<Class = ClassLabel> extends RegressionModel, LogisticStatistics<Class> {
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
  analysis: Analysis;
  basis: Basis;
  /** The coefficients of the basis, for each class after the first. */
  slopes: number[][];
}

export function coefficientKey(classes: readonly ClassLabel[], label: ClassLabel, name: string): string {
  return classes.length > 2 ? `${label}: ${name}` : name;
}

function report({ summary }: LogisticState): Report {
  const { target, classes, terms } = summary;
  const size = terms.length / (classes.length - 1);
  return {
    title: `Logistic regression of ${target}`,
    tables: classes.slice(1).map((label, k) => ({
      heading: `Log-odds of ${label} against ${classes[0]}`,
      terms: terms.slice(k * size, (k + 1) * size),
    })),
    ratio: "odds ratio",
    ...reportLikelihood(summary, terms.length, "The features tell some rows' class with certainty"),
  };
}

/** With two classes a residual is positive for the later one. With more it has no sign, and is about the row's own class. */
function residualAt(scores: readonly number[], own: number, type: Parameters<Residual>[2]): number {
  const top = scores[highest(scores)];
  const others = scores.reduce((sum, score, k) => (k === own ? sum : sum + Math.exp(score - top)), 0);
  const logOdds = Math.log(others) + (top - scores[own]);
  const sign = scores.length === 2 && own === 0 ? -1 : 1;
  if (type === "response") return sign / (1 + Math.exp(-logOdds));
  if (type === "pearson") return sign * Math.exp(logOdds / 2);
  return sign * Math.sqrt(2 * (Math.max(0, logOdds) + Math.log1p(Math.exp(-Math.abs(logOdds)))));
}

export function logisticModel(state: LogisticState, tests: (() => TermTest[]) | TermTest[]): LogisticModel {
  const { summary, analysis, basis, slopes } = state;
  const { converged, separated, deviance, degreesOfFreedom } = summary;
  const classes = [...summary.classes];
  const target = { name: summary.target, isDate: false, levels: classes };
  const read = rowReader(basis.fields);
  const scoresAt = (caller: string, values: Float64Array): number[] => [
    0,
    ...slopes.map((run) => checkInRange(caller, dotProduct(values, run))),
  ];
  const scores = (caller: string, row: object): number[] => scoresAt(caller, evaluateTerms(basis, read(caller, row)));
  const model: LogisticModel = asRegression(
    {
      ...summary,
      classes: [...classes],
      coefficients: Object.fromEntries(
        summary.terms.map((term) => [coefficientKey(classes, term.class, term.name), term.estimate]),
      ),
      predict: (row: object) => classes[highest(scores("predict", row))],
      probabilities: (row: object) => toProbabilities(classes, scores("probabilities", row)),
      residuals: residualsOf(basis, analysis.weightsField, "deviance", (row, values, type) => {
        const own = classes.indexOf(readCell("residuals", target, row) as ClassLabel);
        return own < 0 ? null : residualAt(scoresAt("residuals", values), own, type);
      }),
      toJSON: () => save("logistic", { ...state, termTests: model.termTests }),
    },
    {
      type: "logistic",
      basis,
      analysis,
      coefficients: slopes.flat(),
      misfit: converged || separated ? deviance : null,
      degreesOfFreedom,
      report: report(state),
    },
    tests,
  );
  return model;
}

export function loadLogistic(saved: SavedReader): LogisticModel {
  const basis = loadBasis(saved.at("basis"));
  const summary = saved.at("summary");
  const classes = loadLabels(summary.at("classes"), 2);
  const loadClassTerm = (term: SavedReader): LogisticTerm => ({
    class: term.at("class").choice(classes),
    ...loadTerm(term),
  });
  const terms = summary.at("terms").list(loadClassTerm, basis.terms.length * (classes.length - 1));
  const statistics = loadLikelihood(
    summary,
    terms.map((term) => coefficientKey(classes, term.class, term.name)),
  );
  const earlier = { terms, df: Infinity, isPenalized: statistics.aic === null };
  return logisticModel(
    {
      summary: { ...loadSummary(summary), classes, terms, ...statistics },
      analysis: loadAnalysis(saved.at("analysis"), terms.length, earlier),
      basis,
      slopes: saved.at("slopes").list((run) => run.numbers(basis.terms.length), classes.length - 1),
    },
    saved.at("termTests").optional((tests) => tests.list(loadTermTest)) ?? [],
  );
}
