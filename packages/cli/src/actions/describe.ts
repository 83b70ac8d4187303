import { getOwn } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import { describe, type FieldSummary, histogram } from "@ogive/stats";
import type { CommonFlags } from "../frame/command.js";
import { dataError } from "../frame/errors.js";
import { type InputFlags, readInput, resolveFields } from "../input/index.js";
import { note } from "../output/messages.js";
import { formatCount, formatPercent, formatterFor } from "../output/numbers.js";
import { heading, printBlocks, printJson } from "../output/print.js";
import { type Cell, formatTable, type TableColumn } from "../output/table.js";
import { shorten } from "../output/text.js";
import type { DescribedField, ReadNumbers } from "../plots/describe.js";

interface Flags extends CommonFlags, InputFlags {
  field?: string[];
  bins?: number;
}

const SPARK_BINS = 10;
const LISTED_VALUES = 3;

function sparkline(values: Float64Array): string {
  const counts = histogram(values, { bins: SPARK_BINS }).map(({ count }) => count);
  const tallest = Math.max(...counts);
  return counts.map((count) => " ▁▂▃▄▅▆▇█"[Math.ceil((8 * count) / tallest)]).join("");
}

const spell = (value: unknown): string => shorten(typeof value === "string" ? value : JSON.stringify(value), 20);

function commonest(summary: DescribedField): string {
  if (summary.type === "mixed") return summary.kinds.map(({ kind, count }) => formatCount(count, kind)).join(", ");
  if (!("top" in summary)) return "";
  const listed = summary.top.slice(0, LISTED_VALUES).map(([value, count]) => `${spell(value)} (${count})`);
  return [...listed, ...(summary.distinct > LISTED_VALUES ? ["…"] : [])].join(", ");
}

function overview(fields: DescribedField[], rowCount: number): string {
  const lines = fields.map((summary): Cell[] => {
    const { field, type, count, missing, distinct } = summary;
    const gaps = [missing, formatPercent(missing / rowCount)].map((value): Cell => ({
      value,
      style: missing > 0 ? "yellow" : "dim",
    }));
    return [field, type === "string" ? "text" : type, count, ...gaps, distinct];
  });
  return formatTable([FIELD, "type", "values", "gaps", "of rows", "distinct"], lines);
}

const FIELD: TableColumn = { title: "field", align: "left" };
const SHAPE: TableColumn = { title: "shape", align: "left" };

function details(fields: DescribedField[], readNumbers: ReadNumbers): (string | false)[] {
  const [numbers, dates, labels]: Cell[][][] = [[], [], []];
  for (const summary of fields) {
    const { field } = summary;
    if (summary.type === "number") {
      const { mean, sampleStandardDeviation, min, q1, median, q3, max } = summary;
      const [center, ...quartiles] = [mean, min, q1, median, q3, max].map(formatterFor(min, max));
      numbers.push([field, center, sampleStandardDeviation, ...quartiles, sparkline(readNumbers(field))]);
    } else if (summary.type === "date") {
      dates.push([field, summary.min, summary.median, summary.max, sparkline(readNumbers(field))]);
    } else if (summary.type !== "empty") labels.push([field, commonest(summary)]);
  }
  return [
    numbers.length > 0 && formatTable([FIELD, "mean", "sd", "min", "25%", "median", "75%", "max", SHAPE], numbers),
    dates.length > 0 && formatTable([FIELD, "earliest", "median", "latest", SHAPE], dates),
    labels.length > 0 && formatTable([FIELD, { title: "commonest", align: "left", maxWidth: 100 }], labels),
  ];
}

export async function run(file: string, flags: Flags): Promise<void> {
  const input = await readInput(file, flags);
  input.notes.forEach(note);
  const { rows, columns } = input;
  if (rows.length === 0) throw dataError("The table has no rows to describe.");
  const names = flags.field ? resolveFields(input, flags.field) : columns.map(({ name }) => name);
  const summaries = describe(rows);
  const empty: FieldSummary = { type: "empty", count: 0, missing: rows.length, distinct: 0 };
  const fields = names.map((field) => ({
    field,
    ...((getOwn(summaries, field) as FieldSummary) ?? empty),
  }));
  const readNumbers: ReadNumbers = (field) =>
    new Float64Array(rows.length).map((_, i) => {
      const value = readField(rows[i], field);
      return value == null || value === "" ? NaN : Number(value);
    });

  const size = `${formatCount(rows.length, "row")}, ${formatCount(fields.length, "field")}`;
  if (flags.plot !== undefined) {
    await (await import("../plots/describe.js")).drawHistograms(flags.plot, fields, readNumbers, size, flags.bins);
  }
  if (flags.json) return printJson({ rows: rows.length, fields });
  await printBlocks(heading(size), overview(fields, rows.length), ...details(fields, readNumbers));
}
