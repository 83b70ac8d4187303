import { invalidOption, rangeError, show } from "@ogive/kernel/internal/base";
import { Table } from "@ogive/kernel/internal/table";
import type { Fetched } from "../cells.js";
import { isDated, type Scan, type SqlColumn } from "../dialects/dialect.js";
import type { Sample } from "../sample.js";
import { queryFailed, type Source } from "../source.js";

/** A page has about this many cells. Without an index each page costs a scan, and with more the heap grows. */
const PAGE_CELLS = 400_000;
const MAX_PAGE_ROWS = 50_000;

export const pageRowsOf = ({ columns }: Source): number =>
  Math.min(MAX_PAGE_ROWS, Math.ceil(PAGE_CELLS / columns.length));

/** A guess takes about the room of this many cells. */
const GUESS_CELLS = 24;

/** The rows of one or more pages. */
export interface Block {
  table: Table;
  keys: Fetched[];
  /** For each of the source's columns, the rows in which it is NULL. */
  nulls: number[][];
  /** A condition that picks out just these rows. */
  range: Pick<Scan, "where" | "params">;
}

export function readShard(caller: string, shard: unknown = [0, 1]): [index: number, count: number] {
  const [index, count] = Array.isArray(shard) && shard.length === 2 ? shard : [];
  if (Number.isInteger(index) && Number.isSafeInteger(count) && index >= 0 && index < count) return [index, count];
  throw invalidOption(caller, "shard", "[index, count] with an index from 0 to count - 1, such as [0, 4]", shard);
}

/** A key that the user was given, as the engine had sent it. */
export function spellKey(caller: string, key: SqlColumn, after: unknown): string | undefined {
  if (after == null) return undefined;
  const isPlain = typeof after === "string" || typeof after === "bigint" || Number.isFinite(after);
  // A date that has been through JSON is text.
  const isDate = isDated(key) && (after instanceof Date || typeof after === "string");
  const text = String(isDate ? new Date(after as string).getTime() : after);
  const isWhole = /^-?\d+$/.test(text) && (typeof after !== "number" || Number.isSafeInteger(after));
  if ((isPlain || isDate) && (isWhole || (key.kind !== "integer" && !isDated(key)))) return text;
  throw invalidOption(caller, "after", `a value of the column ${show(key.name)}, as a cell's key has it`, after);
}

/** Reads one shard's rows that have a NULL in some columns, in key order. Each page starts after the last one's last key. */
export class Pages {
  readonly #scan: Scan;
  readonly #key: SqlColumn;

  constructor(
    readonly caller: string,
    readonly source: Source,
    readonly targets: readonly SqlColumn[],
    [index, count]: [number, number],
  ) {
    const scan = source.scan(`(${targets.map(({ sql }) => `${sql} IS NULL`).join(" OR ")})`, 1);
    const share = count > 1 ? ` AND floor(${scan.draw} * ${count}) = ${index}` : "";
    this.#key = source.key!;
    // A row with no key has no hash either. Every shard sees it, and refuses.
    this.#scan = {
      ...scan,
      where: share ? `${scan.where} AND (${this.#key.sql} IS NULL OR 1 = 1${share})` : scan.where,
    };
  }

  #between(after: string | undefined, last?: string): Scan {
    const { dialect } = this.source;
    const params: string[] = [];
    const limit = (sign: string, cell: string | undefined): string =>
      cell === undefined ? "" : ` AND ${dialect.order(this.#key)} ${sign} ${dialect.keyValue(this.#key, cell, params)}`;
    return { ...this.#scan, where: this.#scan.where + limit(">", after) + limit("<=", last), params };
  }

  /** How many NULLs there are. It refuses rows that their keys do not tell apart, since paging would pass over some. */
  async countNulls(after: string | undefined): Promise<number> {
    const { caller, source, targets } = this;
    const aggregates = ["*", `DISTINCT ${source.dialect.order(this.#key)}`, ...targets.map(({ sql }) => sql)];
    const counting = aggregates.map((operand) => `count(${operand})`);
    const [counted] = await source.run(caller, source.dialect.tally(this.#between(after), counting));
    const [rows, keys, ...present] = counting.map((_, i) => Number(source.item(caller, counted, `n${i}`)));
    if (keys < rows) throw repeatedKey(caller, source);
    return present.reduce((sum, count) => sum + rows - count, 0);
  }

  /** The rows hold every column and then the key, or with `isKeyOnly` just that. */
  async *read(after: string | undefined, isKeyOnly = false): AsyncGenerator<Fetched[][]> {
    const { caller, source } = this;
    const columns = isKeyOnly ? [this.#key] : this.#scan.columns;
    const size = isKeyOnly ? MAX_PAGE_ROWS : pageRowsOf(source);
    // Only an empty page ends it, since a driver may cap the rows of a result.
    for (;;) {
      const statement = source.dialect.page({ ...this.#between(after), columns }, size);
      const rows = source.unpack(caller, await source.run(caller, statement), columns);
      if (rows.length === 0) return;
      const last = rows.at(-1)!.at(-1);
      if (typeof last !== "string" || last === after) {
        const fault = `the rows of ${source.label} cannot be read in order past the key ${show(last)}`;
        throw queryFailed(`${caller}: ${fault}. Use a key of integers, text or UUIDs.`);
      }
      yield rows;
      after = last;
    }
  }

  /** Gathers pages until their cells and the guesses to come take the `room` of so many cells. */
  async *gather(after: string | undefined, sample: Sample, room: number): AsyncGenerator<Block> {
    let block: Block | undefined;
    for await (const rows of this.read(after)) {
      block ??= { table: new Table(), keys: [], nulls: sample.columns.map(() => []), range: this.#scan };
      const { table, keys, nulls } = block;
      for (const cells of rows) {
        for (let i = 0; i < nulls.length; i++) if (cells[i] === null) nulls[i].push(keys.length);
        keys.push(cells.at(-1)!);
      }
      sample.toTable(this.caller, rows, undefined, table);
      const last = keys.at(-1) as string;
      block.range = this.#between(after, last);
      if (nulls.reduce((sum, { length }) => sum + keys.length + GUESS_CELLS * length, 0) < room) continue;
      yield block;
      [after, block] = [last, undefined];
    }
    if (block) yield block;
  }
}

export function repeatedKey(caller: string, { key, label }: Source): Error {
  const fault = `the key ${show(key!.name)} is NULL or repeated in some rows of ${label}`;
  return rangeError("INVALID_VALUE", `${caller}: ${fault}. Name a column that tells every row apart.`);
}
