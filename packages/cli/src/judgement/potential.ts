import { digitsFor } from "@ogive/kernel/internal/text";
import { comparePotentials, fitPotential, type PotentialFit, type PotentialType } from "@ogive/potentials";
import { usageError } from "../frame/errors.js";
import { formatCount, formatNumber } from "../output/numbers.js";
import type { ColumnFlags, EnergyCurve } from "./energy-curve.js";
import type { Note } from "./notes.js";

type Bound = [name: string, limits: [number | null, number | null]];

export interface CurveFlags extends ColumnFlags {
  type?: PotentialType;
  asymptote?: number | "fit";
  maxEnergy?: number;
  fix?: Bound[];
  bound?: Bound[];
}

type Points = EnergyCurve["points"];

function readBounds({ fix = [], bound = [] }: CurveFlags): Record<string, Bound[1]> {
  const names = [...fix, ...bound].map(([name]) => name);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice !== undefined) throw usageError(`--fix and --bound name ${twice} twice. Give each parameter once.`);
  return Object.fromEntries([...fix, ...bound]);
}

/** The flag's names that bear on a parameter. Those of the well bear on Lennard-Jones's own. */
const namesOf = (parameter: string): string[] => [parameter, { epsilon: "d0", sigma: "r0" }[parameter] ?? parameter];

function noteDoubts(
  best: PotentialFit,
  used: Points,
  { maxEnergy, weights, fix, bound }: CurveFlags,
  note: Note,
): void {
  const depth = best.asymptote - used.reduce((least, { e }) => Math.min(least, e), Infinity);
  const wall = used.reduce((most, { e }) => Math.max(most, e), -Infinity) - best.asymptote;
  if (wall > 3 * depth && maxEnergy === undefined && weights === undefined) {
    const height = `The wall rises to ${formatNumber(wall / depth, 2)} times the depth of the well, so it rules the fit.`;
    note(`${height} To fit the well, try --max-energy ${formatNumber(depth, 2)}.`);
  }
  if (!best.converged) note(`${best.type} did not converge, so its parameters are not a best fit.`);
  for (const name of best.atBounds) {
    const isAmong = (given: Bound[] = []): boolean => given.some(([other]) => namesOf(name).includes(other));
    if (isAmong(bound)) note(`${name} ended on its bound, so it has no standard error.`);
    else if (!isAmong(fix)) note(`${name} is at the limit of what ${best.type} allows: another form may suit better.`);
  }
  if (best.undetermined.length > 0) note(`The data cannot determine ${best.undetermined.join(", ")}.`);
}

/** The fits, best first, and the points that they rest on, lowest first. */
export function fitEnergyCurve(
  curve: EnergyCurve,
  flags: CurveFlags,
  note: Note,
): { fits: PotentialFit[]; used: Points } {
  const { type, asymptote, maxEnergy } = flags;
  const options = { asymptote, maxEnergy, bounds: readBounds(flags), weights: "weight" as const };
  const fits = type ? [fitPotential(curve.points, { ...options, type })] : comparePotentials(curve.points, options);
  const [best] = fits;

  // A cut at the top of the wall keeps the lowest points.
  const used = curve.points
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => a.e - b.e)
    .slice(0, best.rowsUsed);
  if (best.rowsDropped > 0) {
    const reasons = [maxEnergy !== undefined && "above --max-energy", flags.weights !== undefined && "with no weight"];
    note(`Left out ${formatCount(best.rowsDropped, "point")} ${reasons.filter(Boolean).join(" or ")}.`);
  }
  noteDoubts(best, used, flags, note);
  return { fits, used };
}

const MEANINGS: Record<string, string> = {
  d0: "depth of the well",
  epsilon: "depth of the well",
  r0: "distance of the minimum",
  sigma: "distance at zero energy",
  a: "steepness",
  b: "steepness",
  asymptote: "energy of the separated pair",
};

interface Parameter {
  name: string;
  value: number;
  /** With as many digits as its standard error calls for. */
  estimate: string;
  standardError: string;
  meaning: string;
}

/** A fit's parameters, and then its asymptote if that was fitted. */
export function parametersOf({ potential, standardErrors, asymptote }: PotentialFit): Parameter[] {
  const pairs = Object.entries(potential.toJSON()).filter((entry): entry is [string, number] => entry[0] !== "type");
  if ("asymptote" in standardErrors) pairs.push(["asymptote", asymptote]);
  return pairs.map(([name, value]) => {
    const error = standardErrors[name as "d0"];
    const estimate = formatNumber(value, digitsFor(value, error, 6));
    return { name, value, estimate, standardError: formatNumber(error, 2), meaning: MEANINGS[name] };
  });
}
