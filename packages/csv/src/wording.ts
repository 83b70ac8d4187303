/** Who speaks in messages, so that a library call names its options and the command names its flags. */
export interface Voice {
  /** What errors start with: a function's name or a file's. */
  caller: string;
  /** How the reader would ask for an option, such as `dateOrder: "dmy"`. */
  option(name: string, value: string | number | boolean): string;
  /** How the reader would fix one column's type. */
  rule(column: string, type: string): string;
  /** What to do about a file that is too large to read whole. */
  whenTooLarge: string;
}

export function libraryVoice(caller: string): Voice {
  return {
    caller,
    option: (name, value) => `${name}: ${JSON.stringify(value)}`,
    rule: (column, type) => `columns: { ${JSON.stringify(column)}: "${type}" }`,
    whenTooLarge: "Read it in batches with streamCsv.",
  };
}

/** A count with its noun, such as "1 row" or "2,000 rows". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few items, and how many more there are. */
export function listed(items: readonly (string | number)[], total = items.length): string {
  const shown = items.slice(0, 4);
  const last = total > shown.length ? `${total - shown.length} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : String(last);
}

export function lineRange(first: number, last: number): string {
  return first === last ? `line ${first}` : `lines ${first} to ${last}`;
}

/** Lines that a note will name. Only the first few are kept. */
export class LineList {
  count = 0;
  readonly #first: number[] = [];

  add(line: number): void {
    if (this.count++ < 4) this.#first.push(line);
  }

  addAll(other: LineList): void {
    const total = this.count + other.count;
    for (const line of other.#first) this.add(line);
    this.count = total;
  }

  toString(): string {
    return `${this.count === 1 ? "line" : "lines"} ${listed(this.#first, this.count)}`;
  }
}
