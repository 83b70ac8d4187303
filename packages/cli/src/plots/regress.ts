import * as Plot from "@observablehq/plot";
import { readField } from "@ogive/kernel/internal/table";
import type { LinearModel, LogisticModel, PoissonModel } from "@ogive/learn";
import { formatCount, formatFixed } from "../output/numbers.js";
import { axisLabel, INK, type LegendEntry, marginFor, MUTED, type Panel, saveFigure, seriesColor } from "./figure.js";
import { thin } from "./thin.js";

type Row = Record<string, unknown>;

/** A model's only feature, where that is a quantity, with rows that sweep its range. */
interface Sweep {
  name: string;
  steps: { x: number | Date; row: Row }[];
}

const [DATA, FIT] = [seriesColor(0), seriesColor(1)];
const axis = (label: string): Plot.ScaleOptions => ({ label, grid: true, nice: true, ticks: 6 });
const FRAME = { marginLeft: 56, marginTop: 28, marginBottom: 36 };

function sweepOf(features: readonly string[], rows: readonly Row[], categories: readonly string[]): Sweep | undefined {
  const [name] = features;
  if (features.length !== 1 || categories.includes(name)) return undefined;
  const first = readField(rows[0], name);
  if (typeof first !== "number" && !(first instanceof Date)) return undefined;
  const values = Float64Array.from(rows, (row) => Number(readField(row, name))).sort();
  const steps = Array.from({ length: 121 }, (_, i) => {
    const value = values[0] + ((values[values.length - 1] - values[0]) * i) / 120;
    const x = first instanceof Date ? new Date(value) : value;
    return { x, row: { [name]: x } };
  });
  return { name, steps };
}

function quantityPanels(model: LinearModel | PoissonModel, rows: readonly Row[], sweep: Sweep | undefined): Panel[] {
  const { shown, dot } = thin(rows);
  const misses = model.residuals(shown);
  const points = shown.map((row, i) => {
    const [actual, fitted] = [Number(readField(row, model.target)), model.predict(row)];
    return { x: sweep ? readField(row, sweep.name) : fitted, actual, fitted, residual: misses[i] };
  });
  const curve = (sweep?.steps ?? []).map(({ x, row }) => {
    const [low, high] = ("predictInterval" in model && model.predictInterval(row, { type: "confidence" })) || [];
    return { x, fitted: model.predict(row), low, high };
  });
  const ends = points.toSorted((a, b) => a.fitted - b.fitted).filter((_, i) => i === 0 || i === points.length - 1);
  const target = axisLabel(model.target);
  const fitted = axis(`fitted ${target}`);
  const fit = [
    Plot.dot(points, { x: "x", y: "actual", fill: DATA, ...dot }),
    Plot.areaY(curve, { x: "x", y1: "low", y2: "high", fill: FIT, fillOpacity: 0.25 }),
    Plot.line(sweep ? curve : ends, { x: "x", y: "fitted", stroke: FIT, strokeWidth: 2 }),
  ];
  const residuals = [
    Plot.dot(points, { x: "fitted", y: "residual", fill: DATA, ...dot }),
    Plot.ruleY([0], { stroke: FIT, strokeWidth: 2 }),
  ];
  return [
    {
      title: "Fit",
      options: { ...FRAME, x: sweep ? axis(axisLabel(sweep.name)) : fitted, y: axis(target), marks: fit },
    },
    {
      title: "Residuals",
      options: {
        ...FRAME,
        x: fitted,
        y: axis("rate" in model ? "deviance residual" : "actual less fitted"),
        marks: residuals,
      },
    },
  ];
}

function chancePanel(model: LogisticModel, rows: readonly Row[], { name, steps }: Sweep): Panel {
  const { shown, dot } = thin(rows);
  const later = model.classes[1];
  const marks = [
    Plot.dot(shown, {
      x: (row) => readField(row, name),
      y: (row) => Number(readField(row, model.target) === later),
      fill: DATA,
      ...dot,
    }),
    Plot.line(steps, { x: "x", y: ({ row }) => model.probabilities(row)[String(later)], stroke: FIT, strokeWidth: 2 }),
  ];
  return {
    title: "Fit",
    options: { ...FRAME, x: axis(axisLabel(name)), y: axis(`chance of ${axisLabel(later)}`), marks },
  };
}

