import { dotProduct } from "@ogive/kernel/internal/qr";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { gammaTails } from "@ogive/kernel/internal/special";
import { formatNumber } from "@ogive/kernel/internal/text";
import { poissonLoss } from "../least-squares/index.js";
import { checkInRange, rowReader } from "../training/field.js";
import { loadNonNegative, loadPositive, loadSummary, save } from "../training/saved.js";
import type { SavedLearnModel, TrainingSummary } from "../training/types.js";
import { type Analysis, loadAnalysis } from "./analysis.js";
import { type Basis, evaluateTerms, loadBasis } from "./basis.js";
import { type LikelihoodStatistics, loadLikelihood, reportLikelihood } from "./likelihood-statistics.js";
import { asRegression } from "./model.js";
import type { Report } from "./report.js";
import { readAmount, residualsOf } from "./residuals.js";
import { loadTerm } from "./table.js";
import { loadTermTest } from "./term-tests.js";
import type { RegressionModel, RegressionTerm, TermTest } from "./types.js";

/** How well a Poisson model fits. Its `aic` is null too if the target is not whole numbers. */
export interface PoissonStatistics extends LikelihoodStatistics {
  /** The field that counts are in proportion to, if one was named. */
  readonly exposure: string | null;
  /** The coefficient table, in logarithms of rate ratios. Its intervals are Wald's. */
  readonly terms: RegressionTerm[];
  /** Pearson's chi-squared over the degrees of freedom. Well above 1, the model's own standard errors are too small. */
  readonly dispersion: number | null;
}

/** What `fitPoisson` gives. */
export interface PoissonModel extends RegressionModel, PoissonStatistics {
  /** Each term's estimate, keyed by its name. */
  readonly coefficients: Record<string, number>;
  /** The expected count. A gap, also in the exposure, or an unseen category counts as the average of the fitted rows. */
  predict(row: object): number;
  /** The expected count for one unit of exposure. */
  rate(row: object): number;
  /** The model as JSON data, for `loadModel`. */
  toJSON(): SavedLearnModel<"poisson">;
}

interface PoissonState {
  summary: TrainingSummary & PoissonStatistics;
  analysis: Analysis;
  basis: Basis;
  slopes: number[];
  meanExposure: number;
}

/** Whether the counts vary more than the model allows, both clearly and enough to widen an interval by a tenth. */
function isOverdispersed({ dispersion, degreesOfFreedom: df }: PoissonStatistics): boolean {
  return dispersion !== null && df > 0 && dispersion > 1.21 && gammaTails(df / 2, (dispersion * df) / 2).upper < 0.01;
}

function report({ summary, analysis }: PoissonState): Report {
  const { target, exposure, terms } = summary;
  const { facts, remarks } = reportLikelihood(
    summary,
    terms.length,
    "The features pick out rows whose counts are all zero",
  );
  facts.push(["dispersion", formatNumber(summary.dispersion, 3)]);
  if (analysis.errorType === "model" && !analysis.isPenalized && isOverdispersed(summary)) {
    remarks.push("The counts vary more than Poisson's law allows, so these errors are too small. Use robust ones.");
  }
  const title = `Poisson regression of ${target}${exposure === null ? "" : ` per unit of ${exposure}`}`;
  return { title, tables: [{ terms }], ratio: "rate ratio", facts, remarks };
}

export function poissonModel(state: PoissonState, tests: (() => TermTest[]) | TermTest[]): PoissonModel {
  const { summary, analysis, basis, slopes, meanExposure } = state;
  const { target, exposure, converged, separated, deviance, degreesOfFreedom } = summary;
  const read = rowReader(basis.fields);
  const rate = (caller: string, row: object): number =>
    Math.exp(dotProduct(evaluateTerms(basis, read(caller, row)), slopes));
  const exposureOf = (caller: string, row: object): number | null =>
    exposure === null ? 1 : readAmount(caller, row, exposure);
  const model: PoissonModel = asRegression(
    {
      ...summary,
      coefficients: Object.fromEntries(summary.terms.map(({ name, estimate }) => [name, estimate])),
      predict: (row: object) =>
        checkInRange("predict", rate("predict", row) * (exposureOf("predict", row) ?? meanExposure)),
      rate: (row: object) => checkInRange("rate", rate("rate", row)),
      residuals: residualsOf(basis, analysis.weightsField, "deviance", (row, values, type) => {
        const [count, amount] = [readAmount("residuals", row, target), exposureOf("residuals", row)];
        if (count === null || !amount) return null;
        const logMean = dotProduct(values, slopes) + Math.log(amount);
        const miss = count - Math.exp(logMean);
        if (type === "deviance") return Math.sign(miss) * Math.sqrt(2 * poissonLoss(count, logMean));
        return type === "pearson" && miss !== 0 ? miss / Math.exp(logMean / 2) : miss;
      }),
      toJSON: () => save("poisson", { ...state, termTests: model.termTests }),
    },
    {
      type: "poisson",
      basis,
      analysis,
      coefficients: slopes,
      misfit: converged || separated ? deviance : null,
      degreesOfFreedom,
      report: report(state),
    },
    tests,
  );
  return model;
}

export function loadPoisson(saved: SavedReader): PoissonModel {
  const basis = loadBasis(saved.at("basis"));
  const summary = saved.at("summary");
  const terms = summary.at("terms").list(loadTerm, basis.terms.length);
  const statistics = loadLikelihood(
    summary,
    terms.map(({ name }) => name),
  );
  return poissonModel(
    {
      summary: {
        ...loadSummary(summary),
        exposure: summary.at("exposure").optional((name) => name.string()),
        terms,
        ...statistics,
        dispersion: summary.at("dispersion").optional(loadNonNegative),
      },
      analysis: loadAnalysis(saved.at("analysis"), terms.length),
      basis,
      slopes: saved.at("slopes").numbers(terms.length),
      meanExposure: loadPositive(saved.at("meanExposure")),
    },
    saved.at("termTests").list(loadTermTest),
  );
}
