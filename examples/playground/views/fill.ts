import { html, save, show } from "../page/dom.js";
import { formatCount, formatPercent } from "../page/format.js";
import { Grid, HEADER } from "../page/grid.js";
import { JobBar } from "../page/job-bar.js";
import { noteList } from "../page/messages.js";
import type { Runner } from "../page/runner.js";
import { button, checkBox, controls, hint } from "../page/widgets.js";
import type { View } from "../page/workbench.js";
import type { Cell } from "../protocol.js";
import type { Filling } from "../worker/guesses.js";
import { lookOf, summariseCell } from "./cell-summary.js";
import { columnEditor, type Decide, gapEditor, judged } from "./editors.js";
import { describeNeighbors, drawCertainty } from "./explanation.js";
import { legend, scoreTest, summariseFill } from "./fill-summary.js";
import { Inspector } from "./inspector.js";
import { Outcomes } from "./outcomes.js";
import { seriesDrawer } from "./series.js";
import { seriesForm } from "./series-form.js";

const HIDDEN_SHARE = 0.05;
const MAX_RULES = 4;

function notesOn({ notes, series, rules }: Filling): string[] {
  const named = rules.slice(0, MAX_RULES).map(({ text, filled }) => `“${text}” (${formatCount(filled, "gap")})`);
  const more = rules.length > MAX_RULES ? ", and more under “Check”" : "";
  const ruled = rules.length > 0 ? [`Filled by the table's own rules: ${named.join(", ")}${more}.`] : [];
  return [...notes, ...(series ? [series.text] : []), ...ruled];
}

