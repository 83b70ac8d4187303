import type { FieldType } from "@ogive/infer";
import { type FieldFill, fillTable } from "@ogive/infer/internal";
import type { Document } from "../fill/document.js";
import { keepToGaps } from "../fill/fills.js";
import { jsonRowChunks } from "../fill/json-rows.js";
import { OPENERS } from "../fill/open.js";
import { reportChunks } from "../fill/report.js";
import { rulesLines, seriesSentence, summarise, summarySentence } from "../fill/summary.js";
import { doubtLines, type Doubts, findDoubts, type ThresholdFlags, thresholdOptions } from "../fill/thresholds.js";
import type { CommonFlags } from "../frame/command.js";
import { reword, setRowLines, usageError } from "../frame/errors.js";
import { formatByName, formatOf } from "../input/format.js";
import { checkHeap } from "../input/heap.js";
import { type InputFlags, resolveFields } from "../input/index.js";
import { parentNames } from "../input/names.js";
import { openSource } from "../input/open.js";
import { reviewFields } from "../input/review.js";
import { settingsFor } from "../input/settings.js";
import { idleMaxGapNotes, resolveSeries, type SeriesFlags } from "../judgement/series.js";
import { checkWritable, type Chunks, isSameFile, OutputFile } from "../output/file.js";
import { note, startProgress, status } from "../output/messages.js";
import { targetOf } from "../output/paths.js";
import { printJson } from "../output/print.js";

interface FillFlags extends CommonFlags, InputFlags, SeriesFlags, ThresholdFlags {
  output?: string;
  field?: string[];
  report?: string;
  ignore?: string[];
  type?: [name: string, type: FieldType][];
  threads?: number;
  seed?: number;
  rules: boolean;
}

/** Up to this many cells, whole guesses cost little, and are made for the sake of their cautions. */
const MAX_EXPLAINED_CELLS = 1_000_000;

interface Choices extends SeriesFlags {
  fields: string[] | undefined;
  ignore: string[];
  types: Record<string, FieldType>;
}

function checkOutputs(file: string, { output = "-", report, json }: FillFlags): void {
  // A file is replaced once the new one is whole, but what the shell has opened is written while the input is read.
  checkWritable(output, typeof targetOf(output) === "number" ? { input: file } : {});
  if (report === undefined) return;
  checkWritable(report, { input: file });
  if (isSameFile(report, output) || (json && isSameFile(report, "-"))) {
    throw usageError("The report would be mixed up with the other output. Give it a file of its own.");
  }
}

function resolveChoices({ table, unread = [] }: Document, flags: FillFlags): Choices {
  const columns = [...table.columns, ...unread];
  const named = { columns, parents: parentNames(columns.map(({ path }) => path)) };
  const fields = flags.field && resolveFields(named, flags.field);
  const ignore = resolveFields(named, flags.ignore);
  const both = fields?.find((name) => ignore.includes(name));
  if (both !== undefined) throw usageError(`${JSON.stringify(both)} cannot be both filled and ignored.`);
  const types = Object.fromEntries(
    (flags.type ?? []).flatMap(([typed, type]) => resolveFields(named, [typed]).map((name) => [name, type])),
  );
  return { fields, ignore, types, ...resolveSeries(named, flags, ignore) };
}

/** The output is packed like the input, unless its name says otherwise or it is to be read on a screen or as JSON. */
function shouldGzip(file: string, wasGzipped: boolean, { output = "-", json }: FillFlags): boolean {
  if (output === "-") return wasGzipped && !json && !process.stdout.isTTY;
  if (isSameFile(file, output)) return wasGzipped;
  return /\.gz$/i.test(output) || (wasGzipped && formatByName(output) === undefined);
}

/** Neither file takes its place until both are complete. */
async function write(document: Document, fills: FieldFill[], flags: FillFlags, isGzipped: boolean): Promise<void> {
  const { output = "-", report, json } = flags;
  let table: Chunks = json && output === "-" ? jsonRowChunks(document, fills) : document.rewrite(fills);
  if (isGzipped) table = (await import("../output/gzip.js")).gzipped(table);
  const jobs: { file: OutputFile; chunks: Chunks }[] = [{ file: new OutputFile(output), chunks: table }];
  if (report !== undefined) jobs.unshift({ file: new OutputFile(report), chunks: reportChunks(document, fills) });
  for (const { file, chunks } of jobs) {
    await file.write(chunks);
    // Whoever reads standard output may take long over it, which should not hold back the report.
    if (output === "-") await file.commit();
  }
  if (output !== "-") for (const { file } of jobs) await file.commit();
}

export async function run(file: string, flags: FillFlags): Promise<void> {
  const { output = "-", report, seed, threads } = flags;
  const settings = settingsFor(flags);
  checkOutputs(file, flags);
  const source = await openSource(file);
  try {
    const format = await formatOf(file, source, flags, settings);
    const isBinary = format === "XLSX" || format === "Parquet";
    if (isBinary && output === "-" && !flags.json && process.stdout.isTTY) {
      throw usageError(`${format} cannot be shown in a terminal. Name a file with -o, or use --json.`);
    }
    const open = await OPENERS[format]();
    const { type = [], ignore = [], sheet } = flags;
    const document = await open(source, settings, { types: type, ignore, sheet });
    if (format !== "Parquet") setRowLines(document.lines);
    const choices = resolveChoices(document, flags);
    const columns = [...document.table.columns, ...(document.unread ?? [])];
    const { types, notes } = reviewFields({ ...document, columns }, settings, choices);
    choices.types = types;
    if ((formatByName(output) ?? format) !== format) {
      notes.push(`The output is ${format}, like the input, whatever its name.`);
    }
    notes.forEach(note);

    const skipped: Doubts["skipped"] = {};
    const explain =
      report !== undefined || document.table.rowCount * document.table.columns.length <= MAX_EXPLAINED_CELLS;
    const progress = startProgress("Filling");
    const result = await fillTable(document.table, {
      ...{ ...choices, seed, threads, rules: flags.rules, explain },
      ...thresholdOptions(flags, skipped),
      onProgress: ({ done, total }) => {
        progress.update(done, total);
        checkHeap();
      },
    });
    progress.finish();
    const fillNotes = [...result.notes.map(reword), ...idleMaxGapNotes(flags.maxGap, result, skipped)];
    fillNotes.forEach(note);

    const fills = keepToGaps(document, result.fills);
    await write(document, fills, flags, shouldGzip(file, source.isGzipped ?? false, flags));
    const summary = summarise(document, fills, choices);
    status(summarySentence(summary));
    if (result.series) status(seriesSentence(result.series));
    rulesLines(result.rules).forEach(status);
    const doubts = findDoubts(fills, skipped, explain);
    doubtLines(doubts).forEach(status);
    if (flags.json && output !== "-")
      await printJson({
        ...summary,
        series: result.series ?? null,
        rules: result.rules,
        ...doubts,
        notes: [...notes, ...fillNotes],
      });
  } finally {
    await source.close();
  }
}
