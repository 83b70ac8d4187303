/** A cell that a message can point to. */
export interface Witness {
  cell: string;
  line: number;
}

/** How many cells of some sort a column has, and the first of them. */
export class Count {
  count = 0;
  first: Witness | undefined;

  add(cell: string, line: number): void {
    if (this.count++ === 0) this.first = { cell, line };
  }
}

export function earliest(witnesses: readonly (Witness | undefined)[]): Witness | undefined {
  return witnesses.filter((witness) => witness !== undefined).sort((a, b) => a.line - b.line)[0];
}
