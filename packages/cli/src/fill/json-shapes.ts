import { isMissing } from "@ogive/kernel/internal/base";
import { isRecord, readField } from "@ogive/kernel/internal/table";

/**
 * Where a name holds an object in some rows and a plain value in others, the table shows gaps that the file does not
 * have: `addr` in a row that has `addr.city`, and `addr.city` in a row whose `addr` is "unknown". This remembers them.
 */
export class JsonShapes {
  /** By name and row: whether the row has an object there, or another value. Undefined is a gap. */
  readonly #isObject: Map<string, (boolean | undefined)[]>;

  constructor(names: readonly string[]) {
    this.#isObject = new Map(names.map((name) => [name, []]));
  }

  /** Takes the next row, before its values are converted. */
  add(row: object): void {
    for (const [name, rows] of this.#isObject) {
      const value = readField(row, name);
      rows.push(isMissing(value) ? undefined : isRecord(value));
    }
  }

  /** Gives a test of whether something else stands in a field's place in a row, unless that is so in no row. */
  takenRows(field: string): ((row: number) => boolean) | undefined {
    const own = this.#isObject.get(field);
    const holders = [...this.#isObject].flatMap(([name, rows]) => (field.startsWith(`${name}.`) ? [rows] : []));
    if (!own && holders.length === 0) return undefined;
    return (row) => own?.[row] === true || holders.some((rows) => rows[row] === false);
  }
}
