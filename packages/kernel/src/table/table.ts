import { rangeError, show, typeError } from "../base/errors.js";
import { unknownField } from "../base/names.js";
import { Column, type Label } from "./column.js";
import { checkTableSize, MAX_CELLS, MAX_DEPTH, MAX_FIELDS } from "./limits.js";
import { isRecord, isWithin, notARow, toArray } from "./rows.js";

/** Past this many cells, the fields of rows being added are counted before any more columns are made for them. */
const COUNT_FIRST_CELLS = 16_000_000;

export interface TableOptions {
  /** Read only these fields. Whatever the others hold is then no error. */
  only?: readonly string[];
  /** Leave out these fields, and all that is nested in them. */
  ignore?: readonly string[];
}

/** A key of the rows, or of an object nested in them. */
interface KeyNode {
  key: string;
  name: string;
  path: string[];
  /** Whether cells here are read, and whether nested fields are. */
  wanted: boolean;
  entered: boolean;
  column: Column | undefined;
  children: Map<string, KeyNode>;
  /** The children in the order of the last object read. Most rows repeat it, which saves the look-up. */
  order: KeyNode[];
}

function keyNode(path: string[], wanted: boolean, entered: boolean): KeyNode {
  const key = path.at(-1) ?? "";
  return { key, name: path.join("."), path, wanted, entered, column: undefined, children: new Map(), order: [] };
}

/** Rows of objects, checked once and held as one typed column a field. */
export class Table {
  rowCount = 0;
  /** In the order first seen. A field that holds only gaps has a column too. */
  readonly columns: Column[] = [];
  readonly #byName = new Map<string, Column>();
  readonly #skipped = new Set<string>();
  readonly #options: TableOptions;
  #root = keyNode([], false, true);
  #capacity = 0;
  /** How many rows there will be once those being added are in. */
  #reserved = 0;
  #uncounted: readonly unknown[] = [];
  #caller = "";
  #firstRow = 0;
  readonly #parents: object[] = [];

  constructor(options: TableOptions = {}) {
    this.#options = options;
  }

  column(name: string): Column | undefined {
    return this.#byName.get(name);
  }

