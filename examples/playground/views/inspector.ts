import { type Content, html, show } from "../page/dom.js";
import { formatWhole } from "../page/format.js";
import type { Grid } from "../page/grid.js";
import type { Table } from "../page/table.js";
import { button } from "../page/widgets.js";
import type { Cell } from "../protocol.js";

/** The panel beside a table that tells of the selected cell. It remembers where each followed link was. */
export class Inspector {
  readonly element: HTMLElement;
  readonly #summary = html("div", { class: "stack", "aria-live": "polite", "aria-atomic": "true" });
  readonly #details = html("div", { class: "stack" });
  readonly #back = button("", () => this.goBack(), { class: "link back", hidden: true, title: "Backspace" });
  readonly #trail: Cell[] = [];

  /** `reveal` selects a cell. The `steps` and `actions` stay in place, and so keep the focus. */
  constructor(
    readonly table: Table,
    readonly grid: Grid,
    readonly reveal: (cell: Cell) => void,
    steps: Content,
    actions?: Content,
  ) {
    const parts = [html("span", { class: "pair" }, steps), this.#back, this.#summary, actions, this.#details];
    this.element = html("aside", { class: "card inspector", "aria-label": "The selected cell" }, parts);
    grid.element.addEventListener("keydown", ({ key }) => key === "Backspace" && this.goBack());
    grid.element.addEventListener("click", () => this.#bringIntoView());
  }

  /** The summary is read out. */
  show(summary: Content, details?: Content): void {
    const hadFocus = this.#details.contains(document.activeElement);
    show(this.#summary, summary);
    show(this.#details, details);
    if (hadFocus) this.grid.element.focus();
  }

  /** On a narrow screen the panel is below the table, and both must be in sight. */
  #bringIntoView(): void {
    const { element } = this.grid;
    if (this.element.offsetTop > element.offsetTop + element.offsetHeight) element.scrollIntoView({ block: "start" });
  }

  follow(cell: Cell): void {
    this.#trail.push(this.grid.selection);
    this.#go(cell);
  }

  goBack(): void {
    const cell = this.#trail.pop();
    if (cell) this.#go(cell);
  }

  #go(cell: Cell): void {
    const last = this.#trail.at(-1);
    this.#back.hidden = !last;
    show(this.#back, last && `← Back to line ${formatWhole(this.table.lines[last.row])}`);
    this.reveal(cell);
    this.grid.element.focus();
  }
}