export const fillView: View = (table, workbench) => {
  const { decisions } = workbench;
  const outcomes = new Outcomes(table, workbench);
  /** The finished fill, and the worker that still holds it. */
  let filling: Filling | undefined;
  let filler: Runner | undefined;
  let drawSeries: ReturnType<typeof seriesDrawer> | undefined;
  let isTouched = false;

  const decide: Decide = (cells) => {
    decisions.decide(table, cells);
    update();
  };
  const [job, writer] = [new JobBar(), new JobBar()];
  const summary = html("p", { class: "summary", role: "status" });
  const notes = html("div");
  const grid = new Grid(table, { describeCell: (row, column) => lookOf(outcomes, row, column), onSelect: explain });
  const editors = {
    gap: gapEditor(outcomes, decide, () => grid.element.focus()),
    column: columnEditor(outcomes, decide),
  };
  const previous = button("←", () => step(-1), { "aria-label": "Previous guess", title: "Previous guess (P)" });
  const next = button("Next guess →", () => step(1), { title: "Next guess (N)" });
  const inspector = new Inspector(table, grid, reveal, [previous, next], [editors.gap.element, editors.column.element]);

  const onlyFilled = checkBox("Only rows with guesses", false, filterRows);
  const test = checkBox(`Test: hide ${HIDDEN_SHARE * 100}% of the cells`, false, fill);
  const unsure = checkBox("Hold back unsure guesses", workbench.holdsBackUnsure, setThreshold);
  const range = { type: "range", min: 0, max: 100, step: 5, value: workbench.minConfidence * 100 };
  const threshold = html("input", { ...range, "aria-label": "Least confidence", oninput: setThreshold });
  const thresholdText = html("span", { class: "reading" });
  const seriesSettings = seriesForm(table, workbench);
  const undo = button("Undo", () => travel("undo"), { title: "Undo (Z)" });
  const redo = button("Redo", () => travel("redo"), { title: "Redo (Y)" });
  const isWorkbook = table.reading.format === "XLSX";
  const download = button(isWorkbook ? "Download workbook" : "Download CSV", write, { class: "primary" });
  const list = button("List of guesses", writeList, {
    title: "Download each guess, how sure it is, and your decision",
  });

  function isEditable({ row, column }: Cell): boolean {
    return row !== HEADER && table.get(row, column) === null && !table.isLeftAlone(column) && !test.control.checked;
  }

  function explain(): void {
    const cell = grid.selection;
    const { row, column } = cell;
    const details = table.columns[column];
    editors.gap.update(isEditable(cell) ? cell : undefined);
    editors.column.update(row === HEADER && !test.control.checked ? cell : undefined);
    if (row === HEADER) {
      const facts = html("p", {}, `${details.role} · ${formatCount(details.gapCount, "gap")}`);
      const advice = hint("A column that is left alone is neither filled nor guessed from. Your decisions are kept.");
      return inspector.show([html("h2", {}, "Column"), html("p", { class: "value" }, details.name), facts], advice);
    }
    const guess = outcomes.guessAt(row, column);
    const choose = (value: unknown): void =>
      decide([{ ...cell, value, state: value === guess?.value ? "accepted" : "changed" }]);
    inspector.show(summariseCell(outcomes, cell, filling), [
      drawSeries?.(cell) ?? (guess && drawCertainty(guess, details, isEditable(cell) ? choose : undefined)),
      guess && describeNeighbors(table, guess, (other) => inspector.follow(other)),
    ]);
  }

  function reveal(cell: Cell | undefined): void {
    if (!cell || grid.select(cell)) return;
    onlyFilled.control.click();
    grid.select(cell);
  }

  function step(direction: 1 | -1): void {
    isTouched = true;
    reveal(outcomes.next(grid.selection, direction));
  }

  function judge(state: "accepted" | "rejected"): void {
    const cell = grid.selection;
    const guess = isEditable(cell) && outcomes.guessAt(cell.row, cell.column);
    if (guess) decide([judged(guess, state)]);
  }

  function travel(direction: "undo" | "redo"): void {
    reveal(decisions.travel(table, direction));
    update();
    if ({ undo, redo }[direction].disabled) grid.element.focus();
  }

  function setThreshold(): void {
    workbench.minConfidence = threshold.valueAsNumber / 100;
    workbench.holdsBackUnsure = unsure.control.checked;
    update();
  }

  function filterRows(): void {
    grid.showRows(onlyFilled.control.checked && outcomes.guessCount > 0 ? outcomes.guessedRows() : undefined);
  }

  function update(): void {
    const isTest = test.control.checked;
    const { content, filledCount } = summariseFill(outcomes);
    const noGaps = [html("strong", {}, "No gaps here."), " Tick the test to see some guesses."];
    if (isTest) show(summary, filling && scoreTest(outcomes));
    else show(summary, table.gapCount === 0 ? noGaps : (filling || filledCount > 0) && content);
    show(thresholdText, formatPercent(workbench.minConfidence));
    for (const control of [previous, next, onlyFilled.control]) control.disabled = outcomes.guessCount === 0;
    undo.disabled = !decisions.canUndo;
    redo.disabled = !decisions.canRedo;
    download.disabled = isTest || (!filling && filledCount === 0);
    list.disabled = isTest || outcomes.guessCount === 0;
    grid.refresh();
    explain();
  }

  function clear(): void {
    filler?.end();
    filling = filler = drawSeries = undefined;
    outcomes.clear();
    show(notes);
    filterRows();
    update();
  }

  function finish(result: Filling): void {
    filling = result;
    outcomes.index();
    drawSeries = result.series && seriesDrawer(outcomes, result.series);
    seriesSettings.showUsed(result.series);
    show(notes, noteList(notesOn(result)), noteList(result.warnings, "notes warnings"));
    filterRows();
    update();
    if (isTouched) return;
    // Start on a guess that has something to show: one along a series, or a label in a row where much is known.
    const start = { row: HEADER, column: 0 };
    const telling = outcomes.next(
      start,
      1,
      ({ doubt, interval, basis }) => !doubt && (!interval || basis === "series"),
    );
    reveal(telling ?? outcomes.next(start, 1));
  }

  function fill(): void {
    const hide = test.control.checked ? HIDDEN_SHARE : 0;
    if (table.gapCount === 0 && hide === 0 && !table.reading.hasStrayWords) {
      job.stop();
      return clear();
    }
    job.run({
      ...{
        label: "Filling the gaps",
        source: table.source,
        task: "fill",
        input: { hide, maxGap: workbench.series.maxGap },
      },
      onStart: clear,
      onPart({ guesses = [] }) {
        for (const guess of guesses) outcomes.add(guess);
      },
      keep: (runner) => (filler = runner),
      onDone: finish,
    });
  }

  function write(): void {
    const extension = isWorkbook ? (/\.(xlsm)$/i.exec(table.source.name)?.[1] ?? "xlsx") : "csv";
    writer.run({
      ...{ label: "Writing the file", source: table.source, task: "write", input: outcomes.byColumn() },
      onDone(blob) {
        save(blob, table.fileName(`filled.${extension}`));
        decisions.markSaved();
      },
    });
  }

  function writeList(): void {
    filler?.call("listGuesses", outcomes.byColumn()).then(
      (blob) => save(blob, table.fileName("guesses.csv")),
      (error: Error) => writer.showError(error),
    );
  }

  const shortcuts: Record<string, () => void> = {
    n: () => step(1),
    p: () => step(-1),
    a: () => judge("accepted"),
    r: () => judge("rejected"),
    delete: () => judge("rejected"),
    z: () => travel("undo"),
    y: () => travel("redo"),
    enter: () => editors[grid.selection.row === HEADER ? "column" : "gap"].focus(),
  };
  grid.element.addEventListener("focus", () => (isTouched = true));
  grid.element.addEventListener("keydown", (event) => {
    const key = event.shiftKey && /^z$/i.test(event.key) ? "y" : event.key.toLowerCase();
    const isForBrowser = event.altKey || ((event.ctrlKey || event.metaKey) && key !== "z" && key !== "y");
    if (isForBrowser || !Object.hasOwn(shortcuts, key)) return;
    event.preventDefault();
    shortcuts[key]();
  });
  fill();
  // The table can take the focus only once it is on the page.
  queueMicrotask(() => {
    const { resumeAt } = workbench;
    workbench.resumeAt = undefined;
    if (resumeAt === "series") seriesSettings.resume();
    else if (resumeAt && grid.select(resumeAt)) grid.element.focus();
  });

  const pair = (...buttons: HTMLElement[]): HTMLElement => html("span", { class: "pair" }, buttons);
  const least = html(
    "label",
    { title: "For labels. Numbers have a range instead." },
    "Least confidence",
    threshold,
    thresholdText,
  );
  const content = [
    controls(summary, pair(undo, redo), pair(list, download)),
    [job.element, writer.element, notes],
    html(
      "div",
      { class: "controls quiet" },
      least,
      unsure.element,
      onlyFilled.element,
      test.element,
      seriesSettings.element,
    ),
    html("div", { class: "split wide" }, grid.element, inspector.element, legend()),
  ];
  return {
    content,
    stop() {
      job.stop();
      writer.stop();
      filler?.end();
    },
  };
};
