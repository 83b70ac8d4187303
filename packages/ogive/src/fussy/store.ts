import { type FieldType, Guesser, type GuesserOptions } from "@ogive/infer";
import { setOwn } from "@ogive/kernel/internal/base";
import { type ColumnKind, countKinds, readField, Table } from "@ogive/kernel/internal/table";
import { Trace } from "./trace.js";
import type { FussyRecord } from "./types.js";

/** A value's identity, under which equal dates and equal lists are the same. */
export function keyOf(value: unknown): unknown {
  return typeof value === "object" ? `\0${JSON.stringify(value)}` : value;
}

function accepts(insert: () => unknown): boolean {
  try {
    insert();
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === "MIXED_TYPES") return false;
    throw error;
  }
}

/** What has been worked out from an array of records that may still grow. */
export class Store {
  readonly #options: GuesserOptions;
  readonly #trace = new Trace();
  readonly #table: Table;
  readonly #values = new Map<string, unknown[]>();
  readonly #narrowed = new Map<string, { allowed: string; store: Store }>();
  #records: readonly object[] = [];
  #kinds = new Map<string, ColumnKind>();
  guesser: Guesser;

  constructor(options: GuesserOptions) {
    this.#options = options;
    this.guesser = new Guesser<FussyRecord>([], options);
    this.#table = new Table({ ignore: options.ignore });
  }

  /** A store of these records: this one if they only add to what it holds, and otherwise a new one. */
  following(records: readonly object[]): Store {
    const store = this.#trace.matches(records) ? this : new Store(this.#options);
    if (records.length > store.#trace.count) store.#append(records);
    return store;
  }

  kindOf(field: string): ColumnKind {
    return this.#kinds.get(field) ?? "empty";
  }

  /** A field's distinct values, in the order first seen. */
  valuesOf(field: string): readonly unknown[] {
    if (!this.#values.has(field)) {
      const column = this.#table.column(field);
      const cells = Array.from({ length: this.#table.rowCount }, (_, row) => column?.get(row) ?? null);
      const present = cells.filter((cell) => cell !== null);
      this.#values.set(field, [...new Map(present.map((cell) => [keyOf(cell), cell])).values()]);
    }
    return this.#values.get(field) ?? [];
  }

  /** A store of the records in which a field has one of some values. */
  narrowedTo(field: string, values: readonly unknown[]): Store {
    const allowed = JSON.stringify(values);
    const last = this.#narrowed.get(field);
    if (last?.allowed === allowed) return last.store;
    const keys = new Set(values.map(keyOf));
    const records = this.#records.filter((record) => keys.has(keyOf(readField(record, field))));
    const store = new Store(this.#options).following(records);
    this.#narrowed.set(field, { allowed, store });
    return store;
  }

  #append(records: readonly object[]): void {
    const start = this.#trace.count;
    const added = records.slice(start);
    const table = this.#table.append("Fussy", added, start);
    this.#trace.add(added);
    this.#records = [...records];
    this.#values.clear();
    this.#narrowed.clear();
    this.#kinds = new Map(table.columns.map((column) => [column.name, column.kind(table.rowCount)]));
    if (accepts(() => this.guesser.insert(added as FussyRecord[]))) return;

    // A Guesser refuses a stray word among numbers. Fussy never did, so such fields are given a type.
    const types: Record<string, FieldType> = {};
    for (const column of table.columns) {
      const cells = Array.from({ length: table.rowCount }, (_, row) => ({ cell: column.get(row) }));
      if (accepts(() => new Guesser(cells))) continue;
      const [{ kind }] = countKinds(column, table.rowCount);
      setOwn(types, column.name, kind === "number" || kind === "date" ? kind : "category");
    }
    this.guesser = new Guesser(records as FussyRecord[], {
      ...this.#options,
      types: { ...types, ...this.#options.types },
    });
  }
}
