import type { UsedSeries } from "@ogive/infer/internal";
import { type Chart, chart, seriesColor } from "../page/chart.js";
import { type Content, html } from "../page/dom.js";
import { formatValue } from "../page/format.js";
import type { Table } from "../page/table.js";
import { hint } from "../page/widgets.js";
import type { Cell } from "../protocol.js";
import type { Outcomes } from "./outcomes.js";

/** How many rows are drawn on each side of the selected one. */
const REACH = 30;

const columnsNamed = ({ columns }: Table, names: readonly string[]): number[] =>
  names.map((name) => columns.findIndex((column) => column.name === name)).filter((column) => column >= 0);

/** The rows of the series that one row is in, in order of time. Times that are text keep the file's order. */
function rowsOfSeries(table: Table, { time, by }: UsedSeries, row: number): number[] {
  const groups = columnsNamed(table, by).map((column) => table.columns[column].values);
  const clock = columnsNamed(table, time).map((column) => table.columns[column]);
  const times = clock.map(({ values }) => values);
  const rows = Array.from(table.lines, (_, other) => other).filter(
    (other) =>
      groups.every((values) => Object.is(values[other], values[row])) &&
      times.every((values) => !Number.isNaN(values[other])),
  );
  if (clock.some(({ labels }) => labels)) return rows;
  // The sort is stable, so the last key goes first.
  for (const values of times.toReversed()) rows.sort((a, b) => values[a] - values[b]);
  return rows;
}

/** Gives a function that draws the series around a cell. It keeps the last series' order, which is slow to work out. */
export function seriesDrawer(outcomes: Outcomes, series: UsedSeries): (cell: Cell) => Content {
  const { table } = outcomes;
  let rows: number[] = [];
  return (cell) => {
    const { name, type, labels } = table.columns[cell.column];
    if (type !== "number" || labels || [...series.time, ...series.by].includes(name)) return undefined;
    if (!rows.includes(cell.row)) rows = rowsOfSeries(table, series, cell.row);
    const at = rows.indexOf(cell.row);
    return at < 0
      ? undefined
      : drawStretch(outcomes, series, cell, rows.slice(Math.max(0, at - REACH), at + REACH + 1));
  };
}

/** The stretch of a series around a cell, with its fills and their intervals. */
function drawStretch(outcomes: Outcomes, series: UsedSeries, { row, column }: Cell, rows: number[]): Content {
  const { table } = outcomes;
  const { name } = table.columns[column];
  const clock = columnsNamed(table, series.time);
  const times = clock.length === 1 && !table.columns[clock[0]].labels ? table.columns[clock[0]].values : undefined;
  const xOf = (i: number): number => times?.[rows[i]] ?? i;

  const points = rows.flatMap((other, i): Chart["points"] => {
    const outcome = outcomes.at(other, column);
    const value = outcome ? outcome.value : table.get(other, column);
    if (typeof value !== "number") return [];
    const interval = outcome?.state === "changed" ? undefined : outcomes.guessAt(other, column)?.interval;
    const color = outcome ? "var(--guess-edge)" : seriesColor(0);
    return [{ x: xOf(i), y: value, interval, color, radius: other === row ? 5.5 : outcome ? 3 : 1.8 }];
  });
  if (points.length < 2) return undefined;
  const timeOf = (other: number): string =>
    clock.map((j) => formatValue(table.get(other, j))).join(" ") || String(table.lines[other]);
  const xTicks = [0.22, 0.75]
    .map((share) => Math.floor(share * rows.length))
    .map((i) => ({ value: xOf(i), text: timeOf(rows[i]) }));
  const group = columnsNamed(table, series.by).map((j) => formatValue(table.get(row, j)));
  return [
    html("h3", {}, "In its series", group.length > 0 && `: ${group.join(", ")}`),
    chart({
      ...{ label: `${name} over time, with its fills`, xLabel: series.time.join(", ") || "line", yLabel: name },
      ...{ points, xTicks, height: 170, lines: [{ path: points, color: seriesColor(0), width: 1.2 }] },
    }),
    hint("Amber points are fills. Each bar holds the true value 9 times in 10."),
  ];
}
