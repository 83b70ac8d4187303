import { html } from "../page/dom.js";
import { formatNumber, formatPercent, formatValue } from "../page/format.js";
import { bars, dataTable, hint } from "../page/widgets.js";

const MAX_COMPARED_COLUMNS = 40;
const DAY = 86_400_000;

export const isUnsure = (guess) => guess.fallback || guess.confidence < 0.7;

/** The end of a range, which for dates comes in milliseconds. Digits that all of the column shares do not count. */
function formatBound(bound, { type, min, max }) {
  if (type === "date") return formatValue(new Date(max - min > 30 * DAY ? Math.round(bound / DAY) * DAY : bound));
  const shared = Math.ceil(Math.log10(Math.abs(bound) / (max - min)));
  return formatNumber(bound, 3 + Math.min(12, Math.max(0, shared || 0)));
}

/** The range of a guess, drawn within the range of its whole column. */
function drawRange({ value, interval }, column) {
  const [low, high] = [Math.min(column.min, interval[0]), Math.max(column.max, interval[1])];
  const at = (x) => `${((x - low) / (high - low || 1)) * 100}%`;
  const end = (x) => html("span", {}, formatBound(x, column));
  const style = { "--from": at(interval[0]), "--to": at(interval[1]), "--at": at(value) };
  return html("div", { class: "range muted", style, "aria-hidden": "true" }, end(low), end(high));
}

function describeCertainty(guess, column) {
  if (guess.interval) {
    const range = html("strong", {}, guess.interval.map((x) => formatBound(x, column)).join(" to "));
    return [html("p", {}, range, " holds the true value 9 times in 10."), drawRange(guess, column)];
  }
  return [
    guess.confidence !== undefined &&
      html("p", {}, html("strong", {}, formatPercent(guess.confidence)), " chance that this is right."),
    html("h3", {}, "How the candidates weigh"),
    bars(guess.distribution.map(([value, weight]) => [formatValue(value), weight])),
  ];
}

function describeNeighbors(table, { row, column, value, neighbors, neighborCount }, goTo) {
  const others = [...table.columns.keys()].filter((other) => other !== column).slice(0, MAX_COMPARED_COLUMNS);
  const cellsOf = (index) => others.map((other) => formatValue(table.get(index, other)));
  const rows = neighbors.map(({ index, weight }) => [
    html(
      "button",
      { class: "link", "aria-label": `Go to row ${index + 1}`, onclick: () => goTo(index, column) },
      String(index + 1),
    ),
    formatPercent(weight),
    html("b", {}, formatValue(table.get(index, column))),
    ...cellsOf(index),
  ]);
  const own = [String(row + 1), "this row", html("mark", {}, formatValue(value)), ...cellsOf(row)];
  const titles = ["Row", "Weight", ...[column, ...others].map((j) => table.columns[j].name)];
  return [
    html("h3", {}, "The rows behind it"),
    dataTable("The rows behind the guess", titles, [own, ...rows]),
    neighborCount > neighbors.length && hint(`The ${neighbors.length} that weigh most, of ${neighborCount}.`),
  ];
}

/** What the side panel says of one cell. `goTo(row, column)` selects another. */
export function explainCell(table, row, column, guess, goTo) {
  const known = table.get(row, column);
  const place = html(
    "h2",
    {},
    `Row ${(row + 1).toLocaleString("en")} · `,
    html("span", {}, table.columns[column].name),
  );
  if (!guess) {
    const value = html("p", { class: "value" }, known === null ? "A gap" : formatValue(known));
    return [
      place,
      value,
      hint(
        known !== null && "This value is from the file. ",
        "Select a marked cell to see how sure its guess is, and why.",
      ),
    ];
  }
  return [
    place,
    html("p", { class: "value" }, html("mark", {}, formatValue(guess.value))),
    describeCertainty(guess, table.columns[column]),
    known !== null && html("p", {}, "The hidden value is ", html("strong", {}, formatValue(known)), "."),
    guess.fallback && hint("Nothing in this row could be compared, so the guess rests on the column as a whole."),
    guess.neighbors.length > 0 && describeNeighbors(table, guess, goTo),
  ];
}
