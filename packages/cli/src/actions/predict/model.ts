import { readFile, stat } from "node:fs/promises";
import { show } from "@ogive/kernel/internal/base";
import { type ClassLabel, type LearnModels, loadModel, type SavedLearnModel } from "@ogive/learn";
import { type Field, learnLoaders, savedFields } from "@ogive/learn/internal";
import { dataError } from "../../frame/errors.js";

/** A saved model, as far as `ogive predict` uses it. */
export interface Predictor {
  /** The columns that it reads. */
  needs: string[];
  /** How it reads those, where it insists on a type. */
  fields: Field[];
  /** The columns that it adds, and their cells for a row. */
  columns: string[];
  answer(row: object): (ClassLabel | null)[];
}

type Model = LearnModels[Exclude<keyof LearnModels, "curve">];

/** About the longest text that Node can hold. */
const MAX_BYTES = 500_000_000;
const SAVE = "Write one with ogive regress --save or ogive kmeans --save.";
const CANNOT_APPLY = new Map([
  ["hierarchy", "a tree of the rows that it was built on, and cannot place others. Use ogive kmeans --save for that."],
  ["curve", "a curve, whose formula is not saved. Apply it in JavaScript, with loadModel and withModel."],
  ["guesser", "a guesser. Apply it in JavaScript with loadModel, or use ogive fill."],
]);

async function readSaved(path: string): Promise<SavedLearnModel> {
  let saved: unknown;
  try {
    if ((await stat(path)).size <= MAX_BYTES) saved = JSON.parse((await readFile(path, "utf8")).replace(/^\ufeff/, ""));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "there is no such file" : code === "EISDIR" ? "it is a folder" : code;
    if (cause) throw dataError(`Cannot read the model ${show(path)}: ${cause}. ${SAVE}`);
  }
  const { type } = Object(saved) as { type?: unknown };
  if (typeof type !== "string") {
    throw dataError(`${show(path)} is not a whole saved model. The model comes first, and then the table. ${SAVE}`);
  }
  const objection = CANNOT_APPLY.get(type);
  if (objection) throw dataError(`${show(path)} holds ${objection}`);
  if (Object.hasOwn(learnLoaders, type)) return saved as SavedLearnModel;
  throw dataError(`${show(path)} holds a model of type ${show(type)}, which this command cannot apply. ${SAVE}`);
}

function answersOf(model: Model, level: number): Pick<Predictor, "columns" | "answer"> {
  if ("transform" in model) {
    return { columns: model.components.map((_, k) => `component_${k + 1}`), answer: (row) => model.transform(row) };
  }
  if (!("target" in model)) return { columns: ["cluster"], answer: (row) => [model.predict(row)] };
  const name = `predicted_${model.target}`;
  if ("predictInterval" in model) {
    return {
      columns: [name, "interval_low", "interval_high"],
      answer: (row) => [model.predict(row), ...(model.predictInterval(row, { level }) ?? [null, null])],
    };
  }
  if (!("probabilities" in model)) return { columns: [name], answer: (row) => [model.predict(row)] };
  const labels = model.classes.map(String);
  return {
    columns: [name, ...labels.map((label) => `chance_${label}`)],
    answer(row) {
      const chances = model.probabilities(row);
      return [model.predict(row), ...labels.map((label) => chances[label])];
    },
  };
}

export async function openPredictor(path: string, level: number): Promise<Predictor> {
  const saved = await readSaved(path);
  const model = loadModel(saved) as Model;
  if (model.features === null) {
    throw dataError(`${show(path)} was fitted to arrays of numbers, so it names no columns. Fit it to rows instead.`);
  }
  const exposure = "exposure" in model && model.exposure !== null ? [model.exposure] : [];
  const needs = [...new Set([...model.features, ...exposure])];
  const fields = [...savedFields(saved), ...exposure.map((name) => ({ name, isDate: false, levels: null }))];
  return { needs, fields: fields.filter(({ name }) => needs.includes(name)), ...answersOf(model, level) };
}
