import { printable, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { formatNumber, formatPValue } from "@ogive/kernel/internal/text";
import { sandwichInference } from "./analysis.js";
import { type Basis, type BasisField, termName } from "./basis.js";
import { inEveryRun } from "./effects.js";
import { type Internals, internalsOf } from "./model.js";
import { nestedTerms } from "./nesting.js";
import { chiSquared, fTest, waldTest } from "./term-tests.js";
import type { ModelComparison, RegressionModel } from "./types.js";

const CALLER = "compareModels";

type Side = Internals & { model: RegressionModel };

const refusal = (fault: string, remedy: string): RangeError =>
  rangeError("INVALID_ARGUMENT", `${CALLER}: ${fault}. ${remedy}`);

function open(model: RegressionModel, place: string): Side {
  const internals = internalsOf(model);
  if (!internals) {
    const rule = "must be a model from fitLinear, fitLogistic or fitPoisson";
    throw typeError("INVALID_ARGUMENT", `${CALLER}: the ${place} argument ${rule}, but got ${show(model)}.`);
  }
  if (internals.analysis.isPenalized)
    throw refusal(`the ${place} model is penalised, so no test holds`, "Fit it without ridge.");
  if (internals.misfit !== null) return { ...internals, model };
  const fault = internals.type === "linear" ? "has as many terms as rows" : "did not converge";
  throw refusal(`the ${place} model ${fault}`, "Supply more rows, or name fewer features.");
}

/** Whether two models saw the same values of a field, as far as its mean or its levels' shares can tell. */
function looksAlike(a: BasisField, b: BasisField): boolean {
  const isNear = (x: number, y: number, size: number): boolean => Math.abs(x - y) <= 1e-9 * size;
  const [first, second] = [a.levels, b.levels];
  if (first && second) return first.every((level, k) => isNear(a.means[k], b.means[second.indexOf(level)], 1));
  if (first || second) return true;
  const size = Math.max(a.unit, b.unit, Math.abs(a.center));
  return isNear(a.center + a.unit * a.means[1], b.center + b.unit * b.means[1], size);
}

function checkSameRows(smaller: Side, larger: Side): void {
  const [a, b] = [smaller.model, larger.model];
  if (smaller.type !== larger.type) {
    throw refusal(`one model is ${smaller.type} and the other ${larger.type}`, "Fit both with the same function.");
  }
  if (a.target !== b.target)
    throw refusal(`the models predict ${show(a.target)} and ${show(b.target)}`, "Fit both to one target.");
  const remedy = "Fit both to the same rows: those that have every field of the larger model.";
  if (a.rowsUsed !== b.rowsUsed)
    throw refusal(`the models were fitted on different rows, ${a.rowsUsed} and ${b.rowsUsed} of them`, remedy);
  const [first, second] = [smaller.analysis.checksum, larger.analysis.checksum];
  const differs = (field: BasisField): boolean =>
    larger.basis.fields.some((other) => other.name === field.name && !looksAlike(field, other));
  if ((first !== null && second !== null && first !== second) || smaller.basis.fields.some(differs)) {
    throw refusal("the models were fitted on different rows, or with different weights or exposures", remedy);
  }
}

function notNested(smaller: Basis, outside: number, isReversed: boolean): RangeError {
  if (isReversed)
    return refusal(
      "the models are not nested in this order: the first has more terms",
      "Pass the smaller model first.",
    );
  const fault = `the models are not nested: the second lacks the term ${show(termName(smaller.fields, smaller.terms[outside]))}`;
  return refusal(fault, "Add it to the larger model, or compare the two by their aic.");
}

function test(smaller: Side, larger: Side, added: number[]): ModelComparison {
  const { basis, coefficients, degreesOfFreedom } = larger;
  const df = coefficients.length - smaller.coefficients.length;
  const sandwich = sandwichInference(larger.analysis, larger.type === "linear" ? degreesOfFreedom : Infinity);
  if (sandwich) {
    const tested = inEveryRun(added, basis.terms.length, coefficients.length);
    if (tested.length === df && basis.terms[added[0]].length > 0) return waldTest(coefficients, sandwich, tested);
    const fault =
      "with robust or clustered errors, the larger model must add features, powers or interactions, and change nothing else";
    throw refusal(fault, "Fit it with the model's own errors to compare these two.");
  }
  const [before, after] = [smaller.misfit as number, larger.misfit as number];
  if (larger.type !== "linear") return chiSquared("likelihood ratio", Math.max(0, before - after), df);
  const gain = (before / after) ** 2 * smaller.degreesOfFreedom - degreesOfFreedom;
  return fTest(after > 0 ? Math.max(0, gain / df) : null, df, degreesOfFreedom);
}

function describe({ test, statistic, df, denominatorDf, pValue }: ModelComparison): string {
  const name = denominatorDf === null ? `${test} χ²(${df})` : `F(${df}, ${denominatorDf})`;
  return `Nested models: ${name} = ${formatNumber(statistic)}, p ${formatPValue(pValue)}`;
}

/**
 * Tests whether the terms that `larger` adds to `smaller` improve the fit, as R's `anova` does: by F for linear fits,
 * and by the likelihood ratio for the others. If `larger` has robust or clustered errors, the test is Wald's, on those.
 * Throws unless the models are nested and were fitted on the same rows.
 * @example compareModels(fitLinear(cars, { target: "mpg", features: ["weight"] }), fitLinear(cars, { target: "mpg" })).pValue;
 */
export function compareModels(smaller: RegressionModel, larger: RegressionModel): ModelComparison {
  const [first, second] = [open(smaller, "first"), open(larger, "second")];
  checkSameRows(first, second);
  const { outside, added } = nestedTerms(first.basis, second.basis, larger.redundant);
  if (outside >= 0)
    throw notNested(first.basis, outside, nestedTerms(second.basis, first.basis, smaller.redundant).outside < 0);
  if (second.coefficients.length <= first.coefficients.length) {
    throw refusal("the second model adds no term to the first", "Give it another feature, power or interaction.");
  }
  return printable(test(first, second, added), describe);
}
