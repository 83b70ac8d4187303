import { checkChoice, checkInteger, checkOptions, invalidOption, rangeError } from "@ogive/kernel/internal/base";
import { FORMS, POTENTIAL_TYPES, type PotentialType } from "../forms/registry.js";
import { readLimits } from "./bounds.js";
import { type Curve, makeCurve } from "./curve.js";
import { type Points, readPoints } from "./points.js";
import { findOptimum, MAX_ITERATIONS } from "./search.js";
import { summarize } from "./summary.js";
import type { ComparePotentialsOptions, FitPotentialOptions, PartialEnergyPoint, PotentialFit } from "./types.js";
import { checkDepth, checkWell, noWell } from "./well.js";

const OPTIONS = ["asymptote", "maxEnergy", "weights", "bounds", "maxIterations", "seed"];
/** How often the cut at `maxEnergy` may be moved to follow a fitted asymptote. */
const MAX_CUTS = 5;

/** The points at most `maxEnergy` above `level`, measured from it. */
function cut(caller: string, { r, e, rootWeights }: Points, level: number, maxEnergy: number, needed: 3 | 4): Curve {
  const keep = (_: number, i: number): boolean => e[i] - level <= maxEnergy;
  const energies = e.filter(keep).map((energy) => energy - level);
  if (energies.length < needed) {
    const fault = `only ${energies.length} points lie within maxEnergy (${maxEnergy}) of the asymptote (${level})`;
    throw rangeError("TOO_FEW_ROWS", `${caller}: ${fault}, and it takes ${needed}. Raise it, or check the asymptote.`);
  }
  return makeCurve(caller, r.filter(keep), energies, rootWeights.filter(keep), needed);
}

/** Converged fits first, by AICc. Where there are too few points for that, by their squared error. */
function rank(fits: PotentialFit[]): PotentialFit[] {
  const score = fits.every((fit) => fit.aicc !== null) ? "aicc" : "rss";
  return fits.sort((a, b) => Number(b.converged) - Number(a.converged) || a[score]! - b[score]!);
}

/** Fits each form to the very same points, so that they can be compared. */
function fitForms<Point>(
  caller: string,
  types: readonly PotentialType[],
  input: Iterable<Point>,
  options: ComparePotentialsOptions<Point>,
): PotentialFit[] {
  const { asymptote = 0, maxEnergy = Infinity } = options;
  const floats = asymptote === "fit";
  if (!floats && !Number.isFinite(asymptote)) {
    throw invalidOption(caller, "asymptote", 'a finite number or "fit"', asymptote);
  }
  if (typeof maxEnergy !== "number" || Number.isNaN(maxEnergy)) {
    throw invalidOption(caller, "maxEnergy", "a number", maxEnergy);
  }
  const maxIterations = checkInteger(caller, "maxIterations", options.maxIterations ?? MAX_ITERATIONS, 1);
  const forms = types.map((type) => FORMS[type].form);
  const limits = readLimits(caller, forms, options.bounds);
  const points = readPoints(caller, input, options.weights);
  const needed = floats ? 4 : 3;
  const whole = makeCurve(caller, points.r, points.e, points.rootWeights, needed);

  let level = floats ? whole.e[whole.farthest] : asymptote;
  if (!floats) checkDepth(caller, cut(caller, points, level, Infinity, needed), level);
  for (let cuts = 1; ; cuts++) {
    const curve = cut(caller, points, level, maxEnergy, needed);
    if (floats && curve.e[curve.lowest] === curve.e[curve.farthest]) throw noWell(caller, curve);
    const optima = forms.map((form, k) => findOptimum(form, curve, floats, maxIterations, undefined, limits[k]));
    const unfitted = forms.find((_, k) => !optima[k]);
    if (unfitted) {
      const fault = `the bounds leave ${unfitted.type} no well to speak of at these distances`;
      throw rangeError("INVALID_OPTION", `${caller}: ${fault}. Check the units of ${unfitted.names[2]}.`);
    }
    if (!optima.every(({ solution }) => solution.misfit ** 2 < Infinity)) {
      const remedy = "Leave out the top of the wall with maxEnergy, or use larger units.";
      throw rangeError("NOT_FINITE", `${caller}: the squared error is too large to hold in a number. ${remedy}`);
    }
    const closest = optima.reduce((a, b) => (b.deviation < a.deviation ? b : a));
    checkWell(caller, curve, closest, options.asymptote !== undefined);
    const fits = rank(types.map((type, k) => summarize(type, optima[k], curve, level, points.total)));
    level = fits[0].asymptote;
    const kept = points.e.filter((energy) => energy - level <= maxEnergy).length;
    if (kept === curve.r.length || cuts === MAX_CUTS || !fits[0].converged) return fits;
  }
}

/**
 * The least-squares fit of one form to points `{ r, e }` or `[r, e]`, in any units and order. It needs no starting
 * guess. Points with a gap are left out. Throws if the data has no well, or looks like total energies and `asymptote`
 * is not given. O(points).
 *
 * @example
 * const { potential, standardErrors } = fitPotential(points, { type: "Morse", asymptote: -1, maxEnergy: 0.2 });
 */
export function fitPotential<Point extends PartialEnergyPoint | readonly (number | null)[], Type extends PotentialType>(
  points: Iterable<Point>,
  options: FitPotentialOptions<Point, Type>,
): PotentialFit<Type> {
  checkOptions("fitPotential", options, ["type", ...OPTIONS]);
  const spelt = POTENTIAL_TYPES.find((name) => name.toLowerCase() === String(options.type).toLowerCase());
  const type = checkChoice("fitPotential", "type", spelt ?? options.type, POTENTIAL_TYPES);
  return fitForms("fitPotential", [type], points, options)[0] as unknown as PotentialFit<Type>;
}

/**
 * All five forms fitted to the same points, best first by AICc. Fits that did not converge come last. With too few
 * points for AICc, the order is by squared error.
 */
export function comparePotentials<Point extends PartialEnergyPoint | readonly (number | null)[]>(
  points: Iterable<Point>,
  options: ComparePotentialsOptions<Point> = {},
): PotentialFit[] {
  checkOptions("comparePotentials", options, OPTIONS);
  return fitForms("comparePotentials", POTENTIAL_TYPES, points, options);
}
