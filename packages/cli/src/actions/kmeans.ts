import { fitKMeans, type KMeansModel, silhouette } from "@ogive/learn";
import type { CommonFlags } from "../frame/command.js";
import { dataError, reword, usageError } from "../frame/errors.js";
import { type Input, type InputFlags, readInput, resolveFields } from "../input/index.js";
import { note } from "../output/messages.js";
import { formatCount, formatFixed, formatPercent } from "../output/numbers.js";
import { heading, printBlocks, printJson, remark } from "../output/print.js";
import { formatBar, formatFacts, formatTable } from "../output/table.js";
import { writeLabelled } from "./labelled.js";
import { checkOutputs, figuresOf, noteFields, saveModel } from "./model-report.js";
import { findRowNumbers } from "./row-numbers.js";

interface Flags extends CommonFlags, InputFlags {
  k: number | "auto";
  feature?: string[];
  ignore?: string[];
  scale: boolean;
  restarts?: number;
  seed?: number;
  output?: string;
  save?: string;
}

type Model = KMeansModel<Record<string, number>>;

/** Above this many rows, the silhouette is that of a sample. */
const SILHOUETTE_ROWS = 2000;

function chooseFeatures(input: Input, flags: Flags): string[] {
  const ignored = resolveFields(input, flags.ignore);
  const isWanted = (name: string): boolean => !ignored.includes(name);
  if (flags.feature) return resolveFields(input, flags.feature).filter(isWanted);
  const columns = input.columns.filter(({ name }) => isWanted(name));
  const numbers = columns.filter(({ type }) => type === "number").map(({ name }) => name);
  if (numbers.length === 0)
    throw dataError("No field holds numbers, and k-means needs some. For categories, try ogive cluster.");
  noteFields(
    "Left out as not numbers",
    columns.filter(({ type }) => type !== "number").map(({ name }) => name),
  );
  const rowNumbers = findRowNumbers(input, numbers);
  return numbers.filter((name) => !rowNumbers.includes(name));
}

/** A number of clusters that the table cannot give is bad usage, as it is for `ogive cluster`. */
function fit({ rows }: Input, features: string[], { k, scale, restarts, seed }: Flags): Model {
  try {
    return fitKMeans(rows, { k, features, scale, restarts, seed });
  } catch (error) {
    const { message } = error as Error;
    if (k === "auto" || !message.includes("Lower k")) throw error;
    throw usageError(reword(message).replace("Lower k", "Lower -k"));
  }
}

function centerTable({ centers, sizes, rowsUsed, features }: Model): string {
  const names = features ?? [];
  const lines = centers.map((center, c) => [
    c,
    sizes[c],
    formatPercent(sizes[c] / rowsUsed),
    ...names.map((name) => center[name]),
  ]);
  return formatTable(["cluster", "rows", "share", ...names], lines);
}

function candidateTable({ candidates, k }: Model): string {
  const lines = candidates.map(({ k: tried, silhouette: score }) => [
    tried,
    formatFixed(score, 3),
    `${formatBar(score)}${tried === k ? " chosen" : ""}`,
  ]);
  return formatTable(["k", "silhouette", { title: "", align: "left" }], lines);
}

export async function run(file: string, flags: Flags): Promise<void> {
  checkOutputs(file, [flags.output, flags.save, flags.plot]);
  const isPiped = flags.output === "-" || flags.save === "-";
  if (isPiped && flags.json) throw usageError("--json needs standard output, so give the other output a file.");
  const input = await readInput(file, flags);
  input.notes.forEach(note);
  const { rows } = input;
  if (rows.length === 0) throw dataError("The table has no rows to cluster.");
  const { scale, seed } = flags;
  const features = chooseFeatures(input, flags);
  const model = fit(input, features, flags);
  noteFields("Set aside as constant", model.redundant);
  if (model.rowsDropped > 0) note(`Left out ${formatCount(model.rowsDropped, "row")} with a gap.`);
  if (!model.converged) note(`Some rows were still changing cluster after ${model.iterations} passes.`);

  if (flags.output !== undefined) await writeLabelled(flags.output, input, model.labels);
  if (flags.save !== undefined) await saveModel(flags.save, model);
  if (flags.plot !== undefined) await (await import("../plots/kmeans.js")).drawClusters(flags.plot, model, rows, scale);
  if (isPiped) return;

  const score = model.k > 1 ? silhouette(rows, model.labels, { features, scale, sample: SILHOUETTE_ROWS, seed }) : null;
  if (flags.json) return printJson({ ...figuresOf(model), silhouette: score });
  const sampled = model.rowsUsed > SILHOUETTE_ROWS ? `, on a sample of ${formatCount(SILHOUETTE_ROWS, "row")}` : "";
  await printBlocks(
    heading(`${formatCount(model.k, "cluster")} of ${formatCount(model.rowsUsed, "row")}, with their centres`),
    centerTable(model),
    formatFacts([
      [scale ? "inertia, standardised" : "inertia", model.inertia],
      ["silhouette", score === null ? null : formatFixed(score, 3) + sampled],
    ]),
    model.candidates.length > 0 && candidateTable(model),
    score !== null &&
      remark("A silhouette near 1 means tight groups far apart; near 0, groups that run into each other."),
  );
}
