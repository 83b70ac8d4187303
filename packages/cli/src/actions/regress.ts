import { isMissing } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import { formatRegression } from "@ogive/learn/internal";
import type { CommonFlags } from "../frame/command.js";
import { type Input, type InputFlags, readInput } from "../input/index.js";
import { note } from "../output/messages.js";
import { formatPercent } from "../output/numbers.js";
import { printBlocks, printJson } from "../output/print.js";
import { terminal } from "../output/table.js";
import { checkOutputs, figuresOf, saveModel } from "./model-report.js";
import {
  chooseKind,
  fitRegression,
  type ModelFlags,
  type Options,
  readOptions,
  type Regression,
} from "./regress/fit.js";
import { noteDoubts } from "./regress/notes.js";

interface Flags extends CommonFlags, InputFlags, ModelFlags {
  save?: string;
  impute?: boolean;
  imputations?: number;
  seed?: number;
}

function usedRows({ rows }: Input, model: Regression, { weights, exposure }: Options): Input["rows"] {
  const needed = [model.target, ...model.features, exposure, model.clusters?.field].filter(
    (name) => name !== undefined,
  );
  return rows.filter(
    (row) =>
      needed.every((name) => !isMissing(readField(row, name))) && (weights === undefined || readField(row, weights)),
  );
}

export async function run(file: string, flags: Flags): Promise<void> {
  checkOutputs(file, [flags.save, flags.plot]);
  const input = await readInput(file, flags);
  input.notes.forEach(note);
  const options = readOptions(input, flags);
  const kind = chooseKind(input, options, flags.model);
  if (flags.impute) {
    const { fieldsToImpute, reportPooled } = await import("./regress/impute.js");
    const imputed = fieldsToImpute(input, options);
    if (imputed.length > 0) return reportPooled(kind, input, options, imputed, flags);
    note("The model's fields have no gaps, so there is nothing to impute.");
  }
  const model = fitRegression(kind, input.rows, options);
  noteDoubts(model, options);

  const used = usedRows(input, model, options);
  const accuracy =
    "classes" in model
      ? used.filter((row) => model.predict(row) === readField(row, model.target)).length / used.length
      : undefined;
  if (flags.save !== undefined) await saveModel(flags.save, model);
  if (flags.plot !== undefined) {
    const { drawRegression } = await import("../plots/regress.js");
    await drawRegression(flags.plot, model, used, options.categories ?? []);
  }
  if (flags.save === "-") return;
  if (flags.json) return printJson({ model: kind, ...figuresOf(model), accuracy });
  await printBlocks(
    formatRegression(model, terminal()),
    accuracy !== undefined && `The model classes ${formatPercent(accuracy)} of the fitted rows rightly.`,
  );
}
