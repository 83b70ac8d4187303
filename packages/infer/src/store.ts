import { checkChoice, checkNames, invalidOption } from "@ogive/kernel/internal/base";
import { checkSeed } from "@ogive/kernel/internal/random";
import { type Column, isRecord, readTable, Table } from "@ogive/kernel/internal/table";
import { checkQueryWords, checkStrayWords } from "./schema/strays.js";
import { type Census, emptyCensus, extendCensus, hasNovelty } from "./schema/census.js";
import { isQuantitative, numberAt } from "./schema/field.js";
import { type Answer, type Ask, guessByRules } from "./rules/guess.js";
import { type Range, readBounds } from "./rules/limits.js";
import { Reconciler } from "./rules/reconcile.js";
import type { Rule } from "./rules/rule.js";
import { Rulebook } from "./rules/rulebook.js";
import { findRules } from "./rules/search/find.js";
import { type Settings, Snapshot } from "./snapshot.js";
import { TargetModel } from "./ensemble/target-model.js";
import { checkAxes, readSeriesSettings } from "./learners/series/settings.js";
import type { FieldType, GuesserOptions } from "./types.js";

export const FIELD_TYPES: readonly FieldType[] = ["number", "category", "text", "date", "angle"];
export const LEARNING_OPTIONS = ["types", "ignore", "seed"];
export const GUESSER_OPTIONS = [...LEARNING_OPTIONS, "rules", "bounds", "time", "by"];

/** All is learned anew once a field has grown by this factor, so that the total cost of inserting stays linear. */
const RELEARN_GROWTH = 1.25;
/** Up to this many rows, all is learned anew after every insertion. */
const ALWAYS_RELEARN = 32;

export interface StoreSettings extends Settings {
  ignore: readonly string[];
  rules: boolean;
  bounds: ReadonlyMap<string, Range>;
}

export function readSettings(caller: string, options: GuesserOptions): StoreSettings {
  const { types = {}, ignore = [], seed } = options;
  if (!isRecord(types)) throw invalidOption(caller, "types", 'an object such as { zip: "category" }', types);
  const entries = Object.entries(types).filter(([, type]) => type !== undefined);
  return {
    types: new Map(entries.map(([name, type]) => [name, checkChoice(caller, `types.${name}`, type, FIELD_TYPES)])),
    ignore: checkNames(caller, "ignore", ignore),
    seed: checkSeed(caller, seed),
    rules: checkChoice(caller, "rules", options.rules ?? true, [true, false]),
    bounds: readBounds(caller, options.bounds),
    ...readSeriesSettings(caller, options),
  };
}

/** Stored rows, and what has been learned from them so far. */
export class Store {
  /** How many rows had been stored when all was last learned. With the rows and settings, it fixes every guess. */
  learnedRows = 0;
  #census = new Map<Column, Census>();
  #counted = 0;
  #snapshot: Snapshot | undefined;
  readonly #reconcilers = new WeakMap<Snapshot, Reconciler>();
  readonly #models = new Map<string, TargetModel>();

  constructor(
    readonly settings: StoreSettings,
    readonly table = new Table({ ignore: settings.ignore }),
  ) {}

  insert(caller: string, rows: Iterable<unknown>): this {
    this.table.append(caller, rows, 0, () => this.recount(caller));
    return this;
  }

