// The parts of the side panel that explain a guess.
import { type Content, html } from "../page/dom.js";
import { formatNumber, formatPercent, formatValue, formatWhole } from "../page/format.js";
import type { Table } from "../page/table.js";
import { bars, button, dataTable } from "../page/widgets.js";
import type { Cell, CellGuess, PackedColumn } from "../protocol.js";

const MAX_COMPARED_COLUMNS = 40;
const DAY = 86_400_000;

export function placeHeading(table: Table, { row, column }: Cell): HTMLElement {
  return html("h2", {}, `Line ${formatWhole(table.lines[row])} · `, html("span", {}, table.columns[column].name));
}

/** The end of a range, which for dates comes in milliseconds. Digits that all of the column shares do not count. */
function formatBound(bound: number, { type, role, min, max }: PackedColumn): string {
  if (type === "date" || role.endsWith("date")) {
    return formatValue(new Date(max - min <= 30 * DAY && max >= min ? bound : Math.round(bound / DAY) * DAY));
  }
  const shared = Math.ceil(Math.log10(Math.abs(bound) / (max - min)));
  return formatNumber(bound, 3 + Math.min(12, Math.max(0, shared || 0)));
}

/** How sure a guess is, in a sentence. */
export function describeCertainty({ interval, confidence, rule }: CellGuess, column: PackedColumn): Content {
  const strong = (text: string): HTMLElement => html("strong", {}, text);
  const range = interval && interval[0] < interval[1] && interval.map((x) => formatBound(x, column)).join(" to ");
  return [
    rule !== undefined && html("p", {}, "By the table's own rule: ", strong(rule), "."),
    confidence !== undefined
      ? html("p", {}, strong(formatPercent(confidence)), " chance that this is right.")
      : range && html("p", {}, strong(range), " holds the true value 9 times in 10."),
  ];
}

/** The range of a guess, drawn within the range of its whole column. */
function drawRange(value: number, [from, to]: readonly number[], column: PackedColumn): HTMLElement {
  const [low, high] = [Math.min(column.min, from), Math.max(column.max, to)];
  const at = (x: number): string => `${((x - low) / (high - low || 1)) * 100}%`;
  const end = (x: number): HTMLElement => html("span", {}, formatBound(x, column));
  const style = { "--from": at(from), "--to": at(to), "--at": at(value) };
  return html("div", { class: "range muted", style, "aria-hidden": "true" }, end(low), end(high));
}

/** A number's range, or a label's rivals. With `choose`, each rival is a button. */
export function drawCertainty(guess: CellGuess, column: PackedColumn, choose?: (value: unknown) => void): Content {
  const { value, interval, confidence, distribution } = guess;
  if (interval && confidence === undefined) return !column.labels && drawRange(Number(value), interval, column);
  const candidates = distribution.map(([candidate, weight]): [Content, number] => {
    const text = formatValue(candidate);
    return [choose ? button(text, () => choose(candidate), { class: "link", title: "Use this value" }) : text, weight];
  });
  return [html("h3", {}, "How the candidates weigh"), bars(candidates)];
}

export function describeNeighbors(table: Table, guess: CellGuess, goTo: (cell: Cell) => void): Content {
  const { row, column, value, neighbors, basis } = guess;
  if (neighbors.length === 0) return undefined;
  const others = [...table.columns.keys()].filter((other) => other !== column).slice(0, MAX_COMPARED_COLUMNS);
  const cellsOf = (index: number): string[] => others.map((other) => formatValue(table.get(index, other)));
  const rows = neighbors.map(({ index, weight }) => {
    const line = String(table.lines[index]);
    return [
      button(line, () => goTo({ row: index, column }), { class: "link", "aria-label": `Go to line ${line}` }),
      formatPercent(weight),
      html("b", {}, formatValue(table.get(index, column))),
      ...cellsOf(index),
    ];
  });
  const own = [String(table.lines[row]), "this row", html("mark", {}, formatValue(value)), ...cellsOf(row)];
  const titles = ["Line", "Weight", ...[column, ...others].map((j) => table.columns[j].name)];
  return [
    html("h3", {}, basis === "similar" ? "The rows behind it" : "Rows to compare"),
    dataTable("The rows behind the guess", titles, [own, ...rows]),
  ];
}
