import * as Plot from "@observablehq/plot";
import type { ComparedGroup, GroupComparison } from "@ogive/stats";
import { labelText, levelText } from "@ogive/stats/internal";
import { formatNumber, formatPValue } from "../output/numbers.js";
import { axisLabel, INK, type LegendEntry, marginFor, MUTED, saveFigure, seriesColor } from "./figure.js";

const ROW_HEIGHT = 36;

interface Chart {
  x: Plot.ScaleOptions;
  marks: Plot.Markish[];
  legend: LegendEntry[];
}

const y = (_: ComparedGroup, i: number): number => i;

function boxes({ target, groups, level, method }: GroupComparison): Chart {
  const inset = { insetTop: 4, insetBottom: 4 };
  const [x1, x2] = [0, 1].map((end) => groups.map(({ interval = [] }) => interval[end]));
  const means = [
    Plot.ruleY(groups, { y, x1, x2, stroke: seriesColor(3), strokeWidth: 3 }),
    Plot.dot(groups, { y, x: "mean", fill: seriesColor(3), r: 4 }),
  ];
  return {
    x: { label: axisLabel(target), grid: true, nice: true, ticks: 6, tickFormat: (x: number) => formatNumber(x, 12) },
    marks: [
      Plot.ruleY(groups, { y, x1: "min", x2: "max", stroke: MUTED }),
      Plot.barX(groups, { y, x1: "q1", x2: "q3", fill: "#b9cdf2", ...inset }),
      Plot.tickX(groups, { y, x: "median", stroke: INK, strokeWidth: 2, ...inset }),
      method === "means" ? means : null,
    ],
    legend: [
      { label: "range", color: MUTED, shape: "line" },
      { label: "middle half", color: "#b9cdf2", shape: "square" },
      { label: "median", color: INK, shape: "line" },
      ...(method === "means" ? [{ label: `mean, with its ${levelText(level)} interval`, color: seriesColor(3) }] : []),
    ],
  };
}

function shares({ groups, labels = [] }: GroupComparison): Chart {
  const parts = groups.flatMap((group, i) => (group.shares ?? []).map((share, j) => ({ share, i, j })));
  return {
    x: { label: null, domain: [0, 1], ticks: 5, tickFormat: ".0%" },
    marks: [
      Plot.barX(
        parts.filter(({ share }) => share > 0),
        { y: "i", x: "share", fill: ({ j }) => seriesColor(j), stroke: "white" },
      ),
    ],
    legend: labels.map((label, j) => ({ label: labelText(label), color: seriesColor(j), shape: "square" })),
  };
}

/** One row for each group: a box plot of numbers, or a bar of the shares of categories. */
export async function drawComparison(path: string, result: GroupComparison, size: string): Promise<void> {
  const { target, by, groups, test } = result;
  const { x, marks, legend } = (result.method === "counts" ? shares : boxes)(result);
  const names = groups.map(({ group }) => labelText(group));
  const marginLeft = marginFor(names);
  const options: Plot.PlotOptions = {
    width: marginLeft + 560,
    height: groups.length * ROW_HEIGHT + 44,
    marginTop: 0,
    marginBottom: 44,
    marginLeft,
    marginRight: 32,
    x,
    y: { label: null, type: "band", domain: [...names.keys()], tickFormat: (i) => axisLabel(names[i]), tickSize: 0 },
    marks,
  };
  const subtitle = `${size}. ${test.name}: p ${formatPValue(test.pValue).replace(/^(<)?/, (less) => `${less || "="} `)}`;
  await saveFigure(path, { title: `${target} by ${by}`, subtitle, legend, panels: [{ options }] });
}
