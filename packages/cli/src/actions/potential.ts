import {
  comparePotentials,
  fitPotential,
  type PotentialFit,
  type PotentialType,
  toLammpsTable,
} from "@ogive/potentials";
import type { CommonFlags } from "../frame/command.js";
import { dataError, usageError } from "../frame/errors.js";
import type { InputFlags } from "../input/index.js";
import { checkWritable, isSameFile, writeWhole } from "../output/file.js";
import { note, status } from "../output/messages.js";
import { formatCount, formatNumber } from "../output/numbers.js";
import { printBlocks, printJson } from "../output/print.js";
import { type ColumnFlags, type EnergyCurve, readEnergyCurve } from "./potential/read.js";
import { formatFit, formatRanking } from "./potential/report.js";

interface Flags extends CommonFlags, InputFlags, ColumnFlags {
  type?: PotentialType;
  asymptote?: number | "fit";
  maxEnergy?: number;
  lammps?: string;
  tableStart?: number;
  tableEnd?: number;
  tableCount?: number;
}

type Points = EnergyCurve["points"];

function checkTableFlags(file: string, { lammps, plot, json, tableStart, tableEnd, tableCount }: Flags): void {
  if (lammps === undefined) {
    if ((tableStart ?? tableEnd ?? tableCount) === undefined) return;
    throw usageError("The --table flags shape the LAMMPS table. Add --lammps FILE to write one.");
  }
  checkWritable(lammps, { input: file });
  if (lammps === "-" && json) throw usageError("--lammps - and --json both write to standard output. Choose one.");
  if (plot !== undefined && isSameFile(lammps, plot)) throw usageError("--lammps and --plot name the same file.");
}

function noteDoubts(best: PotentialFit, used: Points, { maxEnergy, weights }: Flags): void {
  const depth = best.asymptote - used.reduce((least, { e }) => Math.min(least, e), Infinity);
  const wall = used.reduce((most, { e }) => Math.max(most, e), -Infinity) - best.asymptote;
  if (wall > 3 * depth && maxEnergy === undefined && weights === undefined) {
    const height = `The wall rises to ${formatNumber(wall / depth, 2)} times the depth of the well, so it rules the fit.`;
    note(`${height} To fit the well, try --max-energy ${formatNumber(depth, 2)}.`);
  }
  if (!best.converged) note(`${best.type} did not converge, so its parameters are not a best fit.`);
  for (const name of best.atBounds)
    note(`${name} is at the limit of what ${best.type} allows: another form may suit better.`);
  if (best.undetermined.length > 0) note(`The data cannot determine ${best.undetermined.join(", ")}.`);
}

async function writeTable(
  path: string,
  { potential, converged, type }: PotentialFit,
  used: Points,
  flags: Flags,
): Promise<void> {
  if (!converged) throw dataError(`${type} did not converge, so no table was written.`);
  const start = flags.tableStart ?? used.reduce((least, { r }) => Math.min(least, r), Infinity);
  const end = flags.tableEnd ?? used.reduce((most, { r }) => Math.max(most, r), 0);
  const { tableCount: count = 1000 } = flags;
  const keyword = type.toUpperCase();
  await writeWhole(path, toLammpsTable(potential, { start, end, count, keyword }));
  if (potential.force(start) <= 0)
    note(`The force at ${start} is not repulsive: the table has no wall to keep atoms apart.`);
  if (path !== "-") status(`Wrote ${path}. Use it with "pair_style table spline ${count}" and the keyword ${keyword}.`);
}

export async function run(file: string, flags: Flags): Promise<void> {
  checkTableFlags(file, flags);
  const curve = await readEnergyCurve(file, flags);
  const { type, asymptote, maxEnergy, lammps } = flags;
  const options = { asymptote, maxEnergy, weights: "weight" as const };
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
  if (lammps !== undefined) await writeTable(lammps, best, used, flags);
  if (flags.plot !== undefined) {
    await (await import("../plots/potential.js")).drawPotential(flags.plot, fits, { ...curve, points: used });
  }
  if (flags.json) await printJson({ distance: curve.distance, energy: curve.energy, fits });
  else if (lammps !== "-") await printBlocks(...(type ? [] : formatRanking(fits)), ...formatFit(best));
}
