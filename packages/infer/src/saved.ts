// The saved form of a guesser. It holds the rows and no learned weights: those follow from the rows, the seed and
// `learnedRows`, so a loaded guesser gives the very same guesses.
import type { SavedReader } from "@ogive/kernel/internal/saved";
import type { Column } from "@ogive/kernel/internal/table";
import { MAX_TIME } from "./schema/spelling.js";
import { FIELD_TYPES, Store } from "./store.js";
import type { FieldType } from "./types.js";

export const GUESSER_VERSION = 1;

/** What `Guesser.toJSON` gives, and `loadModel` reads. */
export interface SavedGuesser {
  type: "guesser";
  version: number;
  seed: number;
  types: [field: string, type: FieldType][];
  ignore: string[];
  rowCount: number;
  learnedRows: number;
  /** A cell is null for a gap, `{ date: milliseconds }` for a date, and otherwise itself. */
  columns: { path: string[]; cells: unknown[] }[];
}

export function saveStore({ table, settings, learnedRows }: Store): SavedGuesser {
  const { rowCount } = table;
  const columns = table.columns.map((column) => ({
    path: [...column.path],
    cells: Array.from({ length: rowCount }, (_, row) => {
      const cell = column.get(row);
      return cell instanceof Date ? { date: cell.getTime() } : cell;
    }),
  }));
  const { seed, types, ignore } = settings;
  const version = GUESSER_VERSION;
  return { type: "guesser", version, seed, types: [...types], ignore: [...ignore], rowCount, learnedRows, columns };
}

function readCell(cell: SavedReader): ReturnType<Column["get"]> {
  const { value } = cell;
  if (value === null || typeof value === "boolean" || (typeof value === "string" && value !== "")) return value;
  if (Array.isArray(value)) return JSON.parse(JSON.stringify(value)) as unknown[];
  return typeof value === "object" ? new Date(cell.at("date").integer(-MAX_TIME, MAX_TIME)) : cell.number();
}

export function loadStore(saved: SavedReader): Store {
  const readType = (entry: SavedReader): [string, FieldType] => [
    entry.at("0").string(),
    entry.at("1").choice(FIELD_TYPES),
  ];
  const store = new Store({
    seed: saved.at("seed").number(),
    types: new Map(saved.at("types").list(readType)),
    ignore: saved.at("ignore").list((name) => name.string()),
  });
  const rowCount = saved.at("rowCount").integer(0);
  store.learnedRows = saved.at("learnedRows").integer(0, rowCount);
  store.table.setRowCount("loadModel", rowCount);
  saved.at("columns").list((entry) => {
    const path = entry.at("path").list((key) => key.string());
    if (path.length === 0 || store.table.column(path.join("."))) throw entry.at("path").damaged("a field's own keys");
    const cells = entry.at("cells").list(readCell, rowCount);
    const column = store.table.addColumn(path);
    cells.forEach((cell, row) => column.set(row, cell));
  });
  return store.recount();
}
