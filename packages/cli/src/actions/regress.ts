import { isMissing } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import {
  fitLinear,
  fitLogistic,
  type IgnoredField,
  type LinearModel,
  type LogisticModel,
  type RegressionTerm,
} from "@ogive/learn";
import type { CommonFlags } from "../frame/command.js";
import { type Input, type InputFlags, readInput, resolveField, resolveFields } from "../input/index.js";
import { slipError } from "../input/strays.js";
import { note } from "../output/messages.js";
import { formatCount, formatFixed, formatNumber, formatPercent, formatPValue } from "../output/numbers.js";
import { heading, printBlocks, printJson, remark } from "../output/print.js";
import { type Cell, formatFacts, formatTable } from "../output/table.js";
import { checkOutputs, figuresOf, noteFields, saveModel } from "./model-report.js";

interface Flags extends CommonFlags, InputFlags {
  target: string;
  feature?: string[];
  ignore?: string[];
  category?: string[];
  weights?: string;
  model?: "linear" | "logistic";
  degree?: number;
  interactions?: boolean;
  intercept: boolean;
  ridge?: number;
  level: number;
  save?: string;
}

const REASONS: Record<IgnoredField["reason"], string> = {
  identifier: "Left out as identifiers",
  "too many categories": "Left out for over 1,000 categories",
  list: "Left out as lists",
  empty: "Left out as empty",
};

function chooseModel({ rows, strays }: Input, target: string): "linear" | "logistic" {
  const stray = strays.get(target);
  if (stray?.isSlip) throw slipError(target, stray, [["--model logistic", "if the column holds labels"]]);
  const values = rows.map((row) => readField(row, target)).filter((value) => !isMissing(value));
  if (values.some((value) => typeof value === "string" || typeof value === "boolean")) return "logistic";
  if (values.length === 0 || values.some((value) => value !== 0 && value !== 1)) return "linear";
  note("The target holds only 0 and 1, so the fit is logistic. Pass --model linear for a straight line.");
  return "logistic";
}

function noteDoubts(model: LinearModel | LogisticModel, flags: Flags): void {
  for (const [reason, what] of Object.entries(REASONS)) {
    noteFields(
      what,
      model.ignored.filter((entry) => entry.reason === reason).map(({ field }) => field),
    );
  }
  noteFields("Set aside as constant, or determined by earlier terms", model.redundant);
  const cause = flags.weights === undefined ? "a gap" : "a gap or a weight of zero";
  if (model.rowsDropped > 0) note(`Left out ${formatCount(model.rowsDropped, "row")} with ${cause}.`);
  if (flags.ridge) note("A penalised fit has no standard errors.");
  if (!("separated" in model) || model.converged) return;
  note(
    model.separated
      ? "The features tell some rows' class with certainty, so no best fit exists: the estimates are merely large, " +
          "and have no standard errors. Pass --ridge 1 for finite ones."
      : `The fit had not converged after ${model.iterations} steps. Try --ridge 1, or fewer features.`,
  );
}

function stars(p: number | null): string {
  return p === null || p >= 0.05 ? "" : p < 0.001 ? "***" : p < 0.01 ? "**" : "*";
}

function termTable(terms: readonly RegressionTerm[], statistic: string, level: number): string {
  if (terms.every(({ standardError }) => standardError === null)) {
    return formatTable(
      ["term", "estimate"],
      terms.map(({ name, estimate }) => [name, estimate]),
    );
  }
  const share = `${formatNumber(100 * level)}%`;
  const line = (term: RegressionTerm): Cell[] => [
    term.name,
    term.estimate,
    term.standardError,
    term.interval?.[0],
    term.interval?.[1],
    Math.abs(term.statistic ?? 0) < 1e6 ? formatFixed(term.statistic, 2) : term.statistic,
    formatPValue(term.pValue),
    stars(term.pValue),
  ];
  const columns = [
    "term",
    "estimate",
    "std. error",
    `${share} from`,
    "to",
    statistic,
    "p",
    { title: "", align: "left" as const },
  ];
  // The stars' column is left out when it would be empty.
  return formatTable(columns.slice(0, terms.some(({ pValue }) => stars(pValue)) ? undefined : -1), terms.map(line));
}

