import { type KMeansModel, silhouette } from "@ogive/learn";
import type { CommonFlags } from "../frame/command.js";
import { usageError } from "../frame/errors.js";
import { type InputFlags, readInput } from "../input/index.js";
import { type ClusterFlags, fitClusters } from "../judgement/clusters.js";
import { note } from "../output/messages.js";
import { formatCount, formatFixed, formatPercent } from "../output/numbers.js";
import { heading, printBlocks, printJson, remark } from "../output/print.js";
import { formatBar, formatFacts, formatTable } from "../output/table.js";
import { writeLabelled } from "./labelled.js";
import { checkOutputs, figuresOf, saveModel } from "./model-report.js";

interface Flags extends CommonFlags, InputFlags, ClusterFlags {
  output?: string;
  save?: string;
}

type Model = KMeansModel<Record<string, number>>;

/** Above this many rows, the silhouette is that of a sample. */
const SILHOUETTE_ROWS = 2000;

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
  const { scale, seed } = flags;
  const { model, features } = fitClusters(input, flags, note);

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
