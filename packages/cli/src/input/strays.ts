import { describeStray, type Stray } from "@ogive/csv/internal";
import { dataError } from "../frame/errors.js";
import { shellWord } from "./settings.js";

/** Refuses a column whose one slip would have it modelled as labels. `others` are the command's own ways out. */
export function slipError(name: string, stray: Stray, others: [flag: string, effect: string][]): Error {
  const remedies = [[`--missing=${shellWord(stray.cell.slice(0, 60))}`, "to take such cells as gaps"], ...others];
  const width = Math.max(...remedies.map(([flag]) => flag.length));
  const lines = remedies.map(([flag, effect]) => `\n  ${flag.padEnd(width)}  ${effect}`);
  return dataError(`Column ${describeStray(name, stray)}. Correct the file, or use:${lines.join("")}`);
}
