// The saved form of a guesser. The rows are its truth: what is learned follows from them, the seed and `learnedRows`, so a
// loaded guesser gives the very same guesses. What `learn` learned lies beside them as a cache, which may always be dropped.
import type { SavedReader } from "@ogive/kernel/internal/saved";
import type { Column } from "@ogive/kernel/internal/table";
import { LEARNING_VERSION, packLearning, unpackLearning } from "./live/learning.js";
import type { Range } from "./rules/limits.js";
import { MAX_TIME } from "./schema/spelling.js";
import { FIELD_TYPES } from "./settings.js";
import { Store } from "./store.js";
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
  key?: string;
  relearn?: "manual";
  rowCount: number;
  learnedRows: number;
  /** A cell is null for a gap, `{ date: milliseconds }` for a date, and otherwise itself. */
  columns: { path: string[]; cells: unknown[] }[];
  /** What `learn` learned, unless a row that it learned from has since been edited or removed. */
  learned?: { version: number; checksum: number; data: string };
}

/** Ties a cache to all that it was learned from. It does not depend on the order of keys, which a database may change. */
function checksumOf(saved: SavedGuesser, data: string): number {
  const entries = Object.entries({
    ...saved,
    learned: data,
    relearn: 0,
    columns: saved.columns.map(({ path, cells }) => [path, cells]),
  });
  const text = JSON.stringify(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  // FNV-1a.
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return sum;
}

export function saveStore(store: Store): SavedGuesser {
  const { settings, rows, size: rowCount, learning } = store;
  // Whatever was learned from a row is a trace of it.
  const isIntact = store.roster.removals.every(([row]) => row >= store.learnedRows);
  const learnedRows = isIntact ? store.learnedRows : rowCount;
  const columns = store.columns.map((column) => ({
    path: [...column.path],
    cells: rows.map((row) => {
      const cell = column.get(row);
      return cell instanceof Date ? { date: cell.getTime() } : cell;
    }),
  }));
  const { seed, types, ignore, rules, time, by, key, isManual } = settings;
  const toEnd = (end: number): number | null => (Number.isFinite(end) ? end : null);
  const bounds: SavedGuesser["bounds"] = [...settings.bounds].map(([name, [low, high]]) => [
    name,
    toEnd(low),
    toEnd(high),
  ]);
  const version = GUESSER_VERSION;
  const saved: SavedGuesser = {
    type: "guesser",
    version,
    seed,
    types: [...types],
    ignore: [...ignore],
    rules,
    bounds,
    ...(time !== undefined && { time }),
    ...(by && { by: [...by] }),
    ...(key !== undefined && { key }),
    ...(isManual && { relearn: "manual" }),
    rowCount,
    learnedRows,
    columns,
  };
  if (!isIntact || learning.targets.length === 0) return saved;
  const data = packLearning(learning);
  return { ...saved, learned: { version: LEARNING_VERSION, checksum: checksumOf(saved, data), data } };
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
    key: saved.at("key").optional((key) => key.string()) ?? undefined,
    isManual: saved.at("relearn").optional((relearn) => relearn.choice(["auto", "manual"])) === "manual",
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
  const { key } = store.settings;
  store.recount().enroll(0);
  if (key !== undefined && (store.roster.rows.size < rowCount || store.roster.rows.has(undefined!))) {
    throw saved.at("key").damaged("a field in which every row has a value of its own");
  }
  // A cache that is damaged, or that another release wrote, is passed over and learned again.
  const whole = saved.value as SavedGuesser;
  const { version, checksum, data } = whole.learned ?? {};
  if (version === LEARNING_VERSION && checksum === checksumOf(whole, data!)) {
    const learning = unpackLearning(data!);
    store.open(learning);
    store.taught = learning.targets.map(([name]) => name);
  }
  return store;
}
