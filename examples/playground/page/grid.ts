import type { Cell, PackedColumn } from "../protocol.js";
import { type Attributes, type Content, html, show } from "./dom.js";
import { formatCount, formatValue } from "./format.js";
import type { Table } from "./table.js";

/** The row of a selection that is a column's header. */
export const HEADER = -1;

export interface CellLook {
  text: string;
  /** Its classes. */
  mark?: string;
  /** What a screen reader says in place of the text. */
  label?: string;
}

/** How a cell of the file looks, with nothing added. */
export function plainLook(table: Table, row: number, column: number): CellLook {
  const value = table.get(row, column);
  return value === null ? { text: "", mark: "gap", label: "gap" } : { text: formatValue(value) };
}

interface Listeners {
  describeCell(row: number, column: number): CellLook;
  onSelect(): void;
}

const ROW_HEIGHT = 32;
const HEAD_HEIGHT = 48;
/** Browsers cap the height of an element. Past this, a pixel of scrolling moves the rows by more than a pixel. */
const MAX_HEIGHT = 8_000_000;
const SPARE_ROWS = 6;

let gridCount = 0;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

const caption = ({ role, gapCount }: PackedColumn): string =>
  gapCount > 0 ? `${role} · ${formatCount(gapCount, "gap")}` : role;

/** Wide enough for a column's name and its first cells, in the bold that names and guesses have. */
function columnWidths(table: Table): number[] {
  const context = document.createElement("canvas").getContext("2d")!;
  context.font = `600 13px ${getComputedStyle(document.body).fontFamily}`;
  return table.columns.map((column, j) => {
    const cells = Array.from({ length: Math.min(table.rowCount, 100) }, (_, row) => formatValue(table.get(row, j)));
    const longest = cells.reduce((most, text) => (text.length > most.length ? text : most), "");
    const widths = [`${column.name} ▾`, `✓ ${longest}`].map((text) => context.measureText(text).width);
    return Math.ceil(clamp(Math.max(...widths, caption(column).length * 5.6 + 10) + 26, 84, 260));
  });
}

/** A table of any size: only the cells in view exist. One cell or header is selected, by pointer or by the usual keys. */
export class Grid {
  readonly element: HTMLElement;
  readonly #id = `grid-${++gridCount}`;
  readonly #table: Table;
  readonly #listeners: Listeners;
  /** The numbers of the rows that are shown, ascending, or undefined for all. */
  #rows?: readonly number[];
  /** The left edge of each column, and then the right edge of the last. */
  readonly #edges: number[];
  readonly #sheet = html("div", { class: "sheet", role: "presentation" });
  #position = 0;
  #column = 0;
  #frame = 0;

  constructor(table: Table, listeners: Listeners) {
    this.#table = table;
    this.#listeners = listeners;
    this.#edges = [Math.max(48, String(table.lines.at(-1)).length * 8 + 20)];
    for (const width of columnWidths(table)) this.#edges.push(this.#edges.at(-1)! + width);
    const attributes = {
      class: "grid",
      role: "grid",
      tabindex: 0,
      style: { "--gutter": `${this.#edges[0]}px` },
      "aria-label": "The table",
      "aria-colcount": table.columns.length + 1,
      onscroll: () => this.refresh(),
      onkeydown: (event: KeyboardEvent) => this.#onKey(event),
      onclick: ({ target }: MouseEvent) => {
        const { position, column } = (target as Element).closest<HTMLElement>("[data-position]")?.dataset ?? {};
        if (position) this.#move(Number(position), Number(column));
      },
    };
    this.element = html("div", attributes, this.#sheet);
    new ResizeObserver(() => this.refresh()).observe(this.element);
  }

  get selection(): Cell {
    return { row: this.#rowAt(this.#position), column: this.#column };
  }

  /** Selects a cell and scrolls to it. It returns false if that row is not among those shown. */
  select({ row, column }: Cell): boolean {
    const position = this.#rows && row !== HEADER ? this.#rows.indexOf(row) : row;
    const isShown = position >= 0 || row === HEADER;
    if (isShown) this.#move(position, column, true);
    return isShown;
  }

  /** Shows only these rows, or all of them. */
  showRows(rows: readonly number[] | undefined): void {
    const { selection } = this;
    this.#rows = rows;
    if (!this.select(selection)) this.#move(0, selection.column);
  }

  refresh(): void {
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  get #count(): number {
    return this.#rows?.length ?? this.#table.rowCount;
  }

  #rowAt(position: number): number {
    return this.#rows && position !== HEADER ? this.#rows[position] : position;
  }

  /** Sizes the sheet, and gives the height left for rows and how far they move for each pixel scrolled. */
  #measure(): { room: number; pace: number } {
    const full = this.#count * ROW_HEIGHT;
    const room = this.element.clientHeight - HEAD_HEIGHT;
    this.#sheet.style.height = `${Math.min(full, MAX_HEIGHT) + HEAD_HEIGHT}px`;
    this.#sheet.style.width = `${this.#edges.at(-1)}px`;
    return { room, pace: full > MAX_HEIGHT ? (full - room) / (MAX_HEIGHT - room) : 1 };
  }

