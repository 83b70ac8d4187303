import type { FieldName } from "@ogive/kernel";
import { solveLogit } from "@ogive/kernel/internal/least-squares";
import { normalQuantile, normalSf } from "@ogive/kernel/internal/special";
import { readClasses } from "../training/classes.js";
import { readTraining } from "../training/read.js";
import type { ClassOf } from "../training/types.js";
import { MAX_TERMS, readFormula, tooManyTerms } from "./formula.js";
import { type LogisticModel, logisticModel } from "./logistic-model.js";
import { prepare } from "./prepare.js";
import { tabulate } from "./table.js";
import type { RegressionOptions } from "./types.js";

const CALLER = "fitLogistic";

/** The deviance of guessing by the classes' shares, or evenly where there is no intercept to learn them. */
function nullDeviance(indexes: Int32Array, classCount: number, intercept: boolean, weights?: Float64Array): number {
  const sums = new Float64Array(classCount);
  for (let i = 0; i < indexes.length; i++) sums[indexes[i]] += weights ? weights[i] : 1;
  const total = sums.reduce((sum, part) => sum + part);
  return sums.reduce((sum, part) => sum + 2 * part * Math.log(intercept ? total / part : classCount), 0);
}

/**
 * Logistic regression of two or more classes on numbers, dates and categories, by Newton's method, with the standard
 * errors and tests of R's `glm`. There is no penalty unless `ridge` asks for one. Rows with a gap are left out. Each
 * step is O(rows · terms²), for up to 2,000 terms over all classes.
 * @example fitLogistic(loans, { target: "repaid" }).probabilities({ income: 40, region: "north" });
 */
export function fitLogistic<Row extends object, Target extends FieldName<Row>>(
  rows: Iterable<Row>,
  options: RegressionOptions<NoInfer<Row>> & { target: Target },
): LogisticModel<ClassOf<Row, Target>> {
  const formula = readFormula(CALLER, options);
  const training = readTraining(CALLER, rows, options);
  const { classes, indexes } = readClasses(CALLER, training);
  const { basis, design, factorization, summary } = prepare(CALLER, training, formula);
  const size = basis.terms.length;
  const later = classes.slice(1);
  if (size * later.length > MAX_TERMS) {
    throw tooManyTerms(CALLER, `${MAX_TERMS} terms: ${size} for each of ${later.length} classes`);
  }
  const { coefficients, spread, ...outcome } = solveLogit(design, indexes, classes.length, factorization);

  const critical = -normalQuantile((1 - formula.level) / 2);
  const runs = later.map((_, k) => coefficients.subarray(k * size, (k + 1) * size));
  const terms = later.flatMap((label, k) => {
    const inference =
      spread && formula.ridge === 0
        ? { spread: spread.slice(k * size, (k + 1) * size), deviation: 1, critical, upperTail: normalSf }
        : null;
    const table = tabulate(CALLER, basis, { high: runs[k], center: 0, unit: 1, inference });
    return table.map((term) => ({ class: label, ...term }));
  });
  const statistics = {
    nullDeviance: nullDeviance(indexes, classes.length, formula.intercept, training.weights),
    aic: formula.ridge === 0 ? outcome.deviance + 2 * coefficients.length : null,
  };
  const slopes = runs.map((run) => Array.from(run));
  const model = logisticModel({ summary: { ...summary, classes, terms, ...outcome, ...statistics }, basis, slopes });
  return model as LogisticModel<ClassOf<Row, Target>>;
}
