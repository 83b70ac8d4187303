import { EXACT_DERIVATIVES, type NonlinearProblem } from "@ogive/kernel/internal/nonlinear";
import type { Branch, Form } from "../forms/form.js";
import type { Curve } from "./curve.js";

/** Puts one branch of a form in the solver's terms. With `floats`, a last parameter shifts the whole curve. */
export function potentialProblem(form: Form, branch: Branch, curve: Curve, floats: boolean): NonlinearProblem {
  const { r, e, rootWeights, lowest } = curve;
  const rows = r.length;
  const size = form.names.length;
  const unit = r[lowest] ** -form.shapePower;
  const lower = [0, 0, branch.lower * unit].slice(0, size);
  const upper = [Infinity, Infinity, branch.upper * unit].slice(0, size);
  if (floats) {
    lower.push(-Infinity);
    upper.push(Infinity);
  }
  const observed = new Float64Array(rows);
  for (let i = 0; i < rows; i++) observed[i] = rootWeights[i] * e[i];
  const slopes = [0, 0, 0, 0];
  return {
    observed,
    lower,
    upper,
    predict(values, out) {
      // A well of no depth or at no distance is a dead end, so the solver is told that it is out of range.
      const shift = values[0] > 0 && values[1] > 0 ? (floats ? values[size] : 0) : NaN;
      const shape = size > 2 ? values[2] : 0;
      for (let i = 0; i < rows; i++) {
        out[i] = rootWeights[i] * (form.energy(r[i], values[0], values[1], shape, slopes) + shift);
      }
    },
    differentiate(values, out) {
      const shape = size > 2 ? values[2] : 0;
      for (let i = 0; i < rows; i++) {
        form.energy(r[i], values[0], values[1], shape, slopes);
        slopes[size] = 1;
        for (let j = 0; j < values.length; j++) out[j * rows + i] = rootWeights[i] * slopes[j];
      }
      return EXACT_DERIVATIVES;
    },
  };
}
