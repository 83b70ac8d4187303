// A sheet is read as the text that it would export, so that titles, headers, totals and gap markers are found as in CSV.
import type { Plan, Settings } from "@ogive/csv/internal";
import { show } from "@ogive/kernel/internal/base";
import { openSheet, type Sheet } from "@ogive/workbook";
import { formatCount } from "../output/numbers.js";
import { ZLIB } from "./codec.js";
import type { InputFlags } from "./flags.js";
import { allBytes, type Source } from "./source.js";

export interface OpenedSheet {
  sheet: Sheet;
  /** For reading the sheet's text. */
  settings: Settings;
  notes: string[];
}

export async function openWorkbook(source: Source, given: Settings, flags: InputFlags): Promise<OpenedSheet> {
  const sheet = await openSheet(await allBytes(source), { name: flags.sheet, decimal: given.decimal, codec: ZLIB });
  const decimal = given.decimal ?? (sheet.hasFractions ? "." : undefined);
  const notes: string[] = [];
  if (flags.sheet === undefined && sheet.otherNames.length > 0) {
    notes.push(
      `Read the sheet ${show(sheet.name)}. --sheet chooses another: ${sheet.otherNames.map(show).join(", ")}.`,
    );
  }
  if (sheet.uncalculated > 0) {
    const remedy = "Save the workbook in a spreadsheet program to store them.";
    notes.push(`The results of ${formatCount(sheet.uncalculated, "formula")} are not in the file. ${remedy}`);
  }
  return { sheet, notes, settings: { ...given, decimal, delimiter: "\t", quote: false, encoding: "utf-8" } };
}

/** A cell merged down over several of the table's rows holds the value of each. This lists them, by place in the table. */
export function* mergedRows(
  { merges }: Sheet,
  plans: readonly Plan[],
  lines: ArrayLike<number>,
): Generator<{ field: string; from: number; to: number }> {
  if (merges.length === 0) return;
  const rows = new Map(Array.from(lines, (line, row) => [line, row]));
  const fields = new Map(plans.map(({ index, name }) => [index, name]));
  for (const { top, bottom, left } of merges) {
    const [from, field] = [rows.get(top), fields.get(left)];
    if (from === undefined || field === undefined) continue;
    for (let to = from + 1; lines[to] <= bottom; to++) yield { field, from, to };
  }
}
