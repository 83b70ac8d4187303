import { chart, seriesColor, swatch } from "../page/chart.js";
import { html, show } from "../page/dom.js";
import { formatCount, formatNumber, formatPercent } from "../page/format.js";
import { JobBar } from "../page/job.js";
import { card, dataTable, emptyState, fieldPicker, hint, menu } from "../page/widgets.js";

function describeClusters(features, { centers, sizes, points, spread, rowsUsed, rowsDropped }) {
  const axis = (i) => (spread ? `component ${i + 1} (${formatPercent(spread[i])} of the variance)` : features[i]);
  const picture = chart({
    label: "The rows, coloured by cluster",
    xLabel: axis(0),
    yLabel: axis(1) ?? "cluster",
    points: points.map(({ x, y, label }) => ({ x, y, color: seriesColor(label) })),
  });
  const titles = ["Cluster", ...sizes.map((_, i) => [swatch(i), String(i + 1)])];
  const rows = features.map((name) => [name, ...centers.map((center) => formatNumber(center[name]))]);
  return [
    card(
      `${formatCount(sizes.length, "cluster")} by k-means`,
      picture,
      points.length < rowsUsed && hint(`${formatCount(points.length, "row")} are drawn, picked at random.`),
    ),
    card(
      "Centres",
      dataTable("Centres of the clusters", titles, [
        ["Rows", ...sizes.map((size) => html("b", {}, String(size)))],
        ...rows,
      ]),
      hint(
        "Fields are standardised, so their units do not matter.",
        rowsDropped > 0 && ` Left out for gaps: ${formatCount(rowsDropped, "row")}.`,
      ),
    ),
  ];
}

export function clustersView(table) {
  if (table.numberFields.length === 0) return { content: emptyState("Clustering needs a column of numbers.") };

  const job = new JobBar();
  const output = html("div", { class: "split" });
  const count = menu("Clusters", ["auto", "2", "3", "4", "5", "6", "7", "8", "9", "10"], "auto", fit);
  const picker = fieldPicker("By", table.numberFields, fit);

  function fit() {
    const features = picker.chosen();
    if (features.length === 0) {
      job.stop();
      return show(output, emptyState("Tick at least one field."));
    }
    job.run({
      label: "Clustering",
      task: "cluster",
      input: { source: table.source, features, k: Number(count.control.value) || "auto" },
      onStart: () => show(output),
      onDone: (result) => show(output, describeClusters(features, result)),
    });
  }

  fit();
  return {
    content: [html("div", { class: "controls" }, count, picker.element), job.element, output],
    stop: () => job.stop(),
  };
}
