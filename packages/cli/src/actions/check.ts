import type { FieldType, Suspect } from "@ogive/infer";
import { listRules, readSettings, suspectsIn } from "@ogive/infer/internal";
import { show } from "@ogive/kernel/internal/base";
import { readTable, type Table } from "@ogive/kernel/internal/table";
import type { CommonFlags } from "../frame/command.js";
import { BAD_DATA, usageError } from "../frame/errors.js";
import { type InputFlags, readInput, resolveFields } from "../input/index.js";
import { resolveSeries, type SeriesFlags } from "../judgement/series.js";
import { note } from "../output/messages.js";
import { formatCount, formatDate, formatNumber, formatPercent } from "../output/numbers.js";
import { heading, printBlocks, printJson, remark } from "../output/print.js";
import { formatTable } from "../output/table.js";
import { shorten } from "../output/text.js";

interface Flags extends CommonFlags, InputFlags, SeriesFlags {
  field?: string[];
  minScore: number;
  limit: number;
  strict?: boolean;
  allowRepeats?: boolean;
  ignore?: string[];
  type?: [name: string, type: FieldType][];
  rules: boolean;
  seed?: number;
}

const RULES_SHOWN = 12;
const REPEATS_SHOWN = 5;

/** The rows that equal an earlier one in every field, counted from 1. */
function findRepeatedRows({ columns, rowCount }: Table): { row: number; repeats: number }[] {
  const firsts = new Map<string, number>();
  const repeated: { row: number; repeats: number }[] = [];
  for (let row = 0; row < rowCount; row++) {
    const key = columns
      .map(({ values, tags }) => (Number.isNaN(values[row]) ? "" : `${tags?.[row] ?? 0}:${values[row]}`))
      .join();
    if (firsts.has(key)) repeated.push({ row: row + 1, repeats: firsts.get(key)! + 1 });
    else firsts.set(key, row);
  }
  return repeated;
}

/** Text is quoted, so that a stray space shows. */
function spell(value: unknown): string {
  if (value instanceof Date) return formatDate(value);
  return shorten(typeof value === "object" ? JSON.stringify(value) : show(value), 30);
}

function spellExpected({ expected: { value } }: Suspect): string {
  return typeof value === "number" && String(value).length > 10 ? formatNumber(value) : spell(value);
}

function repeatsSentence(repeated: ReturnType<typeof findRepeatedRows>): string {
  if (repeated.length === 0) return "No row is repeated.";
  const named = repeated.slice(0, REPEATS_SHOWN).map(({ row, repeats }) => `row ${row} repeats row ${repeats}`);
  return `Found ${formatCount(repeated.length, "repeated row")}: ${named.join(", ")}${repeated.length > named.length ? ", and more" : ""}.`;
}

export async function run(file: string, flags: Flags): Promise<void> {
  const input = await readInput(file, flags);
  input.notes.forEach(note);
  const fields = flags.field && resolveFields(input, flags.field);
  const ignore = resolveFields(input, flags.ignore);
  const both = fields?.find((name) => ignore.includes(name));
  if (both !== undefined) throw usageError(`${show(both)} cannot be both judged and ignored.`);
  const settings = readSettings("findSuspects", {
    ...{ ignore, rules: flags.rules, seed: flags.seed },
    types: Object.fromEntries(
      (flags.type ?? []).flatMap(([typed, type]) => resolveFields(input, [typed]).map((name) => [name, type])),
    ),
    ...resolveSeries(input, flags, ignore),
  });
  const table = readTable("findSuspects", input.rows, { ignore });
  const { suspects, store } = suspectsIn(table, settings, fields, flags.minScore);
  const rules = listRules(store.rules().book);
  const repeated = findRepeatedRows(table);
  if (flags.strict && (suspects.length > 0 || (repeated.length > 0 && !flags.allowRepeats)))
    process.exitCode = BAD_DATA;

  if (flags.json) {
    const cells = suspects.map(({ row, expected: { value, confidence, interval }, ...rest }) => ({
      ...{ row: row + 1, line: input.lines[row], ...rest },
      expected: { value, confidence, interval },
    }));
    return printJson({ rows: table.rowCount, rules, repeated, suspects: cells });
  }
  const shown = suspects.slice(0, flags.limit);
  const listed = rules.slice(0, RULES_SHOWN);
  const rows = formatCount(table.rowCount, "row");
  await printBlocks(
    rules.length > 0 &&
      formatTable(
        ["rule", "rows that follow it"],
        listed.map(({ text, support }) => [shorten(text, 100), support]),
      ),
    rules.length > listed.length && remark(`--json lists all ${rules.length} rules.`),
    repeatsSentence(repeated),
    heading(
      suspects.length > 0
        ? `Found ${formatCount(suspects.length, "suspect cell")} in ${rows}.`
        : `No cell looks wrong in ${rows}.`,
    ),
    shown.length > 0 &&
      formatTable(
        ["row", "field", "value", "expected", "chance wrong", "reason"],
        shown.map((cell) => [
          cell.row + 1,
          shorten(cell.field, 30),
          spell(cell.value),
          spellExpected(cell),
          formatPercent(Math.min(0.99, cell.score), 0),
          shorten(cell.reason, 120),
        ]),
      ),
    suspects.length > shown.length && remark(`These are the likeliest ${shown.length}. --limit or --json shows more.`),
  );
}
