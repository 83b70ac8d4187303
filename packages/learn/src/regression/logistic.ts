import type { FieldName } from "@ogive/kernel";
import { getOwn } from "@ogive/kernel/internal/base";
import { logitFamily } from "../least-squares/index.js";
import { readClasses } from "../training/classes.js";
import type { ClassOf } from "../training/types.js";
import { describeAnalysis } from "./analysis.js";
import { MAX_TERMS, readFormula, tooManyTerms } from "./formula.js";
import { fitGeneralized } from "./generalized.js";
import { coefficientKey, type LogisticModel, logisticModel } from "./logistic-model.js";
import { prepare } from "./prepare.js";
import { putFirst } from "./reference.js";
import { readSample } from "./sample.js";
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
  const sample = readSample(CALLER, rows, options, formula, { hasClasses: true });
  const sorted = readClasses(CALLER, sample);
  const { name } = sample.target;
  const target = { name, levels: sorted.classes, values: sorted.indexes };
  const { levels: classes, values: indexes } = putFirst(CALLER, target, getOwn(formula.reference, name));
  const prepared = prepare(CALLER, sample, formula);
  const size = prepared.basis.terms.length;
  const later = classes.slice(1);
  if (size * later.length > MAX_TERMS) {
    throw tooManyTerms(CALLER, `${MAX_TERMS} terms: ${size} for each of ${later.length} classes`);
  }
  const outcomes = {
    family: logitFamily(indexes, classes.length),
    nullDeviance: nullDeviance(indexes, classes.length, formula.intercept, sample.weights),
  };
  const { runs, statistics, inference, findTests } = fitGeneralized(CALLER, prepared, outcomes, formula, sample);
  const summary = {
    ...prepared.summary,
    classes,
    terms: runs.flatMap(({ terms }, k) => terms.map((term) => ({ class: later[k], ...term }))),
    ...statistics,
    diverging: runs.flatMap(({ diverging }, k) => diverging.map((term) => coefficientKey(classes, later[k], term))),
    aic: formula.ridge === 0 ? statistics.deviance + 2 * size * later.length : null,
  };
  const analysis = describeAnalysis(formula, sample, [sorted.indexes], inference);
  const state = { summary, analysis, basis: prepared.basis, slopes: runs.map(({ slopes }) => slopes) };
  return logisticModel(state, findTests) as LogisticModel<ClassOf<Row, Target>>;
}
