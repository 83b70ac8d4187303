import { isMissing } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import { fitLinear, fitLogistic, fitPoisson, type LearnModels, type PoissonOptions } from "@ogive/learn";
import { usageError } from "../frame/errors.js";
import type { Input } from "../input/input.js";
import { resolveField, resolveFields } from "../input/names.js";
import { slipError } from "../input/strays.js";
import type { Note } from "./notes.js";
import { noteDoubts } from "./regression-notes.js";
import { findRowNumbers } from "./row-numbers.js";

export type Kind = "linear" | "logistic" | "poisson";
export type Regression = LearnModels[Kind];
export type Options = PoissonOptions<Record<string, unknown>>;

/** The flags that say what to fit. */
export interface ModelFlags {
  target: string;
  feature?: string[];
  ignore?: string[];
  category?: string[];
  weights?: string;
  exposure?: string;
  reference?: string[];
  robust?: boolean;
  cluster?: string;
  model?: Kind;
  degree?: number;
  interactions?: boolean;
  intercept: boolean;
  ridge?: number;
  level: number;
}

/** Splits NAME=LEVEL. Either may hold an equals sign, so a column's exact name goes before the first sign. */
function readReference(input: Input, text: string): [string, string] {
  const named = input.columns.filter(({ name }) => text.startsWith(`${name}=`));
  const at = named.length > 0 ? Math.max(...named.map(({ name }) => name.length)) : text.indexOf("=", 1);
  return [resolveField(input, text.slice(0, at)), text.slice(at + 1)];
}

function readOptions(input: Input, flags: ModelFlags, note: Note): Options {
  const one = (name?: string): string | undefined => (name === undefined ? undefined : resolveField(input, name));
  const many = (names?: string[]): string[] | undefined => names && resolveFields(input, names);
  const { degree, interactions, intercept, ridge, level } = flags;
  const [exposure, cluster] = [one(flags.exposure), one(flags.cluster)];
  const [target, weights] = [resolveField(input, flags.target), one(flags.weights)];
  const [ignore = [], categories = []] = [many(flags.ignore), many(flags.category)];
  const spokenFor = [target, weights, exposure, cluster, ...ignore];
  const others = input.columns.map(({ name }) => name).filter((name) => !spokenFor.includes(name));
  const rowNumbers = flags.feature
    ? []
    : findRowNumbers(
        input,
        others.filter((name) => !categories.includes(name)),
        note,
        others.length,
      );
  return {
    target,
    features: many(flags.feature),
    ignore: [...ignore, ...rowNumbers],
    categories,
    weights,
    ...(exposure !== undefined && { exposure }),
    reference: Object.fromEntries((flags.reference ?? []).map((text) => readReference(input, text))),
    standardErrors: cluster !== undefined ? { cluster } : flags.robust ? "robust" : "model",
    ...{ degree, interactions, intercept, ridge, level },
  };
}

/** The kind that the flags ask for, or else the one that suits the target. */
function chooseKind({ rows, strays }: Input, { target, exposure }: Options, asked: Kind | undefined, note: Note): Kind {
  if (exposure !== undefined && asked && asked !== "poisson") {
    throw usageError(`--exposure is for counts. Leave it out, or pass --model poisson and not --model ${asked}.`);
  }
  if (asked || exposure !== undefined) return asked ?? "poisson";
  const stray = strays.get(target);
  if (stray?.isSlip) throw slipError(target, stray, [["--model logistic", "if the column holds labels"]]);
  const values = rows.map((row) => readField(row, target)).filter((value) => !isMissing(value));
  if (values.some((value) => typeof value === "string" || typeof value === "boolean")) return "logistic";
  if (values.length === 0 || values.some((value) => value !== 0 && value !== 1)) return "linear";
  note("The target holds only 0 and 1, so the fit is logistic. Pass --model linear for a straight line.");
  return "logistic";
}

export function fitRegression(kind: Kind, rows: Input["rows"], options: Options): Regression {
  if (kind === "logistic") return fitLogistic(rows, options);
  return kind === "linear" ? fitLinear(rows, options) : fitPoisson(rows, options);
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

/** The model that the flags ask for, with defaults that suit the table. */
export function planRegression(input: Input, flags: ModelFlags, note: Note): { kind: Kind; options: Options } {
  const options = readOptions(input, flags, note);
  return { kind: chooseKind(input, options, flags.model, note), options };
}

/** Fits a model, and notes what it left out and what is doubtful. `used` are the rows that it rests on. */
export function regressOn(
  input: Input,
  kind: Kind,
  options: Options,
  note: Note,
): { model: Regression; used: Input["rows"] } {
  const model = fitRegression(kind, input.rows, options);
  noteDoubts(model, options, note);
  return { model, used: usedRows(input, model, options) };
}
