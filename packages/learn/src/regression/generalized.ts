// What logistic and Poisson fits share.
import { factorDesign, type Family, solveGlm } from "../least-squares/index.js";
import { makeDesign } from "./design.js";
import { listEffects } from "./effects.js";
import { contributions } from "./expansion.js";
import type { Formula } from "./formula.js";
import { chooseInference, type Inference, isUnbounded, withoutNoise } from "./inference.js";
import type { LikelihoodStatistics } from "./likelihood-statistics.js";
import type { Prepared } from "./prepare.js";
import type { Sample } from "./sample.js";
import { tabulate } from "./table.js";
import { likelihoodTermTests, waldTermTests } from "./term-tests.js";
import type { RegressionTerm, TermTest } from "./types.js";

/** The outcomes to fit. */
export interface Outcomes {
  family: Family;
  /** The deviance of the model without features. */
  nullDeviance: number;
  /** Rough scores, whose least-squares fit starts the search. */
  start?: Float64Array;
}

export interface GeneralizedFit {
  /** For each of a row's scores: the basis's coefficients, their table, and the names of the terms that diverge. */
  runs: { slopes: number[]; terms: RegressionTerm[]; diverging: string[] }[];
  statistics: Omit<LikelihoodStatistics, "aic" | "diverging">;
  inference: Inference | null;
  findTests: () => TermTest[];
}

/** Likelihood ratios take a fit for each feature. Past this many operations, a few seconds' worth, Wald's test serves. */
const MAX_REFIT_COST = 1e10;
/** What a row's exponentials and logarithms cost, in the same operations. */
const ROW_COST = 100;

function refitter({ basis, columns, design }: Prepared, outcomes: Outcomes, deviance: number): () => TermTest[] {
  const { family, nullDeviance, start } = outcomes;
  return () =>
    likelihoodTermTests(listEffects(basis), family.runs, (dropped) => {
      const terms = basis.terms.filter((_, j) => !dropped.includes(j));
      if (dropped.length === 0) return deviance;
      if (terms.every((term) => term.length === 0)) return nullDeviance;
      const smaller = makeDesign({ fields: basis.fields, terms }, columns, design.rowCount, design.weights);
      const fit = solveGlm(smaller, family, factorDesign(smaller, 0, start));
      return fit.converged || fit.separated ? fit.deviance : null;
    });
}

export function fitGeneralized(
  caller: string,
  prepared: Prepared,
  outcomes: Outcomes,
  formula: Formula,
  sample: Sample,
): GeneralizedFit {
  const { basis, design, factorization } = prepared;
  const { family, nullDeviance } = outcomes;
  const { coefficients, uncertainty, ...outcome } = solveGlm(design, family, factorization);
  const own = uncertainty && formula.ridge === 0 ? { ...uncertainty, deviation: 1, df: Infinity } : null;
  const inference = own && chooseInference({ matrix: design, family, coefficients }, own, formula, sample.clusters);

  const size = basis.terms.length;
  const directions = uncertainty?.unbounded.map(withoutNoise);
  const runs = Array.from({ length: family.runs }, (_, k) => {
    const high = coefficients.subarray(k * size, (k + 1) * size);
    const terms = tabulate(caller, basis, {
      high,
      center: 0,
      unit: 1,
      inference,
      level: formula.level,
      offset: k * size,
    });
    const along = directions?.map((direction) => direction.subarray(k * size));
    const diverges = outcome.separated ? contributions(basis).map((parts) => !along || isUnbounded(parts, along)) : [];
    return { slopes: Array.from(high), terms, diverging: terms.filter((_, j) => diverges[j]).map(({ name }) => name) };
  });

  const cost = listEffects(basis).length * outcome.iterations * design.rowCount * (coefficients.length ** 2 + ROW_COST);
  const canRefit = inference && formula.errorType === "model" && cost <= MAX_REFIT_COST;
  const degreesOfFreedom = Math.max(0, design.rowCount - coefficients.length);
  return {
    runs,
    statistics: { ...outcome, nullDeviance, degreesOfFreedom },
    inference,
    findTests: canRefit
      ? refitter(prepared, outcomes, outcome.deviance)
      : waldTermTests.bind(null, basis, coefficients, inference),
  };
}
