import { chart, seriesColor, swatch } from "../page/chart.js";
import { type Content, html, save, show } from "../page/dom.js";
import { formatCount, formatNumber, formatPercent, formatWhole } from "../page/format.js";
import { JobBar } from "../page/job-bar.js";
import { noteList } from "../page/messages.js";
import { button, card, controls, dataTable, emptyState, fieldPicker, hint, menu } from "../page/widgets.js";
import type { View } from "../page/workbench.js";
import type { ClusterResult } from "../worker/models.js";

function describeClusters(
  { features, centers, sizes, points, spread, labelled }: ClusterResult,
  name: string,
): Content {
  const axis = (i: number): string =>
    spread ? `component ${i + 1} (${formatPercent(spread[i])} of the variance)` : (features[i] ?? "cluster");
  const picture = chart({
    ...{ label: "The rows, coloured by cluster", xLabel: axis(0), yLabel: axis(1) },
    points: points.map(({ x, y, label }) => ({ x, y, color: seriesColor(label) })),
  });
  const titles = ["Cluster", ...sizes.map((_, i) => [swatch(i), String(i)])];
  const counts = ["Rows", ...sizes.map((size) => html("b", {}, formatWhole(size)))];
  const rows = features.map((feature, j) => [feature, ...centers.map((center) => formatNumber(center[j]))]);
  const isSample = points.length < sizes.reduce((sum, size) => sum + size);
  return [
    card(
      `${formatCount(sizes.length, "cluster")} by k-means`,
      picture,
      isSample && hint(`${formatCount(points.length, "row")} are drawn, picked at random.`),
    ),
    card(
      "Centres",
      dataTable("Centres of the clusters", titles, [counts, ...rows]),
      hint("Fields are standardised, so their units do not matter."),
      button("Download with cluster labels", () => save(labelled, name), { class: "primary" }),
    ),
  ];
}

export const clustersView: View = (table) => {
  if (table.numberFields.length === 0) return { content: emptyState("Clustering needs a column of numbers.") };

  const job = new JobBar();
  const output = html("div", { class: "split" });
  const count = menu("Clusters", ["auto", "2", "3", "4", "5", "6", "7", "8", "9", "10"], "auto", fit);
  const picker = fieldPicker("By", table.numberFields, fit);

  function fit(): void {
    const feature = picker.chosen();
    if (feature?.length === 0) {
      job.stop();
      return show(output, emptyState("Tick at least one field."));
    }
    job.run({
      ...{ label: "Clustering", source: table.source, task: "cluster" },
      input: { feature, k: Number(count.control.value) || "auto" },
      onStart: () => show(output),
      onDone(result) {
        picker.tick(result.features);
        show(output, noteList(result.notes), describeClusters(result, table.fileName("clusters.csv")));
      },
    });
  }

  fit();
  return { content: [controls(count.element, picker.element), job.element, output], stop: () => job.stop() };
};
