import type { CsvColumn } from "@ogive/csv";
import { extraGapTests, type Settings } from "@ogive/csv/internal";
import { isMissing, show } from "@ogive/kernel/internal/base";
import { checkTableSize, Column, Table } from "@ogive/kernel/internal/table";
import { parquetReadObjects, parquetSchema, type SchemaElement, type SchemaTree } from "hyparquet";
import { dataError, usageError } from "../../frame/errors.js";
import { checkHeap } from "../heap.js";
import { CALLER } from "../settings.js";
import { allBytes, type Source } from "../source.js";
import { readChunk } from "./chunk.js";
import { DECOMPRESSORS, openParquetFile, type ParquetFile } from "./file.js";
import { type Cell, type Conversion, conversionOf } from "./types.js";

/** A column that is not nested. `leaf` is its place among a row group's chunks. */
export interface FlatColumn {
  leaf: number;
  element: SchemaElement;
  conversion: Conversion;
  /** The rows whose values no cell can hold. They are no gaps. */
  taken: Set<number>;
}

export interface ParquetTable {
  file: ParquetFile;
  table: Table;
  columns: CsvColumn[];
  flat: Map<string, FlatColumn>;
  /** The columns that are not in the table. */
  unread: string[];
  notes: string[];
}

const spell = (cell: Cell): string =>
  cell instanceof Date ? cell.toISOString().replace("T00:00:00.000Z", "") : String(cell);

const leafCount = ({ children }: SchemaTree): number => children.reduce((sum, child) => sum + leafCount(child), 0) || 1;

/** Whether a nested column is lists and records of plain values. A map's keys are data, and would each be a field. */
function isReadable({ element, children }: SchemaTree): boolean {
  if (children.length === 0) return conversionOf(element) !== undefined;
  return (
    !/^(?:MAP|VARIANT)/.test(element.logical_type?.type ?? element.converted_type ?? "") && children.every(isReadable)
  );
}

/** Parquet has nulls, so there are no usual markers for --missing to replace, and it adds like --also-missing. */
function gapMarkerTests(settings: Settings, names: string[]): ReturnType<typeof extraGapTests> {
  const forAll = Array.from(settings.missing ?? [], (marker): [undefined, string] => [undefined, marker]);
  return extraGapTests({ ...settings, alsoMissing: [...settings.alsoMissing, ...forAll] }, names);
}

function readFlat(file: ParquetFile, flat: FlatColumn, rowCount: number, isMarker?: (text: string) => boolean): Column {
  const { element, conversion, taken } = flat;
  const column = new Column(element.name, [element.name], rowCount);
  let row = 0;
  file.metadata.row_groups.forEach((_, group) => {
    const { values, codes } = readChunk(file, group, flat.leaf, element);
    const cells = values.map((stored, i) => {
      if (i % 65_536 === 0) checkHeap();
      const cell = conversion.read(stored);
      return cell !== undefined && (isMissing(cell) || isMarker?.(spell(cell))) ? null : cell;
    });
    for (let i = 0; i < codes.length; i++, row++) {
      const cell = codes[i] < 0 ? null : cells[codes[i]];
      if (cell === undefined) taken.add(row);
      else column.set(row, cell);
    }
  });
  return column;
}

/** The fields of a list or a record, or nothing if it holds what a table cannot. */
async function readNested({ bytes, metadata }: ParquetFile, name: string): Promise<Column[] | undefined> {
  const slice = (start: number, end?: number): ArrayBuffer => new Uint8Array(bytes.subarray(start, end)).buffer;
  const options = { file: { byteLength: bytes.length, slice }, metadata, columns: [name], compressors: DECOMPRESSORS };
  const table = new Table();
  for (const { num_rows } of metadata.row_groups) {
    try {
      const { rowCount: rowStart } = table;
      table.append(CALLER, await parquetReadObjects({ ...options, rowStart, rowEnd: rowStart + Number(num_rows) }));
    } catch {
      return undefined;
    }
    checkHeap();
  }
  // A null in the place of a record is a gap in that record's fields, not a field of its own.
  return table.columns.filter((column) => !table.columns.some((other) => other.name.startsWith(`${column.name}.`)));
}

export async function readParquetTable(source: Source, settings: Settings): Promise<ParquetTable> {
  if (settings.rules.size > 0 || settings.mergeCase) {
    throw usageError(
      "--read-as and --merge-case are for text and workbooks. A Parquet file's columns have their types.",
    );
  }
  const file = openParquetFile(await allBytes(source));
  const rowCount = file.metadata.row_groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
  const schema = parquetSchema(file.metadata);
  checkTableSize(CALLER, rowCount, leafCount(schema));
  const loaded: Column[] = [];
  const flat = new Map<string, FlatColumn>();
  const [unread, notes]: string[][] = [[], []];
  const markerTests = gapMarkerTests(
    settings,
    schema.children.map(({ element }) => element.name),
  );
  let leaf = 0;
  for (const [place, node] of schema.children.entries()) {
    const { element } = node;
    const conversion = node.children.length === 0 && element.repetition_type !== "REPEATED" && conversionOf(element);
    if (conversion) {
      const column = { leaf, element, conversion, taken: new Set<number>() };
      flat.set(element.name, column);
      loaded.push(readFlat(file, column, rowCount, markerTests[place]));
      if (column.taken.size > 0) {
        const first = `row ${column.taken.values().next().value! + 1}`;
        notes.push(`Passed over what is infinite, or is not text, in ${show(element.name)}, from ${first} on.`);
      }
    } else {
      const fields = isReadable(node) ? await readNested(file, element.name) : undefined;
      if (fields) loaded.push(...fields);
      else unread.push(element.name);
    }
    leaf += leafCount(node);
  }
  const twice = loaded.find(({ name }, i) => loaded.findIndex((other) => other.name === name) < i);
  if (twice) throw dataError(`The file has two columns named ${show(twice.name)}. Rename one.`);
  if (unread.length > 0) notes.push(`Passed over columns whose type cannot be read: ${unread.map(show).join(", ")}.`);
  const columns = loaded.map((column): CsvColumn => {
    const kind = column.kind(rowCount);
    const type = kind === "number" || kind === "date" || kind === "boolean" ? kind : "text";
    return { name: column.name, type: kind === "empty" ? (flat.get(column.name)?.conversion.type ?? type) : type };
  });
  const table = new Table();
  table.setRowCount(CALLER, rowCount);
  return { file, table: table.withColumns(loaded), columns, flat, unread, notes };
}
