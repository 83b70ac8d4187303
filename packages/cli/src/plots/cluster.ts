import * as Plot from "@observablehq/plot";
import type { Hierarchy } from "@ogive/cluster";
import { formatCount } from "../output/numbers.js";
import { axisLabel, INK, marginFor, MUTED, saveFigure, seriesColor } from "./figure.js";

/** How the tree was cut, and what its rows are called. */
export interface Cut {
  /** The heights between which a cut gives these clusters. */
  range: { low: number; high: number };
  labels: readonly (number | null)[];
  sizes: readonly number[];
  names: readonly string[];
  /** Whether the names come from a field, and so are worth a taller picture. */
  isNamed: boolean;
  height: number | undefined;
}

interface Branch {
  height: number;
  position: number;
  /** Null above the cut. */
  cluster: number | null;
}

/** Of a larger tree only the top is drawn, and each tip stands for all the rows under it. */
const MOST_TIPS = 500;
const MOST_NUMBERED_TIPS = 60;
const LINE_HEIGHT = 14;

/** Where each node lies, and which cluster holds it. */
function layOut({ merges, leaves, order, rowsUsed }: Hierarchy, labels: Cut["labels"]): Branch[] {
  const positions: number[] = [];
  order.forEach((row, position) => (positions[row] = position));
  const branches: Branch[] = leaves.map((row) => ({ height: 0, position: positions[row], cluster: labels[row] }));
  merges.forEach(({ left, right, height }, i) => {
    const [a, b] = [branches[left], branches[right]];
    const cluster = a.cluster === b.cluster ? a.cluster : null;
    branches[rowsUsed + i] = { height, position: (a.position + b.position) / 2, cluster };
  });
  return branches;
}

const colorOf = ({ cluster }: Branch): string => (cluster === null ? INK : seriesColor(cluster));

/** Where to mark the cut, unless no one height gives it. */
function cutHeight({ range: { low, high }, height }: Cut): number[] {
  return high > low && high < Infinity ? [height ?? (low + high) / 2] : [];
}

/** Draws the tree on its side, root to the left, with the branches of each cluster in its colour. */
export function drawDendrogram(path: string, tree: Hierarchy, cut: Cut): Promise<void> {
  const { merges, rowsUsed } = tree;
  const branches = layOut(tree, cut.labels);
  const firstShown = Math.max(0, rowsUsed - MOST_TIPS);
  const segments = merges.slice(firstShown).flatMap(({ left, right }, i) => {
    const parent = branches[rowsUsed + firstShown + i];
    return [left, right].flatMap((node) => {
      const child = branches[node];
      const corner = { x1: parent.height, y1: child.position };
      const end = node < rowsUsed + firstShown ? 0 : child.height;
      return [
        { ...corner, x2: parent.height, y2: parent.position, color: colorOf(parent) },
        { ...corner, x2: end, y2: child.position, color: colorOf(child) },
      ];
    });
  });

  const hasNames = rowsUsed <= (cut.isNamed ? MOST_TIPS : MOST_NUMBERED_TIPS);
  const names = hasNames ? tree.order.map((row) => cut.names[row]) : [];
  const strokeWidth = hasNames ? 1.5 : 0.8;
  const marks = [
    Plot.link(segments, {
      x1: "x1",
      y1: "y1",
      x2: "x2",
      y2: "y2",
      stroke: "color",
      strokeWidth,
      strokeLinecap: "square",
    }),
    Plot.ruleX(cutHeight(cut), { stroke: MUTED, strokeDasharray: "4 4" }),
    Plot.text(names, { x: () => 0, y: (_, i) => i, text: axisLabel, textAnchor: "start", dx: 6 }),
  ];
  const top = merges.reduce((most, { height }) => Math.max(most, height), 0) || 1;
  const options = {
    width: 760,
    height: hasNames ? Math.max(6, rowsUsed) * LINE_HEIGHT + 44 : 640,
    marginLeft: 16,
    marginRight: marginFor(names),
    marginBottom: 40,
    x: { label: "height", labelAnchor: "center", labelArrow: false, domain: [top * 1.02, 0], grid: true },
    y: { axis: null, domain: [rowsUsed - 0.5, -0.5], insetBottom: 4 },
    color: { type: "identity" },
    marks,
  } satisfies Plot.PlotOptions;
  const part = firstShown > 0 ? `; only the top ${MOST_TIPS} branches are drawn` : "";
  const legend = cut.sizes.map((size, c) => ({
    label: `${c}: ${formatCount(size, "row")}`,
    color: seriesColor(c),
    shape: "line" as const,
  }));
  return saveFigure(path, {
    title: `${formatCount(cut.sizes.length, "cluster")} by ${tree.linkage} linkage`,
    subtitle: `${formatCount(rowsUsed, "row")}, ${tree.distance} distance${part}`,
    // Colours repeat after ten.
    legend: legend.length > 10 ? [] : legend,
    panels: [{ options }],
  });
}
