import { fitHierarchy, type Hierarchy, type HierarchyLinkage } from "@ogive/cluster";
import { isMissing } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import type { CommonFlags } from "../frame/command.js";
import { dataError, usageError } from "../frame/errors.js";
import { type Input, type InputFlags, readInput, resolveField } from "../input/index.js";
import { writeWhole } from "../output/file.js";
import { note, status } from "../output/messages.js";
import { formatCount, formatDate } from "../output/numbers.js";
import { heading, printBlocks, printJson, remark } from "../output/print.js";
import { printable } from "../output/text.js";
import { cutRange, widestCut } from "./cluster/cuts.js";
import { chooseFields, type FieldFlags } from "./cluster/fields.js";
import { clusterTable, cutTable, MOST_LINES } from "./cluster/tables.js";
import { writeLabelled } from "./labelled.js";
import { checkOutputs, figuresOf, saveModel } from "./model-report.js";

interface Flags extends CommonFlags, InputFlags, FieldFlags {
  k?: number;
  height?: number;
  linkage: HierarchyLinkage;
  scale: boolean;
  output?: string;
  newick?: string;
  save?: string;
}

/** Each row's value of the field, or else its number, counted from 1. */
function nameRows(input: Input, label: string | undefined): string[] {
  const field = label === undefined ? undefined : resolveField(input, label);
  return input.rows.map((row, i) => {
    const value = field === undefined ? undefined : readField(row, field);
    if (isMissing(value)) return String(i + 1);
    return value instanceof Date ? formatDate(value) : printable(String(value));
  });
}

function cut(tree: Hierarchy, { k, height }: Flags): (number | null)[] {
  const labels = tree.cut(height === undefined ? { k: k ?? widestCut(tree) } : { height });
  return labels.map((label) => (label < 0 ? null : label));
}

export async function run(file: string, flags: Flags): Promise<void> {
  const { linkage, scale, output, newick, save, plot } = flags;
  checkOutputs(file, [output, newick, save, plot]);
  const isPiped = [output, newick, save].includes("-");
  if (isPiped && flags.json) throw usageError("--json needs standard output, so give the other output a file.");
  const input = await readInput(file, flags);
  input.notes.forEach(note);
  if (input.rows.length === 0) throw dataError("The table has no rows to cluster.");
  const tree = fitHierarchy(input.rows, { linkage, scale, ...chooseFields(input, flags) });
  if (tree.rowsDropped > 0) {
    note(`Left out ${formatCount(tree.rowsDropped, "row")} with ${tree.distance === "gower" ? "no values" : "a gap"}.`);
  }
  const labels = cut(tree, flags);
  const clusters: object[][] = [];
  labels.forEach((label, i) => label === null || (clusters[label] ??= []).push(input.rows[i]));
  const sizes = clusters.map((rows) => rows.length);

  const names = nameRows(input, flags.label);
  if (output !== undefined) await writeLabelled(output, input, labels);
  if (save !== undefined) await saveModel(save, tree);
  if (newick !== undefined) {
    await writeWhole(newick, `${tree.toNewick(names)}\n`);
    if (newick !== "-") status(`Wrote the tree to ${newick}.`);
  }
  if (plot !== undefined) {
    const { drawDendrogram } = await import("../plots/cluster.js");
    await drawDendrogram(plot, tree, {
      range: cutRange(tree, sizes.length),
      labels,
      sizes,
      names,
      isNamed: flags.label !== undefined,
      height: flags.height,
    });
  }
  if (isPiped) return;

  if (flags.json) return printJson({ k: sizes.length, sizes, labels, ...figuresOf(tree) });
  const method = `${linkage} linkage and ${tree.distance} distance`;
  const cuts = cutTable(tree, sizes.length);
  await printBlocks(
    heading(`${formatCount(sizes.length, "cluster")} of ${formatCount(tree.rowsUsed, "row")}, by ${method}`),
    clusterTable(tree, clusters),
    sizes.length > MOST_LINES && remark(`These are the ${MOST_LINES} largest. Use --output or --json for all.`),
    cuts,
    cuts && remark("A wide gap means that those clusters stay apart over a long range of heights."),
  );
}
