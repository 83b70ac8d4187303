// The controls in the side panel: for a gap, and for a whole column.
import type { FieldType } from "@ogive/infer";
import type { Decision } from "../page/decisions.js";
import { html, show } from "../page/dom.js";
import { formatValue } from "../page/format.js";
import { HEADER } from "../page/grid.js";
import { button, menu } from "../page/widgets.js";
import type { Cell, CellGuess } from "../protocol.js";
import type { Outcomes } from "./outcomes.js";

export type Decide = (cells: (Cell & Decision)[]) => void;

export interface Editor {
  element: HTMLElement;
  /** Shows it for a cell, or hides it. */
  update(cell: Cell | undefined): void;
  focus(): void;
}

export function judged({ row, column, value }: CellGuess, state: "accepted" | "rejected"): Cell & Decision {
  return { row, column, state, value: state === "accepted" ? value : null };
}

/** `leave` hands the focus back to the table. */
export function gapEditor(outcomes: Outcomes, decide: Decide, leave: () => void): Editor {
  let cell: Cell | undefined;
  const judge = (state: "accepted" | "rejected"): void =>
    decide([judged(outcomes.guessAt(cell!.row, cell!.column)!, state)]);
  const accept = button("Accept", () => judge("accepted"), { class: "good", title: "Accept (A)" });
  const reject = button("Reject", () => judge("rejected"), { title: "Reject (R)" });
  const box = html("input", { "aria-label": "Your own value", autocomplete: "off" });
  const refusal = html("p", { class: "refusal", role: "alert" });

  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    const edited = cell!;
    try {
      const value = await outcomes.table.reader.call("readCell", { ...edited, text: box.value });
      decide([{ ...edited, state: "changed", value }]);
      leave();
    } catch (error) {
      show(refusal, (error as Error).message);
      box.setAttribute("aria-invalid", "true");
    }
  }

  const onkeydown = ({ key }: KeyboardEvent): unknown => key === "Escape" && leave();
  const line = html("div", { class: "actions" }, accept, reject, box, html("button", {}, "Set"));
  const element = html("form", { onsubmit, onkeydown }, line, refusal);
  return {
    element,
    focus() {
      box.focus();
      box.select();
    },
    update(next) {
      const isSame = next?.row === cell?.row && next?.column === cell?.column;
      cell = next;
      element.hidden = !next;
      if (!next) return;
      accept.hidden = reject.hidden = !outcomes.guessAt(next.row, next.column);
      box.placeholder = accept.hidden ? "Type a value" : "Or type";
      show(refusal);
      box.removeAttribute("aria-invalid");
      // Guesses that arrive meanwhile must not wipe what is being typed.
      if (isSame && document.activeElement === box) return;
      const outcome = outcomes.at(next.row, next.column);
      box.value = outcome?.state === "changed" ? formatValue(outcome.value) : "";
    },
  };
}

const TYPES = ["detect", "number", "category", "text", "date", "angle", "leave alone"];

export function columnEditor(outcomes: Outcomes, decide: Decide): Editor {
  const { table, workbench } = outcomes;
  let column = 0;
  const type = menu("Type", TYPES, undefined, () => {});

  function onsubmit(event: Event): void {
    event.preventDefault();
    const { name } = table.columns[column];
    if (type.control.value === "detect") workbench.columns.delete(name);
    else workbench.columns.set(name, type.control.value as FieldType | "leave alone");
    workbench.resumeAt = { row: HEADER, column };
    workbench.reread();
  }

  function judgeAll(state: "accepted" | "rejected"): void {
    const decisionAt = workbench.decisions.inColumn(table, column);
    const open = outcomes.guesses(column).filter(({ row }) => !decisionAt(row));
    decide(open.map((guess) => judged(guess, state)));
  }

  const all = html(
    "div",
    { class: "actions" },
    button("Accept the rest", () => judgeAll("accepted"), { class: "good" }),
    button("Reject the rest", () => judgeAll("rejected")),
  );
  const line = html("div", { class: "actions" }, type.element, html("button", {}, "Apply"));
  const element = html("form", { class: "stack", onsubmit }, line, all);
  return {
    element,
    focus: () => type.control.focus(),
    update(cell) {
      const isSame = !element.hidden && cell?.column === column;
      element.hidden = !cell;
      if (!cell) return;
      ({ column } = cell);
      if (!isSame) type.control.value = workbench.columns.get(table.columns[column].name) ?? "detect";
      all.hidden = !outcomes.hasGuesses(column);
    },
  };
}
