import { getOwn, show, typeError } from "@ogive/kernel/internal/base";
import { EXACT_DERIVATIVES, type NonlinearProblem, numericalDerivatives } from "@ogive/kernel/internal/nonlinear";
import { byName, type Parameters } from "./parameters.js";
import type { Sample } from "./sample.js";

type Formula<Result> = (row: object, parameters: Record<string, number>) => Result;

/** Puts a user's formula, and its derivatives if they gave them, in the solver's terms. */
export function curveProblem(
  { rows, observed, rootWeights }: Sample,
  { names, start, lower, upper }: Parameters,
  model: Formula<number>,
  gradient: Formula<unknown> | undefined,
): NonlinearProblem {
  const template = byName(names, start);
  // A fresh object each time, in case the model keeps or caches by it.
  function named(values: readonly number[]): Record<string, number> {
    const parameters = { ...template };
    for (let j = 0; j < names.length; j++) parameters[names[j]] = values[j];
    return parameters;
  }

  function predict(values: readonly number[], out: Float64Array): void {
    const parameters = named(values);
    for (let i = 0; i < rows.length; i++) out[i] = rootWeights[i] * model(rows[i], parameters);
  }

  function supplied(values: readonly number[], out: Float64Array): number {
    const parameters = named(values);
    for (let i = 0; i < rows.length; i++) {
      const slopes = Object(gradient!(rows[i], parameters)) as object;
      for (let j = 0; j < names.length; j++) {
        const slope = getOwn(slopes, names[j]);
        if (typeof slope !== "number") {
          const fault = `gradient gives ${show(slope)} for ${show(names[j])}`;
          throw typeError("NOT_A_NUMBER", `fitCurve: ${fault}. It must return a number for each key of start.`);
        }
        out[j * rows.length + i] = rootWeights[i] * slope;
      }
    }
    return EXACT_DERIVATIVES;
  }

  const problem = { observed, lower, upper, predict };
  return { ...problem, differentiate: gradient ? supplied : numericalDerivatives(problem) };
}