  /** The named column, or an error that suggests the nearest name. */
  require(caller: string, name: string): Column {
    const column = this.#byName.get(name);
    if (column) return column;
    throw unknownField(caller, name, [...this.#byName.keys(), ...this.#skipped]);
  }

  /**
   * Adds all of the rows, or none of them if one is bad or `check` throws once they are in. Errors number the first of
   * them `firstRow`.
   */
  append(caller: string, rows: Iterable<unknown>, firstRow = 0, check?: () => void): this {
    const list = toArray(caller, rows);
    const { rowCount } = this;
    const columnCount = this.columns.length;
    this.#caller = caller;
    this.#firstRow = rowCount - firstRow;
    this.#reserve(rowCount + list.length);
    this.#uncounted = list;
    try {
      for (let i = 0; i < list.length; i++, this.rowCount++) {
        const row = list[i];
        if (!isRecord(row)) throw notARow(caller, `row ${firstRow + i}`, row);
        this.#readObject(row, this.#root);
      }
      check?.();
    } catch (error) {
      for (const { name } of this.columns.splice(columnCount)) this.#byName.delete(name);
      for (const column of this.columns) column.clear(rowCount, this.rowCount + 1);
      this.rowCount = rowCount;
      this.#root = keyNode([], false, true);
      this.#parents.length = 0;
      throw error;
    } finally {
      this.#uncounted = [];
    }
    return this;
  }

  /** The column at a path, which is created if need be. With `setRowCount`, it fills a table that has no row objects. */
  addColumn(path: readonly string[]): Column {
    const name = path.join(".");
    let column = this.#byName.get(name);
    if (column) return column;
    checkTableSize(this.#caller, this.#reserved, this.columns.length + 1);
    if (this.#reserved * (this.columns.length + 1) > COUNT_FIRST_CELLS) {
      this.#countFields(this.#uncounted);
      this.#uncounted = [];
    }
    column = new Column(name, path, this.#capacity);
    this.columns.push(column);
    this.#byName.set(name, column);
    return column;
  }

  /** Lengthens the table with rows of gaps. */
  setRowCount(caller: string, rowCount: number): void {
    this.#caller = caller;
    this.#reserve(rowCount);
    this.rowCount = rowCount;
  }

  /** A table of as many rows, over these very columns. It is for reading only. */
  withColumns(columns: readonly Column[]): Table {
    const table = new Table();
    table.rowCount = this.rowCount;
    for (const column of columns) {
      table.columns.push(column);
      table.#byName.set(column.name, column);
    }
    return table;
  }

  /** Refuses rows whose fields will pass a limit, so that gigabytes are not filled with gaps on the way to that error. */
  #countFields(rows: readonly unknown[]): void {
    const names = new Set(this.#byName.keys());
    // What is nested too deep is left to the reading, which names the row.
    const count = (object: Record<string, unknown>, parent: KeyNode): boolean =>
      parent.path.length < MAX_DEPTH &&
      Object.keys(object).every((key) => {
        const node = this.#child(parent, key);
        if (node.entered && isRecord(object[key])) return count(object[key], node);
        if (node.wanted) checkTableSize(this.#caller, this.#reserved, names.add(node.name).size);
        return true;
      });
    rows.every((row) => isRecord(row) && count(row, this.#root));
  }

  #reserve(rowCount: number): void {
    checkTableSize(this.#caller, rowCount, this.columns.length);
    this.#reserved = rowCount;
    if (rowCount <= this.#capacity) return;
    const most = Math.floor(MAX_CELLS / (this.columns.length + 1));
    this.#capacity = Math.max(rowCount, Math.min(most, Math.ceil(this.#capacity * 1.5)));
    for (const column of this.columns) column.resize(this.#capacity);
  }

  #readObject(object: Record<string, unknown>, parent: KeyNode): void {
    const { order } = parent;
    const row = this.rowCount;
    let position = 0;
    // for-in with this very guard is the form that engines turn into direct loads.
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      let node = order[position];
      if (node === undefined || node.key !== key) node = order[position] = this.#child(parent, key);
      position++;
      const value = object[key];
      const { column } = node;
      if (typeof value === "number" && column !== undefined && value - value === 0) column.values[row] = value;
      else this.#readCell(value, node, object);
    }
    // An instance whose fields are all getters of its class would pass for an empty row.
    const prototype = position === 0 && parent === this.#root && (Object.getPrototypeOf(object) as object | null);
    if (prototype && Object.getPrototypeOf(prototype))
      throw notARow(this.#caller, `row ${row - this.#firstRow}`, object);
  }

  #child(parent: KeyNode, key: string): KeyNode {
    let node = parent.children.get(key);
    if (node) return node;
    const { only, ignore } = this.#options;
    const path = [...parent.path, key];
    const name = path.join(".");
    const ignored = isWithin(name, ignore ?? []);
    const wanted = !ignored && (only?.includes(name) ?? true);
    node = keyNode(path, wanted, wanted || (!ignored && (only?.some((field) => field.startsWith(`${name}.`)) ?? true)));
    if (!wanted && this.#skipped.size < MAX_FIELDS) this.#skipped.add(name);
    parent.children.set(key, node);
    return node;
  }

  #readCell(value: unknown, node: KeyNode, owner: object): void {
    if (!node.entered) return;
    if (isRecord(value)) return this.#readNested(value, node, owner);
    if (!node.wanted) return;
    const column = node.column ?? this.#attach(node);
    const row = this.rowCount;
    if (value == null || value === "" || value !== value) return;
    if (column.values[row] === column.values[row]) {
      throw typeError("AMBIGUOUS_FIELD", `${this.#place(node)} is given twice, nested and as a dotted key. Keep one.`);
    }
    if (typeof value === "string" || typeof value === "boolean") return column.setLabel(row, value);
    if (typeof value === "number" && Number.isFinite(value)) column.values[row] = value;
    else if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) column.values[row] = Number(value);
    else if (typeof value === "bigint") column.setLabel(row, String(value));
    else if (value instanceof Date && !Number.isNaN(value.getTime())) column.setDate(row, value.getTime());
    else if (Array.isArray(value) || value instanceof Set) column.setLabel(row, this.#copyList([...value], node));
    else throw this.#badValue(value, node);
  }

  /** A dotted name can be reached by two routes, so those cells stay on the slow path, which notices a clash. */
  #attach(node: KeyNode): Column {
    const column = this.addColumn(node.path);
    if (!node.name.includes(".")) node.column = column;
    return column;
  }

  #readNested(object: Record<string, unknown>, node: KeyNode, owner: object): void {
    this.#parents.push(owner);
    if (this.#parents.includes(object)) throw this.#cycle(node);
    if (node.path.length >= MAX_DEPTH) throw this.#tooDeep(node);
    this.#readObject(object, node);
    this.#parents.pop();
  }

  #copyList(list: unknown[], node: KeyNode): Label {
    const copy = (value: unknown, parents: unknown[]): unknown => {
      if (typeof value === "bigint") return String(value);
      if (typeof value === "function" || value === Infinity || value === -Infinity) throw this.#badValue(value, node);
      if (value instanceof Date) return value.toJSON();
      if (typeof value !== "object" || value === null) return value ?? null;
      if (parents.includes(value)) throw this.#cycle(node);
      if (parents.length >= MAX_DEPTH) throw this.#tooDeep(node);
      const inner = [...parents, value];
      if (Array.isArray(value)) return value.map((item) => copy(item, inner));
      const keys = Object.keys(value).sort();
      return Object.fromEntries(keys.map((key) => [key, copy((value as Record<string, unknown>)[key], inner)]));
    };
    return copy(list, []) as Label;
  }

  #place(node: KeyNode): string {
    return `${this.#caller}: field ${show(node.name)} of row ${this.rowCount - this.#firstRow}`;
  }

  #cycle(node: KeyNode): TypeError {
    return typeError("CYCLE", `${this.#place(node)} refers back to an object that holds it. Remove or ignore it.`);
  }

  #tooDeep(node: KeyNode): RangeError {
    return rangeError("TOO_DEEP", `${this.#place(node)} is nested over ${MAX_DEPTH} deep. Flatten or ignore it.`);
  }

  #badValue(value: unknown, node: KeyNode): Error {
    if (typeof value === "number" || value instanceof Date) {
      const what = value instanceof Date ? "an invalid date" : value;
      return rangeError("NOT_FINITE", `${this.#place(node)} is ${what}. Use a finite value, or null for a gap.`);
    }
    const remedy = "Use numbers, text, booleans, dates, arrays and nested objects, or leave the field out.";
    return typeError("INVALID_VALUE", `${this.#place(node)} is ${show(value)} that cannot be read. ${remedy}`);
  }
}

/** Checks rows and turns them into columns. */
export function readTable(caller: string, rows: Iterable<unknown>, options?: TableOptions): Table {
  return new Table(options).append(caller, rows);
}
