import { comparePotentials, fitPotential, type PotentialFit, type PotentialType } from "@ogive/potentials";
import { usageError } from "../frame/errors.js";
import type { InputFlags } from "../input/index.js";
import { note } from "../output/messages.js";
import { formatCount, formatNumber } from "../output/numbers.js";
import { printBlocks, printJson } from "../output/print.js";
import { type ColumnFlags, type EnergyCurve, readEnergyCurve } from "./potential/read.js";
import { formatFit, formatRanking } from "./potential/report.js";
import { checkTableFlags, type TableFlags, writeTable } from "./potential/table.js";

type Bound = [name: string, limits: [number | null, number | null]];

interface Flags extends TableFlags, InputFlags, ColumnFlags {
  type?: PotentialType;
  asymptote?: number | "fit";
  maxEnergy?: number;
  fix?: Bound[];
  bound?: Bound[];
}

type Points = EnergyCurve["points"];

function readBounds({ fix = [], bound = [] }: Flags): Record<string, Bound[1]> {
  const names = [...fix, ...bound].map(([name]) => name);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice !== undefined) throw usageError(`--fix and --bound name ${twice} twice. Give each parameter once.`);
  return Object.fromEntries([...fix, ...bound]);
}

/** The flag's names that bear on a parameter. Those of the well bear on Lennard-Jones's own. */
const namesOf = (parameter: string): string[] => [parameter, { epsilon: "d0", sigma: "r0" }[parameter] ?? parameter];

function noteDoubts(best: PotentialFit, used: Points, { maxEnergy, weights, fix, bound }: Flags): void {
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

export async function run(file: string, flags: Flags): Promise<void> {
  checkTableFlags(file, flags);
  const curve = await readEnergyCurve(file, flags);
  const { type, asymptote, maxEnergy, lammps } = flags;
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
  noteDoubts(best, used, flags);
  if (lammps !== undefined)
    await writeTable(
      lammps,
      best,
      used.reduce((most, { r }) => Math.max(most, r), 0),
      flags,
    );
  if (flags.plot !== undefined) {
    await (await import("../plots/potential.js")).drawPotential(flags.plot, fits, { ...curve, points: used });
  }
  if (flags.json) await printJson({ distance: curve.distance, energy: curve.energy, fits });
  else if (lammps !== "-") await printBlocks(...(type ? [] : formatRanking(fits)), ...formatFit(best));
}
