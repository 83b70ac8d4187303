import { type LammpsTableOptions, type PotentialFit, toLammpsTable } from "@ogive/potentials";
import { planTable, readConversion } from "@ogive/potentials/internal";
import type { CommonFlags } from "../../frame/command.js";
import { dataError, usageError } from "../../frame/errors.js";
import { checkWritable, isSameFile, writeWhole } from "../../output/file.js";
import { note, status } from "../../output/messages.js";
import { formatNumber } from "../../output/numbers.js";

export interface TableFlags extends CommonFlags, Pick<LammpsTableOptions, "units" | "shift"> {
  lammps?: string;
  tableStart?: number;
  tableEnd?: number;
  tableCount?: number;
  lengthUnit?: string;
  energyUnit?: string;
}

/** In depths of the well. A liquid's collisions reach about this high now and then. */
const LOW_WALL = 20;

function unitOptions({ lengthUnit: length, energyUnit: energy, units }: TableFlags): LammpsTableOptions {
  if ((length === undefined) !== (energy === undefined)) {
    throw usageError("Converting the table takes both --length-unit and --energy-unit. Add the other.");
  }
  return { units, ...(length !== undefined && { from: { length, energy } as LammpsTableOptions["from"] }) };
}

/** Refuses, before the fit, a table that could not be written. */
export function checkTableFlags(file: string, flags: TableFlags): void {
  const { lammps, plot, json, tableStart, tableEnd, tableCount, lengthUnit, energyUnit, units, shift } = flags;
  if (lammps === undefined) {
    if ((tableStart ?? tableEnd ?? tableCount ?? lengthUnit ?? energyUnit ?? units ?? shift) === undefined) return;
    throw usageError(
      "The --table flags, the units and --shift shape the LAMMPS table. Add --lammps FILE to write one.",
    );
  }
  readConversion("potential", unitOptions(flags));
  checkWritable(lammps, { input: file });
  if (lammps === "-" && json) throw usageError("--lammps - and --json both write to standard output. Choose one.");
  if (plot !== undefined && isSameFile(lammps, plot)) throw usageError("--lammps and --plot name the same file.");
}

/** Writes a fit's table, which by default ends at `farthest`, the longest distance fitted. */
export async function writeTable(
  path: string,
  { potential, converged, type }: PotentialFit,
  farthest: number,
  flags: TableFlags,
): Promise<void> {
  if (!converged) throw dataError(`${type} did not converge, so no table was written.`);
  const units = unitOptions(flags);
  const end = flags.tableEnd ?? farthest * readConversion("potential", units).length;
  const options = { ...units, start: flags.tableStart, end, count: flags.tableCount, shift: flags.shift };
  const { start, length, count, keyword, style } = planTable(potential, options);
  await writeWhole(path, toLammpsTable(potential, options));
  const height = potential.at(start / length) / -potential.at(potential.r0);
  if (potential.force(start / length) <= 0) {
    note(`The force at ${start} is not repulsive: the table has no wall to keep atoms apart.`);
  } else if (height < LOW_WALL) {
    const wall = height > 0 ? `only ${formatNumber(height, 2)} times the depth of the well` : "still below zero";
    const remedy =
      flags.tableStart === undefined
        ? `${type} rises no higher, so for a hot run choose another --type`
        : "Lower --table-start";
    note(`The table starts where the energy is ${wall}, and LAMMPS stops if atoms come closer. ${remedy}.`);
  }
  const commands = `${style ? `"units ${style}", ` : ""}"pair_style table spline ${count}"`;
  if (path !== "-") status(`Wrote ${path}. Use it with ${commands} and the keyword ${keyword}.`);
}
