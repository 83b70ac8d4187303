import { show } from "@ogive/kernel/internal/base";
import { usageError } from "../frame/errors.js";
import { noteNames } from "../judgement/notes.js";
import { checkWritable, isSameFile, writeWhole } from "../output/file.js";
import { note, status } from "../output/messages.js";

/** Refuses, before the fit, outputs that cannot be written or that would overwrite the input or each other. */
export function checkOutputs(input: string, paths: readonly (string | undefined)[]): void {
  const given = paths.filter((path) => path !== undefined);
  given.forEach((path, i) => {
    checkWritable(path, { input });
    if (given.slice(0, i).some((other) => other === path || isSameFile(other, path))) {
      throw usageError(`Two outputs go to ${show(path)}. Give each its own file.`);
    }
  });
}

export function noteFields(what: string, names: readonly string[]): void {
  noteNames(note, what, names);
}

/** What a model says of itself, for `--json`: without its methods, so that `toJSON` does not give the saved form. */
export function figuresOf(model: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(model).filter(([, value]) => typeof value !== "function"));
}

export async function saveModel(path: string, model: object): Promise<void> {
  await writeWhole(path, `${JSON.stringify(model)}\n`);
  if (path !== "-") status(`Saved the model to ${path}.`);
}
