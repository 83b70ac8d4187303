import { MAX_DEPTH } from "@ogive/kernel/internal/table";

/**
 * Notices edits to records. Fussy's users hold the very array that it guesses from, and may change it, or anything
 * in it, between queries. Comparing it with this list of what it held is far cheaper than learning from it again.
 */
export class Trace {
  /** Each object, then its keys and their values, then the object again to mark its end. */
  readonly #items: unknown[] = [];
  #count = 0;

  /** How many records have been added. */
  get count(): number {
    return this.#count;
  }

  add(records: readonly object[]): void {
    for (const record of records) this.#write(record, 0);
    this.#count += records.length;
  }

  /** Whether `records` starts with those that were added, unchanged. */
  matches(records: readonly object[]): boolean {
    let at = 0;
    for (let i = 0; i < this.#count && at >= 0; i++) at = this.#compare(records[i], at, 0);
    return at >= 0;
  }

  #write(value: unknown, depth: number): void {
    this.#items.push(value);
    if (typeof value !== "object" || value === null || depth > MAX_DEPTH) return;
    for (const key in value) {
      this.#items.push(key);
      this.#write(value[key as keyof object], depth + 1);
    }
    this.#items.push(value instanceof Date ? value.getTime() : value);
  }

  /** The place after `value` in the list, or -1 if the list holds something else at `at`. */
  #compare(value: unknown, at: number, depth: number): number {
    const items = this.#items;
    if (!Object.is(items[at++], value)) return -1;
    if (typeof value !== "object" || value === null || depth > MAX_DEPTH) return at;
    for (const key in value) {
      if (items[at++] !== key) return -1;
      const inner: unknown = value[key as keyof object];
      if (typeof inner !== "object" && inner === items[at]) at++;
      else if ((at = this.#compare(inner, at, depth + 1)) < 0) return -1;
    }
    return items[at] === (value instanceof Date ? value.getTime() : value) ? at + 1 : -1;
  }
}
