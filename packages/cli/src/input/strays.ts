import type { Stray } from "@ogive/csv/internal";
import { show } from "@ogive/kernel/internal/base";
import { dataError } from "../frame/errors.js";
import { shellWord } from "./settings.js";

const MAX_LISTED = 20;
/** Beside longer flags, what they do would run off the screen. */
const MAX_FLAG_WIDTH = 36;
const MAX_MARKER_LENGTH = 60;

/** Cells such as "<5", "12 kg" and "Inf" say something, so no remedy may make gaps of them. */
const mayMarkGap = (cell: string): boolean =>
  cell.length <= MAX_MARKER_LENGTH && !/\d|∞|^[+-]?inf(?:inity)?$/i.test(cell);

/** The flags that make gaps of some texts, in one column alone. */
export function alsoMissing(name: string, cells: readonly string[]): string {
  return cells.map((cell) => `--also-missing ${shellWord(`${name}=${cell}`)}`).join(" ");
}

export const asType = (name: string, type: string): string => `--type ${shellWord(`${name}=${type}`)}`;

/** Refuses a column whose few slips would have it modelled as labels. `others` are the command's own ways out. */
export function slipError(name: string, stray: Stray, others: [flag: string, effect: string][]): Error {
  const cells = [...new Set([stray.cell, ...(stray.cells ?? [])])];
  const listed = cells.slice(0, MAX_LISTED);
  const more = cells.length > listed.length ? ` and ${cells.length - listed.length} more` : "";
  const rest = cells.length > 1 ? `, and other lines have ${listed.slice(1).map(show).join(", ")}${more}` : "";
  const fault = `Column ${show(name)} holds ${stray.type}s, but line ${stray.line} has ${show(stray.cell)}${rest}.`;

  const markers = listed.filter(mayMarkGap);
  const remedies = [...others];
  const effect =
    markers.length > 1 ? "if those mean that the value is missing" : "if that means that the value is missing";
  const left = markers.length < cells.length ? "; the other cells still need correcting" : "";
  if (markers.length > 0) remedies.unshift([alsoMissing(name, markers), effect + left]);
  const width = Math.max(...remedies.map(([flag]) => flag.length));
  const gap = width > MAX_FLAG_WIDTH ? "\n      " : "  ";
  const lines = remedies.map(
    ([flag, what]) => `\n  ${width > MAX_FLAG_WIDTH ? flag : flag.padEnd(width)}${gap}${what}`,
  );
  return dataError(`${fault} Correct the file${lines.length > 0 ? ", or use:" : "."}${lines.join("")}`);
}
