import { Decoder, readWhole } from "@ogive/csv/internal";
import { isMissing, show } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import { dataError, usageError } from "../frame/errors.js";
import type { Input, InputFlags, TextReader } from "../input/index.js";
import { resolveField } from "../input/names.js";
import { settingsFor } from "../input/settings.js";
import { formatCount } from "../output/numbers.js";
import type { Note } from "./notes.js";
import { tidyProgramOutput } from "./program-output.js";

export interface ColumnFlags {
  distance?: string;
  energy?: string;
  weights?: string;
}

export interface EnergyCurve {
  /** The points that have no gap. */
  points: { r: number; e: number; weight: number }[];
  /** The columns' names. */
  distance: string;
  energy: string;
}

const DISTANCE_NAME = /^(?:r|dist|distance|separation)(?![a-z])/i;
const ENERGY_NAME = /^(?:e|v|u|energy|potential)(?![a-z])/i;

/** Tidies what a program printed before it is read as a table. */
export function programOutputReader(flags: InputFlags): TextReader {
  return (bytes, { voice, encoding }) => {
    const decoder = new Decoder(voice, encoding);
    const { text, delimiter } = tidyProgramOutput(decoder.decode(bytes, true), flags);
    const table = readWhole<Record<string, unknown>>(text, settingsFor({ ...flags, delimiter, encoding: undefined }));
    // Comments have become empty lines, which are nothing to remark on.
    return { ...table, notes: [...decoder.notes, ...table.notes.filter((note) => !note.startsWith("Skipped empty"))] };
  };
}

/** The columns named by flags, or else those with telling names, or else the only two that hold numbers. */
function chooseColumns(input: Input, flags: ColumnFlags): { distance: string; energy: string; weights?: string } {
  const all = input.columns.map((column) => column.name);
  const named = (name: string | undefined): string | undefined => {
    if (name === undefined || all.includes(name)) return name;
    return (/^\d+$/.test(name) && all[Number(name) - 1]) || resolveField(input, name);
  };
  const [givenDistance, givenEnergy, weights] = [flags.distance, flags.energy, flags.weights].map(named);
  const free = all.filter((name) => ![givenDistance, givenEnergy, weights].includes(name));
  const only = (names: string[]): string | undefined => (names.length === 1 ? names[0] : undefined);
  let distance = givenDistance ?? only(free.filter((name) => DISTANCE_NAME.test(name)));
  let energy = givenEnergy ?? only(free.filter((name) => ENERGY_NAME.test(name)));

  const holdsNumbers = (name: string): boolean => input.rows.some((row) => typeof readField(row, name) === "number");
  const others = free.filter((name) => name !== distance && name !== energy);
  const wanted = Number(distance === undefined) + Number(energy === undefined);
  const spare = others.length === wanted ? others : others.filter(holdsNumbers);
  if (spare.length < wanted) {
    const found = all.slice(0, 12).map(show).join(", ");
    throw dataError(`It takes two columns of numbers, distances and energies, but the file has ${found}.`);
  }
  if (wanted > 0 && spare.length > wanted) {
    const flag = [distance === undefined && "--distance", energy === undefined && "--energy"].filter(Boolean);
    const choices = spare.slice(0, 12).map(show).join(", ");
    throw usageError(`Several columns hold numbers: ${choices}. Choose with ${flag.join(" and ")}.`);
  }
  distance ??= spare.shift()!;
  energy ??= spare.shift()!;
  if (distance === energy) throw usageError(`--distance and --energy both name ${show(energy)}. Choose two columns.`);
  return { distance, energy, weights };
}

/** The distances and energies in a table. */
export function toEnergyCurve(input: Input, flags: ColumnFlags, note: Note): EnergyCurve {
  if (input.rows.length === 0) throw dataError("The file has no points. It takes distances and energies at 3 or more.");
  const { distance, energy, weights } = chooseColumns(input, flags);

  const readColumn = (name: string, rule: string, holds: (value: number) => boolean): number[] => {
    const cells = input.rows.map((row) => readField(row, name));
    if (cells.every(isMissing)) throw dataError(`Column ${show(name)} is empty. ${rule}.`);
    const isBad = (cell: unknown): boolean => !isMissing(cell) && !(Number.isFinite(cell) && holds(cell as number));
    // One stray word makes text of a whole column, so the word is named before any number that became text.
    const stray = cells.findIndex((cell) => isBad(cell) && !Number.isFinite(Number(cell)));
    const at = stray >= 0 ? stray : cells.findIndex(isBad);
    if (at < 0) return cells.map((cell) => (isMissing(cell) ? NaN : (cell as number)));
    throw dataError(`Line ${input.lines[at]} has ${show(cells[at])} in column ${show(name)}. ${rule}.`);
  };
  const r = readColumn(distance, "A distance must be a number above zero", (value) => value > 0);
  const e = readColumn(energy, "An energy must be a finite number", () => true);
  const w = weights === undefined ? [] : readColumn(weights, "A weight must be zero or more", (value) => value >= 0);
  const points = r.map((_, i) => ({ r: r[i], e: e[i], weight: w[i] ?? 1 }));
  const complete = points.filter((point) => !Number.isNaN(point.r + point.e + point.weight));
  if (complete.length < points.length)
    note(`Left out ${formatCount(points.length - complete.length, "row")} with a gap.`);
  return { points: complete, distance, energy };
}
