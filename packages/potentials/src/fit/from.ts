import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { Form } from "../forms/form.js";
import type { EnergyPoint } from "../types.js";
import { checkValue, makeCurve } from "./curve.js";
import { findOptimum, MAX_ITERATIONS } from "./search.js";
import { checkDepth, checkWell } from "./well.js";

/** Leaves the squared error within about 1e-12 of its least. */
const TOLERANCE = 1e-6;

/** potprox's convergence limits. Only a limit below 1e-6 changes anything, since every fit goes that far. */
export interface PotentialConvergenceSettings {
  /** The limit for the depth. */
  d0Conv?: number;
  /** The limit for the distance of the minimum. */
  r0Conv?: number;
  /** The limit for the parameter `a`. */
  aConv?: number;
  /** The limit for the parameter `b`. */
  bConv?: number;
  /** The same as `bConv`. */
  b0Conv?: number;
}

/** What `from` does for every class. It has no way to report a gap or a failure, so it throws for both. */
export function fitToData(
  form: Form,
  data: readonly EnergyPoint[],
  settings: PotentialConvergenceSettings | undefined,
): Record<string, number> {
  const caller = `${form.type}.from`;
  if (!Array.isArray(data as unknown)) {
    throw typeError("INVALID_ROWS", `${caller}: expected an array of { r, e }, but got ${show(data)}.`);
  }
  const r = new Array<number>(data.length);
  const e = new Array<number>(data.length);
  const ones = new Array<number>(data.length);
  for (let i = 0; i < data.length; i++) {
    r[i] = checkValue(caller, i, "r", data[i]?.r);
    e[i] = checkValue(caller, i, "e", data[i].e);
    ones[i] = 1;
  }
  const curve = makeCurve(caller, r, e, ones, 3);
  checkDepth(caller, curve, 0);
  let tolerance = TOLERANCE;
  for (const limit of settings ? Object.values(settings) : []) if (limit < tolerance) tolerance = Math.max(0, limit);
  const optimum = findOptimum(form, curve, false, MAX_ITERATIONS, tolerance);
  checkWell(caller, curve, optimum, false);
  if (!optimum.solution.converged) {
    const remedy = "Leave out the top of the wall, or try another form.";
    throw rangeError("NOT_CONVERGED", `${caller}: this form has no best fit to the data. ${remedy}`);
  }
  const parameters: Record<string, number> = {};
  form.names.forEach((name, j) => (parameters[name] = optimum.solution.parameters[j]));
  return parameters;
}
