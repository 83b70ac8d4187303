/** The page's copy of a table. It comes from the reader as one typed array a column, which is cheap to hand over. */
export class Table {
  constructor(source, { rowCount, columns }) {
    /** The file and the reading options, from which each job reads the rows for itself. */
    this.source = source;
    this.rowCount = rowCount;
    /** Each has a `name`, a `type`, a `gapCount`, `values`, and for text and booleans the distinct `labels`. */
    this.columns = columns;
    this.gapCount = columns.reduce((sum, column) => sum + column.gapCount, 0);
  }

  /** A cell's value, or null for a gap. */
  get(row, column) {
    const { type, values, labels } = this.columns[column];
    if (Number.isNaN(values[row])) return null;
    return labels ? labels[values[row]] : type === "date" ? new Date(values[row]) : values[row];
  }

  /** The names of the number columns that hold anything. */
  get numberFields() {
    return this.#names((column) => column.type === "number");
  }

  /** The names of the columns with a few labels that repeat, unlike names and free text. */
  get categoryFields() {
    return this.#names(({ labels }) => labels?.length >= 2 && labels.length <= Math.min(30, this.rowCount / 2));
  }

  #names(test) {
    return this.columns.filter((column) => column.gapCount < this.rowCount && test(column)).map(({ name }) => name);
  }
}
