import type { Hierarchy } from "@ogive/cluster";
import { isMissing } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import { mean } from "@ogive/stats";
import { formatPercent } from "../../output/numbers.js";
import { type CellValue, formatBar, formatTable } from "../../output/table.js";
import { candidateCuts } from "./cuts.js";

/** More clusters than this are left to `--output` and `--json`. */
export const MOST_LINES = 30;

/** The mean of numbers or dates, and otherwise the commonest value with its share. */
function typicalValue(rows: readonly object[], field: string): CellValue {
  const values = rows.map((row) => readField(row, field)).filter((value) => !isMissing(value));
  if (values.length === 0) return null;
  if (typeof values[0] === "number") return mean(values as number[]);
  if (values[0] instanceof Date) {
    const unit = values.every((date) => Number(date) % 864e5 === 0) ? 864e5 : 1000;
    return new Date(Math.round(Number(mean(values.map(Number))) / unit) * unit);
  }
  const counts = new Map<string, number>();
  for (const text of values.map(String)) counts.set(text, (counts.get(text) ?? 0) + 1);
  const [text, count] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  return count === values.length ? text : `${text} (${formatPercent(count / values.length, 0)})`;
}

/** A line for each of the largest clusters. */
export function clusterTable({ features, rowsUsed }: Hierarchy, clusters: readonly (readonly object[])[]): string {
  const names = features ?? [];
  const largest = [...clusters.keys()].sort((a, b) => clusters[b].length - clusters[a].length).slice(0, MOST_LINES);
  const lines = largest
    .sort((a, b) => a - b)
    .map((c) => [
      c,
      clusters[c].length,
      formatPercent(clusters[c].length / rowsUsed),
      ...names.map((name) => typicalValue(clusters[c], name)),
    ]);
  return formatTable(["cluster", "rows", "share", ...names], lines);
}

/** For each number of clusters, the heights that give it. Empty if the tree is too small to offer a choice. */
export function cutTable(tree: Hierarchy, chosen: number): string {
  const cuts = candidateCuts(tree);
  const widest = Math.max(...cuts.map(({ low, high }) => high - low));
  if (!(widest > 0)) return "";
  const lines = cuts.map(({ k, low, high }) => [
    k,
    low,
    high,
    `${formatBar((high - low) / widest)}${k === chosen ? " chosen" : ""}`,
  ]);
  return formatTable(["k", "from height", "to height", { title: "gap", align: "left" }], lines);
}
