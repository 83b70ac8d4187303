import { takeGaps } from "./spare.js";

/** A cell that is neither a gap, a number nor a date. */
export type Label = string | boolean | readonly unknown[];

/** What all the present cells of a column are. */
export type ColumnKind = "empty" | "number" | "date" | "boolean" | "string" | "list" | "mixed";

export const NUMBER = 0;
export const DATE = 1;
export const LABEL = 2;

/** One field of a table. The arrays may be longer than the table, and are replaced as it grows. */
export class Column {
  /** For each row: the number, the date's milliseconds, or an index into `labels`. NaN is a gap. */
  values: Float64Array;
  /** For each row: NUMBER, DATE or LABEL. Absent while the column has held only numbers. */
  tags: Uint8Array | undefined;
  /** The distinct labels, in the order first seen. */
  labels: Label[] = [];
  readonly #codes = new Map<string | boolean, number>();
  readonly #listCodes = new Map<string, number>();

  constructor(
    /** The field's name, with nested fields as `"a.b"`. */
    readonly name: string,
    /** The keys that led to the field in the first row that had it. */
    readonly path: readonly string[],
    capacity: number,
  ) {
    this.values = takeGaps(capacity);
  }

  resize(capacity: number): void {
    const { values, tags } = this;
    this.values = new Float64Array(capacity).fill(NaN, values.length);
    this.values.set(values);
    if (tags) (this.tags = new Uint8Array(capacity)).set(tags);
  }

  setDate(row: number, time: number): void {
    this.values[row] = time;
    (this.tags ??= new Uint8Array(this.values.length))[row] = DATE;
  }

  setLabel(row: number, label: Label): void {
    let code = this.codeOf(label);
    if (code === undefined) {
      code = this.labels.push(label) - 1;
      if (typeof label === "object") this.#listCodes.set(JSON.stringify(label), code);
      else this.#codes.set(label, code);
    }
    this.values[row] = code;
    (this.tags ??= new Uint8Array(this.values.length))[row] = LABEL;
  }

  /** Writes what `get` gave, here or in another column, to a row that is still a gap. */
  set(row: number, cell: number | Date | Label | null): void {
    if (typeof cell === "number") this.values[row] = cell;
    else if (cell instanceof Date) this.setDate(row, cell.getTime());
    else if (cell !== null) this.setLabel(row, cell);
  }

  codeOf(label: Label): number | undefined {
    return typeof label === "object" ? this.#listCodes.get(JSON.stringify(label)) : this.#codes.get(label);
  }

  /** The cell as the user gave it, or null for a gap. Dates and lists are fresh copies. */
  get(row: number): number | Date | Label | null {
    const value = this.values[row];
    if (value !== value) return null;
    const tag = this.tags?.[row] ?? NUMBER;
    if (tag !== LABEL) return tag === DATE ? new Date(value) : value;
    const label = this.labels[value];
    return typeof label === "object" ? (JSON.parse(JSON.stringify(label)) as Label) : label;
  }

  /** The kind of one cell; a gap is "empty". */
  kindAt(row: number): Exclude<ColumnKind, "mixed"> {
    const value = this.values[row];
    if (value !== value) return "empty";
    const tag = this.tags?.[row] ?? NUMBER;
    if (tag !== LABEL) return tag === DATE ? "date" : "number";
    const label = this.labels[value];
    return typeof label === "string" ? "string" : typeof label === "boolean" ? "boolean" : "list";
  }

  /** The kind of the first `rowCount` cells. O(n), unless the column holds only numbers. */
  kind(rowCount: number): ColumnKind {
    let found: ColumnKind = "empty";
    for (let row = 0; row < rowCount; row++) {
      const kind = this.kindAt(row);
      if (kind === "empty" || kind === found) continue;
      if (found !== "empty") return "mixed";
      if (!this.tags) return kind;
      found = kind;
    }
    return found;
  }

  /** Forgets the rows from `start` up to `end`, and the labels that only they used. */
  clear(start: number, end: number): void {
    this.values.fill(NaN, start, end);
    if (!this.tags) return;
    this.tags.fill(NUMBER, start, end);
    let used = 0;
    for (let row = 0; row < start; row++) if (this.tags[row] === LABEL) used = Math.max(used, this.values[row] + 1);
    for (const label of this.labels.splice(used)) {
      if (typeof label === "object") this.#listCodes.delete(JSON.stringify(label));
      else this.#codes.delete(label);
    }
  }
}
