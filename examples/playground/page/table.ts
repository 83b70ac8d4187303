import type { PackedColumn, Source } from "../protocol.js";
import type { Reading } from "../worker/tables.js";
import type { Runner } from "./runner.js";

const MAX_CLASSES = 30;

/** The page's copy of a table. A row is known to the user by its line in the file, as in every note and error. */
export class Table {
  readonly source: Source;
  readonly rowCount: number;
  readonly gapCount: number;
  readonly lines: Int32Array;

  /** `reader` is the worker that read it, which still holds the file. */
  constructor(
    readonly reader: Runner,
    readonly reading: Reading,
    readonly columns: readonly PackedColumn[],
  ) {
    this.source = reader.source;
    this.lines = reading.lines;
    this.rowCount = reading.lines.length;
    this.gapCount = columns.reduce((sum, column) => sum + column.gapCount, 0);
  }

  /** A cell's value, or null for a gap. */
  get(row: number, column: number): unknown {
    const { type, values, labels } = this.columns[column];
    if (Number.isNaN(values[row])) return null;
    return labels ? labels[values[row]] : type === "date" ? new Date(values[row]) : values[row];
  }

  isLeftAlone(column: number): boolean {
    return this.source.ignore.includes(this.columns[column].name);
  }

  /** A name for a download, such as "penguins-filled.csv". */
  fileName(suffix: string): string {
    return `${this.source.name.replace(/\.\w+$/, "")}-${suffix}`;
  }

  /** The names of the columns that hold anything, and are not left alone. */
  fields(test: (column: PackedColumn) => boolean = () => true): string[] {
    return this.columns
      .filter((column, j) => column.gapCount < this.rowCount && !this.isLeftAlone(j) && test(column))
      .map(({ name }) => name);
  }

  get numberFields(): string[] {
    return this.fields(({ type }) => type === "number");
  }

  /** The columns with a few labels that repeat, unlike names and free text. */
  get categoryFields(): string[] {
    const most = Math.min(MAX_CLASSES, this.rowCount / 2);
    return this.fields(({ labels = [] }) => labels.length >= 2 && labels.length <= most);
  }
}
