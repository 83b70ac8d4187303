// The saved form of a guesser. It holds the rows and no learned weights: those follow from the rows, the seed and
// `learnedRows`, so a loaded guesser gives the very same guesses.
import type { SavedReader } from "@ogive/kernel/internal/saved";
import type { Column } from "@ogive/kernel/internal/table";
import type { Range } from "./rules/limits.js";
import { MAX_TIME } from "./schema/spelling.js";
import { FIELD_TYPES, Store } from "./store.js";
import type { FieldType } from "./types.js";

export const GUESSER_VERSION = 2;

/** What `Guesser.toJSON` gives, and `loadModel` reads. */
export interface SavedGuesser {
  type: "guesser";
  version: number;
  seed: number;
  types: [field: string, type: FieldType][];
  ignore: string[];
  /** From version 2. An open end of a bound is null. */
  rules?: boolean;
  bounds?: [field: string, min: number | null, max: number | null][];
  time?: string | boolean;
  by?: string[];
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
  const { seed, types, ignore, rules, time, by } = settings;
  const toEnd = (end: number): number | null => (Number.isFinite(end) ? end : null);
  const bounds: SavedGuesser["bounds"] = [...settings.bounds].map(([name, [low, high]]) => [
    name,
    toEnd(low),
    toEnd(high),
  ]);
  const version = GUESSER_VERSION;
  return {
    type: "guesser",
    version,
    seed,
    types: [...types],
    ignore: [...ignore],
    rules,
    bounds,
    ...(time !== undefined && { time }),
    ...(by && { by: [...by] }),
    rowCount,
    learnedRows,
    columns,
  };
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
  const readBound = (entry: SavedReader): [string, Range] => {
    const [low, high] = ["1", "2"].map((key) => entry.at(key).optional((end) => end.number()));
    const range: Range = [low ?? -Infinity, high ?? Infinity];
    if (range[0] > range[1]) throw entry.damaged("a field, its least value and its greatest");
    return [entry.at("0").string(), range];
  };
  const store = new Store({
    seed: saved.at("seed").number(),
    types: new Map(saved.at("types").list(readType)),
    ignore: saved.at("ignore").list((name) => name.string()),
    rules: saved.at("rules").optional((rules) => rules.boolean()) ?? true,
    bounds: new Map(saved.at("bounds").optional((bounds) => bounds.list(readBound))),
    time:
      saved.at("time").optional((time) => (typeof time.value === "boolean" ? time.value : time.string())) ?? undefined,
    by: saved.at("by").optional((by) => by.list((name) => name.string())) ?? undefined,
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
