import { type Content, html, save, show } from "../page/dom.js";
import { formatCount, formatPercent, formatValue, formatWhole } from "../page/format.js";
import { Grid, HEADER, plainLook } from "../page/grid.js";
import { JobBar } from "../page/job-bar.js";
import type { Table } from "../page/table.js";
import { button, card, controls, dataTable, hint } from "../page/widgets.js";
import type { View } from "../page/workbench.js";
import type { Checking } from "../worker/checks.js";
import { describeNeighbors, drawCertainty, placeHeading } from "./explanation.js";
import { Inspector } from "./inspector.js";

function describeRules({ rules }: Checking): HTMLElement {
  const rows = rules.map(({ text, kind, support }) => [text, kind, formatWhole(support)]);
  return card(
    "Rules that the table follows",
    rules.length > 0 && dataTable("Rules", ["Rule", "Kind", "Rows that confirm it"], rows),
    hint(
      rules.length > 0
        ? "A rule may have a few exceptions, which then look wrong."
        : "No key, formula, order or constant was found.",
    ),
  );
}

/** The table with its suspects marked, to step through from the likeliest. */
function describeSuspects(table: Table, { suspects, suspectCount }: Checking): Content {
  const found = suspectCount === 0 ? "No cell looks" : formatCount(suspectCount, "cell looks", "cells look");
  const rest = suspectCount > suspects.length && ` The likeliest ${formatWhole(suspects.length)} are marked.`;
  const summary = html("p", { class: "summary", role: "status" }, html("strong", {}, `${found} wrong.`), rest);
  if (suspectCount === 0) return summary;

  const ranks = new Map(suspects.map(({ row, column }, rank) => [`${row} ${column}`, rank]));
  let current = -1;
  const grid = new Grid(table, {
    onSelect: explain,
    describeCell(row, column) {
      const look = plainLook(table, row, column);
      return ranks.has(`${row} ${column}`) ? { ...look, mark: "suspect", label: `${look.text}, looks wrong` } : look;
    },
  });
  const previous = button("←", () => step(-1), { "aria-label": "Previous suspect", title: "Previous suspect (P)" });
  const next = button("Next suspect →", () => step(1), { title: "Next suspect (N)" });
  const inspector = new Inspector(table, grid, (cell) => grid.select(cell), [previous, next]);

  function explain(): void {
    const cell = grid.selection;
    if (cell.row === HEADER) return inspector.show(hint("A column's type is set under “Fill gaps”."));
    const value = html("p", { class: "value" }, formatValue(table.get(cell.row, cell.column)) || "A gap");
    const rank = ranks.get(`${cell.row} ${cell.column}`);
    if (rank === undefined) return inspector.show([placeHeading(table, cell), value, hint("It is not marked.")]);
    current = rank;
    const { score, reason, expected } = suspects[rank];
    inspector.show(
      [
        [placeHeading(table, cell), value],
        html("p", {}, html("strong", {}, formatPercent(score)), " chance that this is wrong."),
        html("p", { class: "doubt" }, `Why: ${reason}.`),
        html("p", {}, "Expected: ", html("mark", {}, formatValue(expected.value))),
        hint(`Suspect ${formatWhole(rank + 1)} of ${formatWhole(suspects.length)}. The download leaves it as it is.`),
      ],
      [
        drawCertainty(expected, table.columns[cell.column]),
        describeNeighbors(table, expected, (to) => inspector.follow(to)),
      ],
    );
  }

  const step = (by: number): boolean => grid.select(suspects.at((current + by) % suspects.length)!);
  grid.element.addEventListener("keydown", ({ key, ctrlKey, metaKey, altKey }) => {
    if (/^[np]$/i.test(key) && !ctrlKey && !metaKey && !altKey) step(/n/i.test(key) ? 1 : -1);
  });
  // The table can scroll only once it is on the page.
  queueMicrotask(() => step(1));
  return [controls(summary), html("div", { class: "split wide" }, grid.element, inspector.element)];
}

export const checkView: View = (table) => {
  const job = new JobBar();
  const output = html("div", { class: "stack" });
  job.run({
    ...{ label: "Checking the table", source: table.source, task: "check", input: undefined },
    onDone: (result) => show(output, describeSuspects(table, result), describeRules(result)),
  });
  const writer = new JobBar();
  const write = (): void =>
    writer.run({
      ...{ label: "Writing the report", source: table.source, task: "report", input: undefined },
      onDone: (blob) => save(blob, table.fileName("report.html")),
    });
  const offer = html(
    "p",
    { class: "summary muted" },
    "The report is one page to pass on: summaries, gaps, how well each field fills, rules and suspects.",
  );
  return {
    content: [
      controls(offer, button("Download the report", write, { class: "primary" })),
      writer.element,
      job.element,
      output,
    ],
    stop() {
      job.stop();
      writer.stop();
    },
  };
};