  /** A row that is jumped to, and is out of sight, goes to the middle, so that those around it show. */
  #move(position: number, column: number, isJump = false): void {
    const { element } = this;
    const edges = this.#edges;
    this.#position = clamp(position, HEADER, this.#count - 1);
    this.#column = clamp(column, 0, this.#table.columns.length - 1);
    const { room, pace } = this.#measure();
    const top = this.#position * ROW_HEIGHT;
    const before = element.scrollTop;
    if (this.#position !== HEADER)
      element.scrollTop = clamp(element.scrollTop, (top + ROW_HEIGHT - room) / pace, top / pace);
    if (isJump && element.scrollTop !== before) element.scrollTop = (top - room / 2) / pace;
    const [left, right] = edges.slice(this.#column, this.#column + 2);
    element.scrollLeft = clamp(element.scrollLeft, right - element.clientWidth, left - edges[0]);
    this.#draw();
    this.#listeners.onSelect();
  }

  #onKey(event: KeyboardEvent): void {
    const page = Math.floor(this.#measure().room / ROW_HEIGHT);
    const far = event.ctrlKey || event.metaKey ? Infinity : 0;
    const step = {
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      ArrowLeft: [0, -1],
      ArrowRight: [0, 1],
      PageUp: [-page, 0],
      PageDown: [page, 0],
      Home: [-far, -Infinity],
      End: [far, Infinity],
    }[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    // Only a single step leads up into the header.
    const highest = step[0] === -1 || step[0] === 0 ? HEADER : 0;
    this.#move(Math.max(highest, this.#position + step[0]), this.#column + step[1]);
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { room, pace } = this.#measure();
    const { scrollTop, scrollLeft, clientWidth } = this.element;
    const edges = this.#edges;
    const columns = [...this.#table.columns.keys()].filter(
      (column) => edges[column + 1] > scrollLeft - 200 && edges[column] < scrollLeft + clientWidth + 200,
    );
    const first = Math.max(0, Math.floor((scrollTop * pace) / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.min(this.#count, Math.ceil((scrollTop * pace + room) / ROW_HEIGHT) + SPARE_ROWS);
    const rows = Array.from({ length: Math.max(0, end - first) }, (_, i) =>
      this.#drawRow(first + i, columns, HEAD_HEIGHT + (first + i) * ROW_HEIGHT - scrollTop * (pace - 1)),
    );
    show(this.#sheet, this.#drawHead(columns), rows);
    this.element.setAttribute("aria-rowcount", String(this.#count + 1));
    this.element.setAttribute("aria-activedescendant", `${this.#id}-${this.#position}-${this.#column}`);
  }

  #drawCell(role: string, column: number, attributes: Attributes, ...content: Content[]): HTMLElement {
    const [left, right] = column < 0 ? [0, this.#edges[0]] : this.#edges.slice(column, column + 2);
    const style = { left: `${left}px`, width: `${right - left}px` };
    const type = this.#table.columns[column]?.type ?? "row-number";
    return html("div", { role, style, "aria-colindex": column + 2, "data-type": type, ...attributes }, content);
  }

  #selectable(position: number, column: number): Attributes {
    const isSelected = position === this.#position && column === this.#column;
    return {
      id: `${this.#id}-${position}-${column}`,
      "aria-selected": String(isSelected),
      "data-position": position,
      "data-column": column,
    };
  }

  #drawHead(columns: number[]): HTMLElement {
    const cells = columns.map((column) => {
      const details = this.#table.columns[column];
      return this.#drawCell(
        "columnheader",
        column,
        { title: details.name, ...this.#selectable(HEADER, column) },
        details.name,
        html("small", {}, caption(details)),
      );
    });
    const corner = this.#drawCell("columnheader", -1, {}, "Line");
    return html("div", { role: "row", class: "head", "aria-rowindex": 1 }, corner, cells);
  }

  #drawRow(position: number, columns: number[], top: number): HTMLElement {
    const row = this.#rowAt(position);
    const cells = columns.map((column) => {
      const { text, mark, label } = this.#listeners.describeCell(row, column);
      const attributes = { class: mark, "aria-label": label, ...this.#selectable(position, column) };
      return this.#drawCell("gridcell", column, attributes, text);
    });
    const header = this.#drawCell("rowheader", -1, {}, String(this.#table.lines[row]));
    return html("div", { role: "row", "aria-rowindex": position + 2, style: { top: `${top}px` } }, header, cells);
  }
}
