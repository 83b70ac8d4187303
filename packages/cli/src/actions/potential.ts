import { type InputFlags, readInput } from "../input/index.js";
import { programOutputReader, toEnergyCurve } from "../judgement/energy-curve.js";
import { type CurveFlags, fitEnergyCurve } from "../judgement/potential.js";
import { note } from "../output/messages.js";
import { printBlocks, printJson } from "../output/print.js";
import { formatFit, formatRanking } from "./potential/report.js";
import { checkTableFlags, type TableFlags, writeTable } from "./potential/table.js";

type Flags = TableFlags & InputFlags & CurveFlags;

export async function run(file: string, flags: Flags): Promise<void> {
  checkTableFlags(file, flags);
  const input = await readInput(file, flags, programOutputReader(flags));
  input.notes.forEach(note);
  const curve = toEnergyCurve(input, flags, note);
  const { fits, used } = fitEnergyCurve(curve, flags, note);
  const [best] = fits;
  const { type, lammps } = flags;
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
