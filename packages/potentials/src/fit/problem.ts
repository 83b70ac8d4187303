import { EXACT_DERIVATIVES, type NonlinearProblem } from "@ogive/kernel/internal/nonlinear";
import type { Branch, Form } from "../forms/form.js";
import type { Curve } from "./curve.js";

/** The least and greatest value of each of a form's parameters. */
export type Limits = readonly (readonly [number, number])[];

/** Puts one branch of a form in the solver's terms. With `floats`, a last parameter shifts the whole curve. */
export function potentialProblem(
  form: Form,
  branch: Branch,
  curve: Curve,
  floats: boolean,
  limits: Limits,
): NonlinearProblem {
  const { r, e, rootWeights, lowest } = curve;
  const rows = r.length;
  const size = form.names.length;
  const unit = form.shapeUnit(r[lowest]);
  const lower = size > 2 ? [0, 0, branch.lower * unit] : [0, 0];
  const upper = size > 2 ? [Infinity, Infinity, branch.upper * unit] : [Infinity, Infinity];
  limits.forEach(([least, greatest], j) => {
    lower[j] = Math.max(lower[j], least);
    upper[j] = Math.min(upper[j], greatest);
  });
  if (floats) {
    lower.push(-Infinity);
    upper.push(Infinity);
  }
  const observed = e.slice();
  for (let i = 0; i < rows; i++) observed[i] *= rootWeights[i];
  const slopes = [0, 0, 0, 0];
  // The derivatives come almost free with the energies, so `predict` keeps them.
  const derivatives = new Array<number>(rows * size);
  return {
    observed,
    lower,
    upper,
    predict(values, out) {
      const depth = values[0];
      const length = values[1];
      // A well of no depth or at no distance is a dead end, so the solver is told that it is out of range.
      const shift = depth > 0 && length > 0 ? (floats ? values[size] : 0) : NaN;
      const shape = size > 2 ? values[2] : 0;
      for (let i = 0; i < rows; i++) {
        const weight = rootWeights[i];
        out[i] = weight * (form.energy(r[i], depth, length, shape, slopes) + shift);
        derivatives[i] = weight * slopes[0];
        derivatives[rows + i] = weight * slopes[1];
        if (size > 2) derivatives[2 * rows + i] = weight * slopes[2];
      }
    },
    differentiate(_, out) {
      for (let i = 0; i < derivatives.length; i++) out[i] = derivatives[i];
      if (floats) out.set(rootWeights, derivatives.length);
      return EXACT_DERIVATIVES;
    },
  };
}
