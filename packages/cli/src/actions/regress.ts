import { readField } from "@ogive/kernel/internal/table";
import { formatRegression } from "@ogive/learn/internal";
import type { CommonFlags } from "../frame/command.js";
import { type InputFlags, readInput } from "../input/index.js";
import { type ModelFlags, planRegression, regressOn } from "../judgement/regression.js";
import { note } from "../output/messages.js";
import { formatPercent } from "../output/numbers.js";
import { printBlocks, printJson } from "../output/print.js";
import { terminal } from "../output/table.js";
import { checkOutputs, figuresOf, saveModel } from "./model-report.js";

interface Flags extends CommonFlags, InputFlags, ModelFlags {
  save?: string;
  impute?: boolean;
  imputations?: number;
  seed?: number;
}

export async function run(file: string, flags: Flags): Promise<void> {
  checkOutputs(file, [flags.save, flags.plot]);
  const input = await readInput(file, flags);
  input.notes.forEach(note);
  const { kind, options } = planRegression(input, flags, note);
  if (flags.impute) {
    const { fieldsToImpute, reportPooled } = await import("./regress/impute.js");
    const imputed = fieldsToImpute(input, options);
    if (imputed.length > 0) return reportPooled(kind, input, options, imputed, flags);
    note("The model's fields have no gaps, so there is nothing to impute.");
  }
  const { model, used } = regressOn(input, kind, options, note);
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
