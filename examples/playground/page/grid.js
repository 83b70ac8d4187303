import { html, show } from "./dom.js";
import { formatCount, formatValue } from "./format.js";

const ROW_HEIGHT = 32;
const HEAD_HEIGHT = 48;
/** Browsers cap the height of an element. Past this, a pixel of scrolling moves the rows by more than a pixel. */
const MAX_HEIGHT = 8_000_000;
const SPARE_ROWS = 6;

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

const caption = ({ type, gapCount }) => (gapCount > 0 ? `${type} · ${formatCount(gapCount, "gap")}` : type);

/** Wide enough for a column's name and its first cells, in the bold that names and guesses have. */
function columnWidths(table) {
  const context = document.createElement("canvas").getContext("2d");
  context.font = `600 13px ${getComputedStyle(document.body).fontFamily}`;
  return table.columns.map((column, j) => {
    const cells = Array.from({ length: Math.min(table.rowCount, 100) }, (_, row) => formatValue(table.get(row, j)));
    const longest = cells.reduce((most, text) => (text.length > most.length ? text : most), "");
    const widths = [column.name, longest].map((text) => context.measureText(text).width);
    return Math.ceil(clamp(Math.max(...widths, caption(column).length * 5.6) + 26, 84, 260));
  });
}

/** A table of any size: only the cells in view exist. One cell is selected, by pointer or by the usual keys. */
export class Grid {
  #table;
  #describeCell;
  #onSelect;
  /** The numbers of the rows that are shown, ascending, or undefined for all. */
  #rows;
  /** The left edge of each column, and then the right edge of the last. */
  #edges;
  #sheet = html("div", { class: "sheet", role: "presentation" });
  #position = 0;
  #column = 0;
  #frame = 0;

  /** `describeCell(row, column)` gives a cell's `text`, and may give a `mark` for its class and a `label` to read out. */
  constructor(table, { describeCell, onSelect }) {
    this.#table = table;
    this.#describeCell = describeCell;
    this.#onSelect = onSelect;
    this.#edges = [Math.max(48, String(table.rowCount).length * 8 + 20)];
    for (const width of columnWidths(table)) this.#edges.push(this.#edges.at(-1) + width);
    const attributes = {
      class: "grid",
      role: "grid",
      tabindex: 0,
      "aria-label": "The table",
      "aria-colcount": table.columns.length + 1,
      onscroll: () => this.refresh(),
      onkeydown: (event) => this.#onKey(event),
      onclick: ({ target }) => {
        const { position, column } = target.dataset;
        if (position) this.#move(Number(position), Number(column));
      },
    };
    this.element = html("div", attributes, this.#sheet);
    new ResizeObserver(() => this.refresh()).observe(this.element);
  }

  get selection() {
    return { row: this.#rowAt(this.#position), column: this.#column };
  }

  /** Selects a cell and scrolls to it. It returns false if that row is not among those shown. */
  select(row, column) {
    const position = this.#rows ? this.#rows.indexOf(row) : row;
    if (position >= 0) this.#move(position, column);
    return position >= 0;
  }

  /** Shows only these rows, or all of them. */
  showRows(rows) {
    const { row, column } = this.selection;
    this.#rows = rows;
    if (!this.select(row, column)) this.#move(0, column);
  }

  refresh() {
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  get #count() {
    return this.#rows?.length ?? this.#table.rowCount;
  }

  #rowAt(position) {
    return this.#rows ? this.#rows[position] : position;
  }

  /** Sizes the sheet, and gives the height left for rows and how far they move for each pixel scrolled. */
  #measure() {
    const full = this.#count * ROW_HEIGHT;
    const room = this.element.clientHeight - HEAD_HEIGHT;
    this.#sheet.style.height = `${Math.min(full, MAX_HEIGHT) + HEAD_HEIGHT}px`;
    this.#sheet.style.width = `${this.#edges.at(-1)}px`;
    return { room, pace: full > MAX_HEIGHT ? (full - room) / (MAX_HEIGHT - room) : 1 };
  }

  #move(position, column) {
    const { element } = this;
    const edges = this.#edges;
    this.#position = clamp(position, 0, this.#count - 1);
    this.#column = clamp(column, 0, this.#table.columns.length - 1);
    const { room, pace } = this.#measure();
    const top = this.#position * ROW_HEIGHT;
    element.scrollTop = clamp(element.scrollTop, (top + ROW_HEIGHT - room) / pace, top / pace);
    const [left, right] = edges.slice(this.#column, this.#column + 2);
    element.scrollLeft = clamp(element.scrollLeft, right - element.clientWidth, left - edges[0]);
    this.#draw();
    this.#onSelect();
  }

  #onKey(event) {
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
    this.#move(this.#position + step[0], this.#column + step[1]);
  }

  #draw() {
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
    this.element.setAttribute("aria-rowcount", this.#count + 1);
    this.element.setAttribute("aria-activedescendant", `cell-${this.#position}-${this.#column}`);
  }

  #drawCell(role, column, attributes, ...content) {
    const [left, right] = column < 0 ? [0, this.#edges[0]] : this.#edges.slice(column, column + 2);
    const style = { left: `${left}px`, width: `${right - left}px` };
    const type = this.#table.columns[column]?.type ?? "row-number";
    return html("div", { role, style, "aria-colindex": column + 2, "data-type": type, ...attributes }, content);
  }

  #drawHead(columns) {
    const cells = columns.map((column) => {
      const details = this.#table.columns[column];
      return this.#drawCell(
        "columnheader",
        column,
        { title: details.name },
        details.name,
        html("small", {}, caption(details)),
      );
    });
    const corner = this.#drawCell("columnheader", -1, { "aria-label": "Row" });
    return html("div", { role: "row", class: "head", "aria-rowindex": 1 }, corner, cells);
  }

  #drawRow(position, columns, top) {
    const row = this.#rowAt(position);
    const cells = columns.map((column) => {
      const { text, mark, label } = this.#describeCell(row, column);
      const attributes = {
        id: `cell-${position}-${column}`,
        class: mark,
        "aria-label": label,
        "aria-selected": String(position === this.#position && column === this.#column),
        "data-position": position,
        "data-column": column,
      };
      return this.#drawCell("gridcell", column, attributes, text);
    });
    const header = this.#drawCell("rowheader", -1, {}, String(row + 1));
    return html("div", { role: "row", "aria-rowindex": position + 2, style: { top: `${top}px` } }, header, cells);
  }
}
