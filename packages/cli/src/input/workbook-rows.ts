import { readWhole, type Settings } from "@ogive/csv/internal";
import { getOwn, setOwn } from "@ogive/kernel/internal/base";
import { restoreText } from "@ogive/workbook";
import type { InputFlags } from "./flags.js";
import { checkHeap } from "./heap.js";
import { type Input, textInput } from "./input.js";
import type { Source } from "./source.js";
import { mergedRows, openWorkbook } from "./workbook.js";

export async function readWorkbookInput(source: Source, given: Settings, flags: InputFlags): Promise<Input> {
  const { sheet, settings, notes } = await openWorkbook(source, given, flags);
  const table = readWhole<Input["rows"][number]>(sheet.text, settings, checkHeap);
  const { rows, plans, lines } = table;
  for (const { name } of plans.filter(({ type }) => type === "text")) {
    for (const row of rows) {
      const value = getOwn(row, name);
      if (typeof value === "string") setOwn(row, name, restoreText(value));
    }
  }
  for (const { field, from, to } of mergedRows(sheet, plans, lines)) {
    setOwn(rows[to], field, getOwn(rows[to], field) ?? getOwn(rows[from], field));
  }
  return { ...textInput(table), notes: [...notes, ...table.notes], dialect: undefined };
}
