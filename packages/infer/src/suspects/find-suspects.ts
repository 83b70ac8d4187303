import { checkNames, checkOptions, invalidOption, rangeError } from "@ogive/kernel/internal/base";
import { readTable, Table } from "@ogive/kernel/internal/table";
import { HANDFUL } from "../encoding/encoding.js";
import type { TrainingOptions } from "../ensemble/training-set.js";
import { whyUnfilled } from "../schema/field.js";
import { GUESSER_OPTIONS, readSettings, type StoreSettings } from "../settings.js";
import { Store } from "../store.js";
import type { Guess } from "../types.js";
import { type Doubt, shareBlame } from "./blame.js";
import { findFaults, findOutliers } from "./faults.js";
import { Judge } from "./judge.js";
import { explainSuspect } from "./reasons.js";
import type { FindSuspectsOptions, Suspect } from "./types.js";

const CALLER = "findSuspects";
/** The first pass only has to find what to set aside, so it takes fewer folds and rows. */
const FIRST_PASS = { folds: 2, most: 4000 };
const SECOND_PASS = { folds: 3, most: 20_000 };
/** From these odds in the first pass, a cell is not learned from in the second. */
const ASIDE_ODDS = 0.7;
/** From these odds, a cell may take the blame from another. */
const DOUBT_ODDS = 0.1;

type RowsByField = Map<string, readonly number[]>;

/** A copy of a table in which some cells are gaps. */
function withoutCells(table: Table, cells: RowsByField): Table {
  const copy = new Table();
  copy.setRowCount(CALLER, table.rowCount);
  for (const column of table.columns) {
    const own = copy.addColumn(column.path);
    const dropped = new Set(cells.get(column.name));
    for (let row = 0; row < table.rowCount; row++) if (!dropped.has(row)) own.set(row, column.get(row));
  }
  return copy;
}

function createJudge(
  store: Store,
  name: string,
  given: Table,
  altered: ReadonlySet<number>,
  crossFit: TrainingOptions["crossFit"],
): Judge | undefined {
  const model = store.model(name);
  const { field } = model?.outcome ?? {};
  // A number's density would cut a circle in two.
  if (!model?.training || field?.isAngle || field?.type === "identifier") return undefined;
  return new Judge(store, given, (row) => altered.has(row), { ...model.training, crossFit });
}

const rowsFrom = (odds: Float64Array, least: number): number[] => [...odds.keys()].filter((row) => odds[row] >= least);

