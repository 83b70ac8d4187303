import { checkLevel, isMissing, show } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import { type Field, rowReader } from "@ogive/learn/internal";
import type { CommonFlags } from "../frame/command.js";
import { dataError, reword } from "../frame/errors.js";
import { type Input, type InputFlags, readInput, resolveField } from "../input/index.js";
import { freeNames } from "../judgement/extended.js";
import { checkWritable, writeWhole } from "../output/file.js";
import { note, status } from "../output/messages.js";
import { formatCount } from "../output/numbers.js";
import { printJson } from "../output/print.js";
import { writeExtended } from "./labelled.js";
import { noteFields } from "./model-report.js";
import { openPredictor, type Predictor } from "./predict/model.js";

interface Flags extends CommonFlags, InputFlags {
  output?: string;
  level: number;
}

type Row = Record<string, unknown>;

function typeOf({ isDate, levels }: Field): "number" | "date" | "boolean" | "text" {
  if (isDate) return "date";
  return typeof levels?.[0] === "string" ? "text" : typeof levels?.[0] === "boolean" ? "boolean" : "number";
}

/** Reads the table with the model's types, since a few rows of codes would pass for numbers. Gives each needed field's column. */
async function readFor(
  { needs, fields }: Predictor,
  file: string,
  flags: Flags,
): Promise<{ input: Input; sources: string[] }> {
  const readAs: InputFlags["readAs"] = fields.map((field) => [field.name, typeOf(field)]);
  try {
    const input = await readInput(file, { ...flags, readAs: [...readAs, ...(flags.readAs ?? [])] });
    return { input, sources: needs.map((name) => resolveField(input, name)) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "UNKNOWN_FIELD" || !needs.some((name) => message.includes(`column ${show(name)}`))) throw error;
    const all = needs.slice(0, 12).map(show).join(", ") + (needs.length > 12 ? ", ..." : ".");
    throw dataError(`${reword(message)} The model needs ${all}`);
  }
}

function noteUnknowns({ needs, fields }: Predictor, queries: readonly Row[]): void {
  const gaps = queries.filter((row) => needs.some((name) => isMissing(row[name]))).length;
  if (gaps > 0) note(`In ${formatCount(gaps, "row")}, a gap counts as the average of the fitted rows.`);
  for (const field of fields.filter(({ levels }) => levels)) {
    const read = rowReader([field]);
    const unseen = queries.filter((row) => !isMissing(row[field.name]) && Number.isNaN(read("predict", row)[0]));
    const labels = new Set(unseen.map((row) => String(row[field.name])));
    noteFields(
      `In ${formatCount(unseen.length, "row")}, ${show(field.name)} is new to the model, and counts as a gap`,
      [...labels],
    );
  }
}

export async function run(file: string, flags: Flags, modelPath: string): Promise<void> {
  const { output = "-" } = flags;
  const level = checkLevel("predict", flags.level);
  for (const input of [file, modelPath]) checkWritable(output, { input });
  const predictor = await openPredictor(modelPath, level);
  const { input, sources } = await readFor(predictor, file, flags);
  input.notes.forEach(note);

  const queries = input.rows.map((row) =>
    Object.fromEntries(predictor.needs.map((name, j) => [name, readField(row, sources[j])])),
  );
  const added = freeNames(input, predictor.columns);
  const rows = input.rows.map((row, i) => {
    try {
      return { ...row, ...Object.fromEntries(predictor.answer(queries[i]).map((cell, j) => [added[j], cell])) };
    } catch (error) {
      throw dataError(`Line ${input.lines[i]}: ${reword((error as Error).message)}`);
    }
  });
  noteUnknowns(predictor, queries);
  if (!flags.json) await writeExtended(output, input, rows, added);
  else if (output === "-") await printJson(rows);
  else await writeWhole(output, `${JSON.stringify(rows, null, 2)}\n`);
  if (output !== "-")
    status(`Wrote ${formatCount(rows.length, "row")} to ${output}, with the answer in the column ${added[0]}.`);
}
