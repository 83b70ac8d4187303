import { type FieldType, Guesser, type GuesserField } from "@ogive/infer";
import type { CommonFlags } from "../frame/command.js";
import { dataError, usageError } from "../frame/errors.js";
import { type Input, type InputFlags, readInput, resolveFields } from "../input/index.js";
import { reviewInput } from "../input/learning.js";
import { isUseful } from "../judgement/guesses.js";
import { resolveSeries, type SeriesFlags } from "../judgement/series.js";
import { note, startProgress } from "../output/messages.js";
import { formatCount, formatFixed, formatPercent } from "../output/numbers.js";
import { heading, printBlocks, printJson, remark } from "../output/print.js";
import { type Cell, formatBar, formatTable } from "../output/table.js";
import { shorten } from "../output/text.js";
import type { FieldEvaluation } from "../plots/evaluate.js";
import { noteFields } from "./model-report.js";

interface EvaluateFlags extends CommonFlags, InputFlags, SeriesFlags {
  field?: string[];
  ignore?: string[];
  type?: [name: string, type: FieldType][];
  folds: number;
  seed?: number;
}

const MAX_LISTED = 15;

function createGuesser(input: Input, flags: EvaluateFlags, ignore: string[]): Guesser {
  const series = resolveSeries(input, flags, ignore);
  const review = reviewInput(input, flags, ignore);
  review.notes.forEach(note);
  return new Guesser(input.rows, { ...series, types: review.types, ignore, seed: flags.seed });
}

/** Every field that there is any sense in guessing. */
function guessableFields({ fields }: Guesser): string[] {
  const names = (test: (field: GuesserField) => boolean): string[] => fields.filter(test).map(({ name }) => name);
  noteFields(
    "Left out as identifiers",
    names(({ type }) => type === "identifier"),
  );
  noteFields(
    "Left out for having fewer than two values",
    names(({ count }) => count < 2),
  );
  const guessable = names(({ type, count }) => type !== "identifier" && count >= 2);
  if (guessable.length === 0) throw dataError("There is no field to evaluate.");
  return guessable;
}

function evaluateAll(guesser: Guesser, names: readonly string[], folds: number): FieldEvaluation[] {
  const types = new Map(guesser.fields.map(({ name, type }) => [name, type]));
  const progress = startProgress("Evaluating");
  const results = names.map((field, i) => {
    progress.update(i, names.length);
    const evaluation = guesser.evaluate(field, { folds });
    const shares = Object.entries(guesser.importance(field)).sort((a, b) => b[1] - a[1]);
    const importance = shares.map(([other, share]) => ({ field: other, share }));
    return { field, type: types.get(field) ?? "empty", ...evaluation, importance };
  });
  progress.finish();
  return results;
}

function summaryRow({ field, metric, score, baseline, importance }: FieldEvaluation): Cell[] {
  const isBetter = isUseful({ score, baseline });
  const leaders = importance.filter(({ share }, i) => i === 0 || (i < 3 && share >= 0.1));
  return [
    field,
    metric === "accuracy" ? "accuracy" : "R²",
    { value: formatFixed(score, 3), style: isBetter ? "bold" : "yellow" },
    formatFixed(baseline, 3),
    isBetter
      ? leaders.map((other) => `${shorten(other.field, 24)} ${formatPercent(other.share, 0)}`).join(", ")
      : { value: `${score > baseline ? "hardly" : "no"} better than the baseline`, style: "yellow" },
  ];
}

function importanceBlock({ field, importance }: FieldEvaluation): string | false {
  if (importance.length === 0) return false;
  const rows = importance
    .slice(0, MAX_LISTED)
    .map(({ field: other, share }): Cell[] => [
      other,
      formatPercent(share),
      { value: formatBar(share, 40), style: "cyan" },
    ]);
  const rest = importance.length - rows.length;
  return [
    heading(`What ${field} is guessed from`),
    formatTable(["field", "share", { title: "", align: "left" }], rows),
    ...(rest > 0 ? [remark(`--json lists ${formatCount(rest, "more field")}.`)] : []),
  ].join("\n");
}

export async function run(file: string, flags: EvaluateFlags): Promise<void> {
  const input = await readInput(file, flags);
  const [chosen, ignore] = [resolveFields(input, flags.field), resolveFields(input, flags.ignore)];
  const both = chosen.find((name) => ignore.includes(name));
  if (both !== undefined) throw usageError(`${JSON.stringify(both)} cannot be both evaluated and ignored.`);
  const rowCount = input.rows.length;
  if (rowCount < 2) {
    input.notes.forEach(note);
    throw dataError(`It takes two rows to test a guess, but the table has ${formatCount(rowCount, "row")}.`);
  }

  const guesser = createGuesser(input, flags, ignore);
  const fields = evaluateAll(guesser, chosen.length > 0 ? chosen : guessableFields(guesser), flags.folds);
  const method = `${formatCount(rowCount, "row")}, cross-validated in ${Math.min(flags.folds, rowCount)} folds`;

  if (flags.plot !== undefined) await (await import("../plots/evaluate.js")).drawImportance(flags.plot, fields, method);
  if (flags.json) return printJson({ rows: rowCount, folds: flags.folds, fields });
  await printBlocks(
    heading(`How well each field is guessed: ${method}`),
    formatTable(
      ["field", "metric", "score", "baseline", { title: "mostly from", maxWidth: 90 }],
      fields.map(summaryRow),
    ),
    remark("1 is perfect. The baseline always answers the commonest value, or the mean."),
    ...(chosen.length > 0 ? fields.map(importanceBlock) : []),
  );
}