  /** Counts the rows that the table has gained. Given a `caller` to blame, it refuses stray words among them. */
  recount(caller?: string): this {
    const { columns, rowCount } = this.table;
    const counts = new Map<Column, Census>();
    for (const column of columns) {
      const census = extendCensus(this.#census.get(column) ?? emptyCensus(), column, this.#counted, rowCount);
      if (caller && !this.settings.types.has(column.name))
        checkStrayWords(caller, column, census, this.#counted, this.#census.get(column));
      counts.set(column, census);
    }
    this.#census = counts;
    this.#counted = rowCount;
    return this;
  }

  /** Refuses a `time` or a `by` that none of the rows has, once there are rows. */
  checkAxes(caller: string): this {
    const { table, settings } = this;
    if (table.rowCount > 0 && (settings.time || settings.by))
      checkAxes(caller, table, this.snapshot().fields, settings);
    return this;
  }

  count(column: Column): number {
    return this.#census.get(column)?.count ?? 0;
  }

  #isStale({ fields, rowCount: learned }: Snapshot, target: string | undefined): boolean {
    const { columns, rowCount } = this.table;
    if (rowCount === learned) return false;
    if (rowCount <= ALWAYS_RELEARN) return true;
    return columns.some((column) => {
      const [before, now] = [fields.get(column.name)?.census ?? emptyCensus(), this.#census.get(column)!];
      // A rare field waits its turn unless it is the one asked for: rows that each bring a new key must stay cheap.
      if (now.count < rowCount / 100 && column.name !== target) return false;
      return now.count > before.count * RELEARN_GROWTH || hasNovelty(before, now);
    });
  }

  /** The fields' types and scales, brought up to date if they are stale. */
  snapshot(target?: string): Snapshot {
    this.#snapshot ??= new Snapshot(this.table, (this.learnedRows ||= this.table.rowCount), this.settings);
    if (this.#isStale(this.#snapshot, target)) {
      for (const name of this.#models.keys()) this.forget(name);
      this.#snapshot = new Snapshot(this.table, (this.learnedRows = this.table.rowCount), this.settings);
    }
    this.#snapshot.absorb();
    return this.#snapshot;
  }

  /** The model for a field, or undefined when no stored row has it. */
  model(name: string): TargetModel | undefined {
    const snapshot = this.snapshot(name);
    if (!this.#models.has(name) && this.hasValues(name)) {
      this.checkAxes("Guesser");
      this.#models.set(name, new TargetModel(snapshot, snapshot.fields.get(name)!));
    }
    return this.#models.get(name)?.absorb();
  }

  /** The rules in force. They are sought once for each snapshot, unless another thread has `found` them. */
  rules(target?: string, found?: Rule[]): Reconciler {
    const snapshot = this.snapshot(target);
    if (!this.#reconcilers.has(snapshot)) {
      const { rules, bounds, seed } = this.settings;
      const book = new Rulebook(this.table, snapshot.fields, snapshot.rowCount);
      if (rules) book.adopt(found ?? findRules(book, seed));
      this.#reconcilers.set(snapshot, new Reconciler(book, bounds, rules ? snapshot.rowCount : 0));
    }
    const reconciler = this.#reconcilers.get(snapshot)!;
    reconciler.book.absorb();
    return reconciler;
  }

  /** Guesses a field that has values, by the rules and then its model. It agrees with the fills of the fields `together`. */
  guessing(name: string, table: Table, explain: boolean, together: readonly string[] = []): (row: number) => Answer {
    let model: TargetModel | undefined;
    const ask: Ask = (field, ...query) =>
      (field === name ? (model ??= this.model(name)) : this.model(field))!.guess(...query);
    return guessByRules(this.rules(name), ask, name, table, explain, together);
  }

  /** Whether `model` would give one. */
  hasValues(name: string): boolean {
    const field = this.snapshot(name).fields.get(name);
    if (!field || field.type === "empty") return false;
    const isRead = (_: number, row: number): boolean => !Number.isNaN(numberAt(field, field.column, row));
    return !isQuantitative(field) || field.column.values.subarray(0, this.learnedRows).some(isRead);
  }

  /** Frees what was learned for one field. */
  forget(name: string): void {
    this.#models.get(name)?.release();
    this.#models.delete(name);
  }

  /** Reads rows to guess for. A word where the stored rows have numbers is refused, as it is among them. */
  readQueries(caller: string, rows: Iterable<unknown>, target?: string): Table {
    const { ignore } = this.settings;
    const queries = readTable(caller, rows, { ignore: target === undefined ? ignore : [...ignore, target] });
    const { fields } = this.snapshot(target);
    for (const column of queries.columns) {
      const field = fields.get(column.name);
      if (field) checkQueryWords(caller, field, column);
    }
    return queries;
  }
}