function confusionPanel(model: LogisticModel, rows: readonly Row[]): Panel {
  const { classes } = model;
  const counts = classes.map(() => classes.map(() => 0));
  for (const row of rows)
    counts[classes.indexOf(readField(row, model.target) as string)][classes.indexOf(model.predict(row))]++;
  const cells = counts.flatMap((line, y) => {
    const total = line.reduce((sum, count) => sum + count);
    return line.flatMap((count, x) => (count > 0 ? [{ x, y, count, share: count / total }] : []));
  });
  const scale = { domain: [...classes.keys()], tickFormat: (k: number) => axisLabel(classes[k]) };
  const room = marginFor(classes);
  const isCrowded = room * classes.length > 600;
  const marks = [
    Plot.cell(cells, { x: "x", y: "y", fill: DATA, fillOpacity: ({ share }) => 0.08 + 0.6 * share }),
    Plot.text(classes.length <= 12 ? cells : [], { x: "x", y: "y", text: "count", fill: INK }),
  ];
  const x = { ...scale, label: "predicted", tickRotate: isCrowded ? -45 : 0 };
  const margins = { marginLeft: room + 20, marginBottom: isCrowded ? 0.75 * room + 28 : 36 };
  const options = { ...margins, x, y: { ...scale, label: "actual" }, opacity: { type: "identity" as const }, marks };
  return { title: "Fit: rows by actual and predicted class", options };
}

/** A class has no residual worth drawing row by row, so rows are pooled by the chance that the model gave. */
function calibrationPanel(model: LogisticModel, rows: readonly Row[]): Panel {
  const bins = Array.from({ length: 10 }, () => ({ count: 0, given: 0, happened: 0 }));
  const judged = model.classes.slice(model.classes.length === 2 ? 1 : 0);
  for (const row of rows) {
    const chances = model.probabilities(row);
    for (const label of judged) {
      const bin = bins[Math.min(9, Math.floor(10 * chances[String(label)]))];
      bin.count++;
      bin.given += chances[String(label)];
      bin.happened += Number(readField(row, model.target) === label);
    }
  }
  const points = bins
    .filter(({ count }) => count > 0)
    .map(({ count, given, happened }) => ({ count, x: given / count, y: happened / count }));
  const marks = [
    Plot.line([0, 1], { x: (end) => end, y: (end) => end, stroke: FIT, strokeWidth: 2 }),
    Plot.link(points, { x: "x", y1: "x", y2: "y", stroke: MUTED }),
    Plot.dot(points, {
      x: "x",
      y: "y",
      r: ({ count }) => 3 + 9 * Math.sqrt(count / rows.length / judged.length),
      fill: DATA,
    }),
  ];
  const x = axis(judged.length === 1 ? `fitted chance of ${axisLabel(judged[0])}` : "fitted chance of a class");
  const options = { ...FRAME, inset: 8, x, y: axis("observed share"), r: { type: "identity" as const }, marks };
  return { title: "Residuals, pooled by chance", options };
}

/** Draws a regression's fit and residuals on the rows that it used. */
export function drawRegression(
  path: string,
  model: LinearModel | LogisticModel | PoissonModel,
  rows: readonly Row[],
  categories: readonly string[],
): Promise<void> {
  const sweep = sweepOf(model.features, rows, categories);
  const count = formatCount(rows.length, "row");
  const legend: LegendEntry[] = [
    { label: "rows", color: DATA },
    { label: "model", color: FIT, shape: "line" },
  ];
  if ("rate" in model) {
    // With an exposure, the count is no curve of the one feature.
    const panels = quantityPanels(model, rows, model.exposure === null ? sweep : undefined);
    return saveFigure(path, {
      title: `Poisson regression of ${model.target}`,
      subtitle: count + thin(rows).remark,
      legend,
      panels,
    });
  }
  if (!("classes" in model)) {
    if (sweep) legend[1].label = "model, with its 95% confidence band";
    const subtitle = `${count}${thin(rows).remark}; R² ${formatFixed(model.rSquared, 3)}`;
    return saveFigure(path, {
      title: `Linear regression of ${model.target}`,
      subtitle,
      legend,
      panels: quantityPanels(model, rows, sweep),
    });
  }
  const hasCurve = sweep !== undefined && model.classes.length === 2;
  const panels = [
    hasCurve ? chancePanel(model, rows, sweep) : confusionPanel(model, rows),
    calibrationPanel(model, rows),
  ];
  const subtitle = count + (hasCurve ? thin(rows).remark : "");
  return saveFigure(path, { title: `Logistic regression of ${model.target}`, subtitle, legend, panels });
}