/** The suspects of a table that is held as columns, and the store that judged them. */
export function suspectsIn(
  table: Table,
  settings: StoreSettings,
  fields: readonly string[] | undefined,
  minScore: number,
): { suspects: Suspect[]; store: Store } {
  const { rowCount, columns } = table;
  if (rowCount <= HANDFUL) {
    const rule = `it takes more than ${HANDFUL} rows to tell what is usual, but got ${rowCount}`;
    throw rangeError("TOO_FEW_ROWS", `${CALLER}: ${rule}. Supply more rows.`);
  }
  for (const name of fields ?? []) table.require(CALLER, name);
  const faults = new Map(columns.map((column) => [column.name, findFaults(table, column, settings)]));
  const faulty: RowsByField = new Map(
    [...faults].map(([name, own]) => [name, own.filter(({ score }) => score >= 0.5).map(({ row }) => row)]),
  );
  const given = withoutCells(table, faulty);
  const first = new Store(settings, given).recount(CALLER).checkAxes(CALLER);
  const described = [...first.snapshot().fields.values()];
  const chosen = described.filter((field) => fields?.includes(field.name) ?? !whyUnfilled(field));

  const early = new Map<string, Float64Array>();
  const totals = new Float64Array(rowCount).fill(1);
  for (const { name } of chosen.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const judge = createJudge(first, name, given, new Set(), FIRST_PASS);
    if (!judge) continue;
    early.set(name, judge.odds());
    early.get(name)!.forEach((odds, row) => (totals[row] += odds || 0));
    judge.release();
  }

  const aside: RowsByField = new Map([...early].map(([name, odds]) => [name, rowsFrom(odds, ASIDE_ODDS)]));
  const altered = new Set([...aside.values()].flat());
  const store = altered.size > 0 ? new Store(settings, withoutCells(given, aside)).recount() : first;
  const doubts = new Map<number, Map<string, Doubt>>();
  const found: Suspect[] = [];
  const judged: Suspect[] = [];
  for (const { name } of chosen) {
    const before = early.get(name);
    const judge = before && createJudge(store, name, given, altered, SECOND_PASS);
    const cell = (row: number): Pick<Suspect, "row" | "field" | "value"> => ({
      row,
      field: name,
      value: table.column(name)!.get(row),
    });
    const outliers = judge ? [] : findOutliers(store.snapshot().fields.get(name)!, rowCount);
    const own = new Map([...outliers, ...faults.get(name)!].map((fault) => [fault.row, fault]));
    if (judge) {
      // A row whose other cells are in doubt says little of how often this field is wrong.
      const odds = judge.odds(before, (row) => (1 + (before[row] || 0)) / totals[row]);
      const doubtful = rowsFrom(odds, DOUBT_ODDS);
      for (const row of doubtful)
        doubts.set(
          row,
          (doubts.get(row) ?? new Map<string, Doubt>()).set(name, { odds: odds[row], without: new Map() }),
        );
      for (const [other, theirs] of early) {
        const rows = other === name ? [] : doubtful.filter((row) => theirs[row] >= DOUBT_ODDS / 2);
        if (rows.length === 0 || !judge.restsOn(other)) continue;
        judge
          .oddsWithout(other, rows)
          .forEach((relieved, i) => doubts.get(rows[i])!.get(name)!.without.set(other, relieved));
      }
      for (const row of rowsFrom(odds, minScore / (1 - minScore))) {
        const score = odds[row] / (1 + odds[row]);
        if (score <= (own.get(row)?.score ?? -1)) continue;
        const expected = judge.expect(row)!;
        // A cell that holds the likeliest value is not what is wrong with its row, and is listed only when all are.
        if (minScore > 0 && JSON.stringify(expected.value) === JSON.stringify(cell(row).value)) continue;
        own.delete(row);
        judged.push({ ...cell(row), expected, score, ...explainSuspect(judge, row, expected) });
      }
    }
    for (const { row, score, kind, reason, expected: meant } of own.values()) {
      if (score < minScore || !(meant || store.hasValues(name))) continue;
      const expected = meant ?? judge?.expect(row) ?? (store.guessing(name, store.table, true)(row) as Guess);
      found.push({ ...cell(row), expected, score, kind, reason });
    }
    judge?.release();
    store.forget(name);
  }

  const likeliest = new Map<number, Suspect>();
  for (const suspect of judged) {
    const { row, field, reason } = suspect;
    if (!doubts.get(row)?.has(field)) continue;
    const odds = shareBlame(field, doubts.get(row)!);
    suspect.score = odds / (1 + odds);
    if (reason.includes("breaks the rule") && suspect.score > (likeliest.get(row)?.score ?? 0))
      likeliest.set(row, suspect);
  }
  // A row that breaks a rule must be listed, even if the blame is spread evenly over its cells.
  for (const suspect of likeliest.values()) suspect.score = Math.max(0.5, suspect.score);
  const suspects = [...found, ...judged]
    .filter(({ score }) => score >= minScore)
    .sort((a, b) => b.score - a.score || a.row - b.row || (a.field < b.field ? -1 : 1));
  return { suspects, store };
}

/**
 * The cells that look wrong, likeliest first, each with the value that was expected and the reason. Every cell is judged by
 * models that have not seen it. Throws for a table of 10 rows or fewer.
 * @example findSuspects(rows)[0]; // { row: 77, field: "kilos", value: 7.4, reason: "looks 10 times too small", ... }
 */
export function findSuspects<Row extends object>(
  rows: Iterable<Row>,
  options: FindSuspectsOptions<NoInfer<Row>> = {},
): Suspect[] {
  checkOptions(CALLER, options, [...GUESSER_OPTIONS, "fields", "minScore"]);
  const { fields, minScore = 0.5 } = options;
  if (!(typeof minScore === "number" && minScore >= 0 && minScore <= 1))
    throw invalidOption(CALLER, "minScore", "a number from 0 to 1", minScore);
  const settings = readSettings(CALLER, options);
  const table = readTable(CALLER, rows, { ignore: settings.ignore });
  return suspectsIn(table, settings, fields === undefined ? fields : checkNames(CALLER, "fields", fields), minScore)
    .suspects;
}
