import * as Plot from "@observablehq/plot";
import { type FieldSummary, histogram, sum } from "@ogive/stats";
import { note } from "../output/messages.js";
import { formatCount, formatNumber } from "../output/numbers.js";
import { axisLabel, INK, marginFor, MUTED, type Panel, saveFigure, seriesColor } from "./figure.js";

export type DescribedField = FieldSummary & { field: string };

/** The numbers of a field, or the milliseconds of its dates. */
export type ReadNumbers = (field: string) => Float64Array;

const MAX_PANELS = 60;
const SIZE = { width: 340, height: 190 };

function histogramOptions(values: Float64Array, median: number, isDate: boolean, binCount?: number): Plot.PlotOptions {
  let bins = histogram(values, { bins: binCount });
  // A constant field has one bin of no width.
  const pad = bins[0].start === bins[bins.length - 1].end ? (isDate ? 86_400_000 : Math.abs(median) / 10 || 1) : 0;
  bins = bins.map(({ start, end, count }) => ({ start: start - pad, end: end + pad, count }));
  const tallest = Math.max(...bins.map(({ count }) => count));
  const tickFormat = (x: number): string => formatNumber(x, 12);
  const isWordy = !isDate && Math.abs(median) >= 1e7;
  return {
    ...SIZE,
    marginTop: 6,
    marginLeft: Math.max(36, marginFor([tallest])),
    marginRight: isWordy ? 48 : 24,
    x: { label: null, ticks: pad > 0 ? [median] : isWordy ? 1.5 : 4, ...(isDate ? { type: "utc" } : { tickFormat }) },
    y: { label: null, grid: true, ticks: Math.min(4, tallest), tickFormat: "d", tickSize: 0 },
    marks: [
      Plot.rectY(bins, {
        x1: "start",
        x2: "end",
        y: "count",
        fill: seriesColor(0),
        insetRight: bins.length > 100 ? 0 : 1,
      }),
      Plot.ruleY([0], { stroke: MUTED }),
      Plot.ruleX([median], { stroke: INK, strokeWidth: 1.5 }),
    ],
  };
}

/** Bars are placed by position, since two labels may be cut to the same text. */
function barOptions(counts: [label: string, count: number][], total: number): Plot.PlotOptions {
  const rest = total - sum(counts.map(([, count]) => count));
  const bars = counts.map(([label, count], place) => ({ label, count, place, fill: seriesColor(2) }));
  if (rest > 0) bars.push({ label: "all others", count: rest, place: bars.length, fill: MUTED });
  const position = { x: "count", y: "place" };
  return {
    ...SIZE,
    height: Math.min(SIZE.height, 32 * bars.length),
    margin: 0,
    marginLeft: marginFor(bars.map(({ label }) => label)),
    marginRight: marginFor([total]) + 6,
    x: { axis: null },
    y: {
      label: null,
      type: "band",
      tickFormat: (place: number) => axisLabel(bars[place].label),
      tickSize: 0,
      padding: 0.2,
    },
    marks: [
      Plot.barX(bars, { ...position, fill: "fill" }),
      Plot.text(bars, { ...position, text: ({ count }) => String(count), textAnchor: "start", dx: 5, fill: MUTED }),
    ],
  };
}

function panelOptions(summary: DescribedField, readNumbers: ReadNumbers, binCount?: number): Plot.PlotOptions {
  if (summary.type === "number" || summary.type === "date") {
    return histogramOptions(readNumbers(summary.field), Number(summary.median), summary.type === "date", binCount);
  }
  if (summary.type === "empty")
    return { ...SIZE, height: 32, marks: [Plot.text(["no values"], { frameAnchor: "left", fill: MUTED })] };
  if (summary.type === "mixed")
    return barOptions(
      summary.kinds.map(({ kind, count }) => [`${kind}s`, count]),
      summary.count,
    );
  return barOptions(
    summary.top.map(([value, count]) => [String(value), count]),
    summary.count,
  );
}

/** A histogram for each field of numbers or dates, and bars of the commonest values for any other. */
export async function drawHistograms(
  path: string,
  fields: readonly DescribedField[],
  readNumbers: ReadNumbers,
  subtitle: string,
  binCount?: number,
): Promise<void> {
  if (fields.length > MAX_PANELS) note(`Only the first ${MAX_PANELS} fields are drawn. Choose others with --field.`);
  const shown = fields.slice(0, MAX_PANELS);
  const panels = shown.map((summary): Panel => ({
    title: axisLabel(summary.field) + (summary.missing > 0 ? ` (${formatCount(summary.missing, "gap")})` : ""),
    options: panelOptions(summary, readNumbers, binCount),
  }));
  const legend = shown.some((summary) => "median" in summary)
    ? [{ label: "median", color: INK, shape: "line" as const }]
    : [];
  await saveFigure(path, { title: "Rows by value, for each field", subtitle, legend, panels });
}