function legend({ terms }: LinearModel | LogisticModel, hasDates: boolean, isPenalized: boolean): string | false {
  const lines = [
    terms.some(({ pValue }) => stars(pValue)) && "* p < 0.05   ** p < 0.01   *** p < 0.001",
    !isPenalized &&
      terms.some(({ name }) => name.includes("=")) &&
      "A term field=value compares that value with the field's first in sorted order.",
    hasDates && "A date counts days from 1970.",
  ].filter((line) => line !== false);
  return lines.length > 0 && remark(...lines);
}

function linearBlocks(model: LinearModel, level: number): string[] {
  const { fStatistic, fPValue, degreesOfFreedom } = model;
  const facts: [string, string][] = [
    ["R²", `${formatFixed(model.rSquared, 4)} (adjusted ${formatFixed(model.adjustedRSquared, 4)})`],
    [
      "residual standard error",
      `${formatNumber(model.residualStandardError)} on ${formatNumber(degreesOfFreedom)} degrees of freedom`,
    ],
  ];
  if (fStatistic !== null) facts.push(["F", `${formatNumber(fStatistic)}, p ${formatPValue(fPValue)}`]);
  const title = `Linear regression of ${model.target}, on ${formatCount(model.rowsUsed, "row")}`;
  return [heading(title), termTable(model.terms, "t", level), formatFacts(facts)];
}

function logisticBlocks(model: LogisticModel, level: number, accuracy: number): string[] {
  const [first, ...later] = model.classes;
  const tables = later.map((label) => {
    const terms = model.terms.filter((term) => term.class === label);
    return `${heading(`Log-odds of ${label} against ${first}`)}\n${termTable(terms, "z", level)}`;
  });
  const facts = formatFacts([
    ["deviance", `${formatFixed(model.deviance, 2)} (${formatFixed(model.nullDeviance, 2)} without features)`],
    ["AIC", formatFixed(model.aic, 2)],
    ["classed rightly", `${formatPercent(accuracy)} of the fitted rows`],
  ]);
  return [
    heading(`Logistic regression of ${model.target}, on ${formatCount(model.rowsUsed, "row")}`),
    ...tables,
    facts,
  ];
}

export async function run(file: string, flags: Flags): Promise<void> {
  checkOutputs(file, [flags.save, flags.plot]);
  const input = await readInput(file, flags);
  input.notes.forEach(note);
  const resolve = (names?: string[]): string[] | undefined => names && resolveFields(input, names);
  const target = resolveField(input, flags.target);
  const weights = flags.weights === undefined ? undefined : resolveField(input, flags.weights);
  const { degree, interactions, intercept, ridge, level } = flags;
  const fields = {
    features: resolve(flags.feature),
    ignore: resolve(flags.ignore),
    categories: resolve(flags.category),
  };
  const options = { target, weights, ...fields, degree, interactions, intercept, ridge, level };
  const kind = flags.model ?? chooseModel(input, target);
  const model = kind === "linear" ? fitLinear(input.rows, options) : fitLogistic(input.rows, options);
  noteDoubts(model, flags);

  const needed = [target, ...model.features];
  const used = input.rows.filter(
    (row) =>
      needed.every((name) => !isMissing(readField(row, name))) && (weights === undefined || readField(row, weights)),
  );
  const accuracy =
    "classes" in model
      ? used.filter((row) => model.predict(row) === readField(row, target)).length / used.length
      : undefined;
  if (flags.save !== undefined) await saveModel(flags.save, model);
  if (flags.plot !== undefined) {
    const { drawRegression } = await import("../plots/regress.js");
    await drawRegression(flags.plot, model, used, fields.categories ?? []);
  }
  if (flags.save === "-") return;
  if (flags.json) return printJson({ model: kind, ...figuresOf(model), accuracy });
  const isDate = (name: string): boolean =>
    readField(used[0], name) instanceof Date && !fields.categories?.includes(name);
  const blocks = "classes" in model ? logisticBlocks(model, level, accuracy ?? 0) : linearBlocks(model, level);
  await printBlocks(...blocks, legend(model, model.features.some(isDate), Boolean(ridge)));
}
