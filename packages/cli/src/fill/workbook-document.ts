import type { Settings } from "@ogive/csv/internal";
import type { FieldFill } from "@ogive/infer/internal";
import { show } from "@ogive/kernel/internal/base";
import { Column, type Table } from "@ogive/kernel/internal/table";
import { restoreText, type RowEdit } from "@ogive/workbook";
import { memorySource, type Source } from "../input/source.js";
import { mergedRows, openWorkbook } from "../input/workbook.js";
import { openCsv, type PlannedDocument } from "./csv-document.js";
import type { FieldChoices } from "./document.js";
import { filledRows } from "./fills.js";

/** How many of a column's cells are looked at for its style and type. */
const EXAMPLES = 200;

/** The table with the line breaks and tabs of its text put back. */
function withRestoredText(table: Table): Table {
  const restore = (cell: unknown): unknown => (typeof cell === "string" ? restoreText(cell) : cell);
  const columns = table.columns.map((column) => {
    if (column.labels.every((label) => restore(label) === label)) return column;
    const restored = new Column(column.name, column.path, table.rowCount);
    for (let row = 0; row < table.rowCount; row++) restored.set(row, restore(column.get(row)) as string);
    return restored;
  });
  return table.withColumns(columns);
}

function rowsWithValues({ values }: Column, rowCount: number): number[] {
  const rows: number[] = [];
  for (let row = 0; row < rowCount; row++) if (!Number.isNaN(values[row])) rows.push(row);
  return rows;
}

export async function openXlsx(source: Source, given: Settings, choices: FieldChoices): Promise<PlannedDocument> {
  const { sheet, settings, notes } = await openWorkbook(source, given, choices);
  const text = await openCsv(memorySource([sheet.text]), settings, choices);
  const { plans, lines } = text;
  const table = withRestoredText(text.table);
  for (const { field, from, to } of mergedRows(sheet, [...plans.values()], lines)) {
    const column = table.column(field)!;
    if (column.get(to) === null) column.set(to, column.get(from));
  }
  // A remark or a small table to one side would otherwise be repeated down the whole sheet.
  const asides = text.unnamed.filter(
    (name) => 2 * rowsWithValues(table.column(name)!, table.rowCount).length < table.rowCount,
  );
  if (asides.length > 0) {
    notes.push(`Not filled, as they have no name and few cells: ${asides.map(show).join(", ")}.`);
  }

  function* edits(fills: readonly FieldFill[]): Generator<RowEdit> {
    for (const { row, cells } of filledRows(fills)) {
      const spelled = cells.map(({ fill, at }) => {
        const { index, spell, read } = plans.get(fill.field)!;
        const spelling = spell(fill.value(at));
        return { column: index, text: spelling, value: read(spelling) };
      });
      yield { row: lines[row], cells: spelled.sort((a, b) => a.column - b.column) };
    }
  }

  function examples(index: number): number[] {
    const { name } = [...plans.values()].find((plan) => plan.index === index)!;
    const rows = rowsWithValues(table.column(name)!, table.rowCount);
    const step = Math.ceil(rows.length / EXAMPLES);
    return Array.from({ length: Math.ceil(rows.length / step) }, (_, i) => lines[rows[i * step]]);
  }

  return {
    ...{ format: "XLSX", table, lines, plans, strays: text.strays, asWritten: text.asWritten },
    notes: [...notes, ...text.notes],
    sheets: [sheet.name, ...sheet.otherNames],
    takenRows(field) {
      if (asides.includes(field)) return () => true;
      const taken = sheet.takenRows(plans.get(field)!.index);
      return taken.size > 0 ? (row) => taken.has(lines[row]) : undefined;
    },
    async *rewrite(fills) {
      yield await sheet.write(edits(fills), examples);
    },
  };
}
