import { rangeError } from "@ogive/kernel/internal/base";
import type { Curve } from "./curve.js";
import type { Optimum } from "./search.js";

export function noWell(caller: string, { r, lowest }: Curve): RangeError {
  const fault = `the data has no well: the energy is lowest at r = ${r[lowest]}, an end of the range`;
  return rangeError("NO_WELL", `${caller}: ${fault}. Add points on both sides of the minimum.`);
}

function notBindingEnergies(caller: string, { e, farthest }: Curve, asymptote: number): RangeError {
  const fault = `these look like total energies, since they end at ${e[farthest] + asymptote}, not near ${asymptote}`;
  const verb = caller.endsWith(".from") ? "Use fitPotential, and set" : "Set";
  const remedy = `${verb} the asymptote option to the energy of the separated pair, or to "fit".`;
  return rangeError("WRONG_ASYMPTOTE", `${caller}: ${fault}. ${remedy}`);
}

function isLowestAtAnEnd({ r, lowest, nearest, farthest }: Curve): boolean {
  return r[lowest] === r[nearest] || r[lowest] === r[farthest];
}

/** Refuses a curve that never dips below its asymptote, which has been subtracted from it. */
export function checkDepth(caller: string, curve: Curve, asymptote: number): void {
  if (curve.e[curve.lowest] < 0) return;
  throw isLowestAtAnEnd(curve) ? noWell(caller, curve) : notBindingEnergies(caller, curve, asymptote);
}

/**
 * Refuses what a fit would turn into nonsense. Odd data passes if the fit is close, since it then really is such a
 * curve. `isStated` says that the user vouched for the asymptote.
 */
export function checkWell(caller: string, curve: Curve, { solution, deviation }: Optimum, isStated: boolean): void {
  const { r, e, lowest, nearest, farthest } = curve;
  const depth = -e[lowest];
  const rise = e[farthest] + depth;
  if (isLowestAtAnEnd(curve)) {
    // One side of a well will do, if the fit is exact, or follows it closely and turns round near the lowest point.
    const [fittedDepth, length] = solution.parameters;
    const span = Math.max(rise, e[nearest] + depth);
    const isExact = deviation < 1e-6 * depth && solution.parameters.length < r.length;
    const distance = Math.abs(length / r[lowest] - 1);
    const turnsNearby = isExact ? distance < 0.5 : distance < 0.25 && fittedDepth < 1.5 * depth;
    const isClose = span > depth / 3 && deviation < (rise ? 0.1 : 1e-3) * depth;
    if (!(solution.converged && turnsNearby && isClose)) throw noWell(caller, curve);
  }
  if (isStated || !rise || Math.abs(e[farthest]) < depth / 2) return;
  // By the last point, even a Morse well a third as steep as that of H₂ has climbed this share of its depth.
  const leastClimb = Math.expm1((1 - r[farthest] / r[lowest]) / 2) ** 2;
  const staysLow = rise < leastClimb * depth && deviation > 1e-3 * rise;
  if (staysLow || e[farthest] > 0) throw notBindingEnergies(caller, curve, 0);
}
