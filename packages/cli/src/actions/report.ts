import { basename } from "node:path";
import type { CommonFlags } from "../frame/command.js";
import { dataError, usageError } from "../frame/errors.js";
import { readInput, resolveFields } from "../input/index.js";
import { type LearningFlags, reviewInput } from "../input/learning.js";
import { checkWritable, isSameFile, writeWhole } from "../output/file.js";
import { note, startProgress, status } from "../output/messages.js";
import { printJson } from "../output/print.js";
import { declareStrayed, pageOptionsFor, renderReport, surveyTable } from "../report/index.js";

interface ReportFlags extends CommonFlags, LearningFlags {
  output?: string;
  ignore?: string[];
  seed?: number;
}

export async function run(file: string, flags: ReportFlags): Promise<void> {
  const { output = "-", json, seed } = flags;
  if (output === "-" && !json && process.stdout.isTTY) {
    throw usageError("The report is a web page. Name a file for it, as in -o report.html.");
  }
  checkWritable(output, { input: file });
  const input = await readInput(file, flags);
  const ignore = resolveFields(input, flags.ignore);
  const { types, notes, table } = reviewInput(input, flags, ignore, declareStrayed);
  notes.forEach(note);
  if (table.rowCount === 0) throw dataError("The table has no rows to report on.");
  if (table.columns.length === 0) throw dataError("The table has no field left to report on.");

  const progress = startProgress("Surveying");
  const survey = surveyTable(input.rows, { types, ignore, seed, onProgress: progress.update });
  progress.finish();
  if (!(json && isSameFile(output, "-"))) {
    const title = file === "-" ? "Standard input" : basename(file);
    await writeWhole(output, renderReport(survey, pageOptionsFor(title, input, notes, ignore)));
    if (output !== "-") status(`Wrote ${output}.`);
  }
  if (!json) return;
  const { rowCount, judgedRows, gaps, rules, scores } = survey;
  const suspects = survey.suspects.map((suspect) => ({ ...suspect, expected: suspect.expected.value }));
  await printJson({ rows: rowCount, judgedRows, gaps, scores, rules, suspects, notes });
}
