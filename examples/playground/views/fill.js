import { html, show } from "../page/dom.js";
import { formatCount, formatValue } from "../page/format.js";
import { Grid } from "../page/grid.js";
import { JobBar } from "../page/job.js";
import { checkBox } from "../page/widgets.js";
import { explainCell, isUnsure } from "./explanation.js";

const HIDDEN_SHARE = 0.05;

function save(blob, name) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** How the guesses for cells hidden on purpose compare with what those cells hold. */
function scoreTest(table, guesses) {
  const tallies = { labels: [0, 0], numbers: [0, 0] };
  for (const { row, column, value, interval } of guesses) {
    const truth = table.get(row, column);
    if (truth === null) continue;
    const tally = interval ? tallies.numbers : tallies.labels;
    const isRight = interval ? truth >= interval[0] && truth <= interval[1] : formatValue(truth) === formatValue(value);
    tally[0] += isRight;
    tally[1]++;
  }
  const phrase = ([right, count], text) =>
    count > 0 && `${right.toLocaleString("en")} of ${count.toLocaleString("en")} ${text}.`;
  const phrases = [phrase(tallies.labels, "labels are right"), phrase(tallies.numbers, "numbers lie in their range")];
  return phrases.filter(Boolean).join(" ");
}

export function fillView(table) {
  const width = table.columns.length;
  /** Keyed by the cell's place in reading order. */
  const guesses = new Map();
  const guessAt = (row, column) => guesses.get(row * width + column);
  let places = [];
  let isTouched = false;

  const job = new JobBar();
  const summary = html("p", { class: "summary", role: "status" });
  const inspector = html("aside", { class: "card inspector", "aria-label": "The selected cell" });
  const grid = new Grid(table, { describeCell, onSelect: explain });
  const onlyFilled = checkBox("Only rows with guesses", false, filterRows);
  const test = checkBox(`Test: hide ${HIDDEN_SHARE * 100}% of the cells`, false, fill);
  const button = (text, onclick, attributes) => html("button", { type: "button", onclick, ...attributes }, text);
  const previous = button("←", () => step(-1), { "aria-label": "Previous guess", title: "Previous guess (P)" });
  const next = button("Next guess →", () => step(1), { title: "Next guess (N)" });
  const download = button("Download CSV", write, { class: "primary" });

  function describeCell(row, column) {
    const guess = guessAt(row, column);
    if (guess) {
      const text = formatValue(guess.value);
      return isUnsure(guess)
        ? { text, mark: "filled unsure", label: `${text}, an unsure guess` }
        : { text, mark: "filled", label: `${text}, guessed` };
    }
    const value = table.get(row, column);
    return value === null ? { text: "", mark: "gap", label: "gap" } : { text: formatValue(value) };
  }

  function explain() {
    const { row, column } = grid.selection;
    show(inspector, explainCell(table, row, column, guessAt(row, column), goTo));
  }

  function goTo(row, column) {
    if (!grid.select(row, column)) {
      onlyFilled.control.click();
      grid.select(row, column);
    }
    grid.element.focus();
  }

  function selectPlace(place) {
    grid.select(Math.floor(place / width), place % width);
  }

  function step(direction) {
    if (places.length === 0) return;
    const here = grid.selection.row * width + grid.selection.column;
    if (direction > 0) selectPlace(places.find((place) => place > here) ?? places[0]);
    else selectPlace(places.findLast((place) => place < here) ?? places.at(-1));
  }

  function filterRows() {
    const isOn = onlyFilled.control.checked && places.length > 0;
    grid.showRows(isOn ? [...new Set(places.map((place) => Math.floor(place / width)))] : undefined);
  }

  function updateControls() {
    places = Array.from(Float64Array.from(guesses.keys()).sort());
    for (const control of [previous, next, onlyFilled.control]) control.disabled = places.length === 0;
    download.disabled = places.length === 0 || test.control.checked;
    filterRows();
  }

  function summarise() {
    const all = [...guesses.values()];
    const left = table.gapCount - all.filter(({ row, column }) => table.get(row, column) === null).length;
    if (test.control.checked) return show(summary, html("strong", {}, "Test result. "), scoreTest(table, all));
    const rest = left > 0 && ` ${formatCount(left, "gap")} could not be filled.`;
    show(summary, html("strong", {}, `Filled ${formatCount(all.length, "gap")}.`), rest);
  }

  function clear() {
    guesses.clear();
    show(summary);
    updateControls();
  }

  function fill() {
    const hide = test.control.checked ? HIDDEN_SHARE : 0;
    if (table.gapCount === 0 && hide === 0) {
      job.stop();
      clear();
      return show(summary, html("strong", {}, "No gaps here."), " Tick the test to see some guesses.");
    }
    job.run({
      label: "Filling the gaps",
      task: "fill",
      input: { source: table.source, hide },
      onStart: clear,
      onPart(part) {
        for (const guess of part) guesses.set(guess.row * width + guess.column, guess);
        grid.refresh();
      },
      onDone() {
        updateControls();
        summarise();
        // Start on a guess that has something to show: a label, in a row where much is known.
        const first =
          places.find((place) => !guesses.get(place).interval && !isUnsure(guesses.get(place))) ?? places[0];
        if (!isTouched && first !== undefined) selectPlace(first);
      },
    });
  }

  function write() {
    const cells = Array.from(guesses.values(), ({ row, column, value }) => ({ row, column, value }));
    job.run({
      label: "Writing the file",
      task: "write",
      input: { source: table.source, cells },
      onDone: ({ blob }) => save(blob, `${table.source.name.replace(/\.\w+$/, "")}-filled.csv`),
    });
  }

  grid.element.addEventListener("focus", () => (isTouched = true));
  grid.element.addEventListener("keydown", ({ key, ctrlKey, metaKey, altKey }) => {
    if (/^[np]$/i.test(key) && !ctrlKey && !metaKey && !altKey) step(/n/i.test(key) ? 1 : -1);
  });
  fill();

  const key = (mark, text) => html("span", {}, html("i", { class: `key ${mark}` }), text);
  const keys = html(
    "span",
    { class: "keys" },
    "Arrow keys move; ",
    html("kbd", {}, "N"),
    " and ",
    html("kbd", {}, "P"),
    " go to the next and previous guess",
  );
  const legend = html(
    "p",
    { class: "legend muted" },
    key("filled", "guessed"),
    key("filled unsure", "guessed, but unsure"),
    keys,
  );
  const content = [
    html(
      "div",
      { class: "controls" },
      summary,
      onlyFilled,
      test,
      html("span", { class: "pair" }, previous, next),
      download,
    ),
    job.element,
    html("div", { class: "split wide" }, html("div", {}, grid.element, legend), inspector),
  ];
  return { content, stop: () => job.stop() };
}
