import { fitKMeans, type KMeansModel } from "@ogive/learn";
import { dataError, reword, usageError } from "../frame/errors.js";
import type { Input } from "../input/input.js";
import { resolveFields } from "../input/names.js";
import { formatCount } from "../output/numbers.js";
import { type Note, noteNames } from "./notes.js";
import { findRowNumbers } from "./row-numbers.js";

export interface ClusterFlags {
  k: number | "auto";
  feature?: string[];
  ignore?: string[];
  scale: boolean;
  restarts?: number;
  seed?: number;
}

type Model = KMeansModel<Record<string, number>>;

function chooseFeatures(input: Input, flags: ClusterFlags, note: Note): string[] {
  const ignored = resolveFields(input, flags.ignore);
  const isWanted = (name: string): boolean => !ignored.includes(name);
  if (flags.feature) return resolveFields(input, flags.feature).filter(isWanted);
  const columns = input.columns.filter(({ name }) => isWanted(name));
  const numbers = columns.filter(({ type }) => type === "number").map(({ name }) => name);
  if (numbers.length === 0)
    throw dataError("No field holds numbers, and k-means needs some. For categories, try ogive cluster.");
  noteNames(
    note,
    "Left out as not numbers",
    columns.filter(({ type }) => type !== "number").map(({ name }) => name),
  );
  const rowNumbers = findRowNumbers(input, numbers, note);
  return numbers.filter((name) => !rowNumbers.includes(name));
}

/** A number of clusters that the table cannot give is bad usage, as it is for `ogive cluster`. */
function fit({ rows }: Input, features: string[], { k, scale, restarts, seed }: ClusterFlags): Model {
  try {
    return fitKMeans(rows, { k, features, scale, restarts, seed });
  } catch (error) {
    const { message } = error as Error;
    if (k === "auto" || !message.includes("Lower k")) throw error;
    throw usageError(reword(message).replace("Lower k", "Lower -k"));
  }
}

/** Runs k-means on the fields that the flags ask for, or else on those that suit it. */
export function fitClusters(input: Input, flags: ClusterFlags, note: Note): { model: Model; features: string[] } {
  if (input.rows.length === 0) throw dataError("The table has no rows to cluster.");
  const features = chooseFeatures(input, flags, note);
  const model = fit(input, features, flags);
  noteNames(note, "Set aside as constant", model.redundant);
  if (model.rowsDropped > 0) note(`Left out ${formatCount(model.rowsDropped, "row")} with a gap.`);
  if (!model.converged) note(`Some rows were still changing cluster after ${model.iterations} passes.`);
  return { model, features };
}
