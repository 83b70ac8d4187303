import * as Plot from "@observablehq/plot";
import { readField } from "@ogive/kernel/internal/table";
import { fitPca, type KMeansModel } from "@ogive/learn";
import { formatCount, formatPercent } from "../output/numbers.js";
import { axisLabel, INK, saveFigure, seriesColor } from "./figure.js";
import { thin } from "./thin.js";

type Row = Record<string, unknown>;

/** A flat view of the rows: their own fields if there are at most two, and otherwise two principal components. */
function viewOf(
  rows: readonly Row[],
  features: string[],
  scale: boolean,
): { labels: string[]; place(row: Row): number[] } {
  if (features.length <= 2) {
    return { labels: features.map(axisLabel), place: (row) => features.map((name) => Number(readField(row, name))) };
  }
  const pca = fitPca(rows, { features, scale, components: 2 });
  const labels = pca.explainedVarianceRatio.map(
    (share, c) => `component ${c + 1} (${formatPercent(share, 0)} of variance)`,
  );
  return { labels, place: (row) => pca.transform(row) };
}

/** Draws the rows in the colours of their clusters, with each centre as its number. */
export function drawClusters(
  path: string,
  model: KMeansModel<Row>,
  rows: readonly Row[],
  scale: boolean,
): Promise<void> {
  const members = rows.flatMap((row, i) => (model.labels[i] === null ? [] : [{ row, cluster: model.labels[i] }]));
  const view = viewOf(
    members.map(({ row }) => row),
    model.features ?? [],
    scale,
  );
  // With one field, each cluster gets a line of its own.
  const locate = (row: Row, cluster: number): { x: number; y: number; cluster: number } => {
    const [x = 0, y = cluster] = view.place(row);
    return { x, y, cluster };
  };
  const { shown, remark, dot } = thin(members);
  const centers = model.centers.map(locate);
  const at = { x: "x", y: "y" };
  const color = ({ cluster }: { cluster: number }): string => seriesColor(cluster);
  const marks = [
    Plot.dot(
      shown.map(({ row, cluster }) => locate(row, cluster)),
      { ...at, fill: color, ...dot },
    ),
    Plot.dot(centers, { ...at, r: 10, fill: "white", stroke: color, strokeWidth: 2.5 }),
    Plot.text(centers, { ...at, text: "cluster", fill: INK, fontWeight: 600 }),
  ];
  const x = { label: view.labels[0] ?? null, grid: true, nice: true };
  const y = view.labels.length > 1 ? { ...x, label: view.labels[1] } : { label: "cluster", type: "point" as const };
  return saveFigure(path, {
    title: `${formatCount(model.k, "cluster")} by k-means`,
    subtitle: `${formatCount(members.length, "row")}${remark}; the numbered rings are the centres`,
    // Colours repeat after ten, and the rings then tell the clusters apart.
    legend:
      model.k > 10
        ? []
        : model.sizes.map((size, c) => ({ label: `${c}: ${formatCount(size, "row")}`, color: seriesColor(c) })),
    panels: [
      {
        options: {
          width: 720,
          height: 480,
          marginLeft: 56,
          marginBottom: 36,
          inset: 6,
          x,
          y,
          color: { type: "identity" },
          marks,
        },
      },
    ],
  });
}
