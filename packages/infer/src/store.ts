import { checkNames } from "@ogive/kernel/internal/base";
import { type Column, readTable, Table } from "@ogive/kernel/internal/table";
import { checkQueryWords } from "./schema/strays.js";
import { Tally } from "./schema/tally.js";
import { type Field, isQuantitative, numberAt, whyUnfilled } from "./schema/field.js";
import { type Answer, type Ask, guessByRules } from "./rules/guess.js";
import { Reconciler } from "./rules/reconcile.js";
import type { Rule } from "./rules/rule.js";
import { Rulebook } from "./rules/rulebook.js";
import { findRules } from "./rules/search/find.js";
import { describeFields, Snapshot } from "./snapshot.js";
import { finish, type Steps } from "./steps.js";
import { TargetModel, type TargetState } from "./ensemble/target-model.js";
import type { Learning } from "./live/learning.js";
import { type Key, Roster, toKey } from "./live/roster.js";
import { copyRows } from "./live/rows.js";
import { ALWAYS_RELEARN, isStale, isVoid } from "./live/staleness.js";
import { checkAxes } from "./learners/series/settings.js";
import type { StoreSettings } from "./settings.js";

/** Removed rows are dropped once the table has this many rows for each that counts, so that an edit's mean cost is constant. */
const MAX_SLACK = 1.5;

/** An edit: some rows of a table were stored, or some keys were removed. */
export type Change = { table: Table; start: number; end: number } | { keys: readonly Key[] };

/** Stored rows, and what has been learned from them so far. */
export class Store {
  /** How many rows the table had when all was last learned. With the rows, removals and settings, it fixes every guess. */
  learnedRows = 0;
  roster = new Roster();
  /** The fields that `learn` has been asked for. Each later call learns them too. */
  taught: readonly string[] = [];
  /** Lists that each edit is added to. */
  readonly watchers = new Set<Change[]>();
  #tally = new Tally();
  #snapshot: Snapshot | undefined;
  /** A later snapshot that nothing is learned from, for those who only look at the fields. */
  #preview: Snapshot | undefined;
  #rules: Rule[] | undefined;
  #reconciler: Reconciler | undefined;
  #states = new Map<string, TargetState>();
  #models = new Map<string, TargetModel>();

  constructor(
    readonly settings: StoreSettings,
    public table = new Table({ ignore: settings.ignore }),
  ) {}

  get size(): number {
    return this.table.rowCount - this.roster.removed.size;
  }

  /** The table's rows that count, in the order of the stored rows. */
  get rows(): number[] {
    return [...(this.settings.key === undefined ? Array(this.size).keys() : this.roster.rows.values())];
  }

  /** The table's columns, without those that only removed rows had. */
  get columns(): Column[] {
    return this.table.columns.filter((column) => !this.#tally.isGone(column));
  }

  /** With `replaces`, a row takes the place of the stored one that has its key. */
  insert(caller: string, rows: Iterable<unknown>, replaces = false): this {
    const { table, settings, roster } = this;
    const start = table.rowCount;
    table.append(caller, rows, 0, () => {
      if (settings.key !== undefined) roster.check(caller, table, settings.key, start, replaces);
      this.recount(caller);
    });
    this.enroll(start);
    this.#record({ table, start, end: table.rowCount });
    return this;
  }

  /** Files the table's rows from `start` on under their keys. */
  enroll(start: number): this {
    const column = this.table.column(this.settings.key!);
    for (let row = start; column && row < this.table.rowCount; row++) {
      this.#drop(this.roster.add(toKey(column.get(row))!, row));
    }
    return this;
  }

  remove(keys: readonly Key[]): void {
    for (const key of keys) this.#drop(this.roster.delete(key));
    this.#record({ keys });
  }

  #drop(row: number | undefined): void {
    if (row === undefined) return;
    const { roster, table } = this;
    roster.removed.add(row);
    roster.removals.push([row, table.rowCount]);
    this.#tally.remove(table, row);
  }

  #record(change: Change): void {
    for (const changes of this.watchers) changes.push(change);
    const kept = this.settings.isManual ? this.learnedRows : 0;
    if (this.table.rowCount > kept + MAX_SLACK * this.size + ALWAYS_RELEARN) this.takeOver(finish(this.copy(kept)));
  }

  /** A store without the removed rows. To keep what was learned, give `learnedRows`: so many rows then stay as they are. */
  *copy(kept = 0): Steps<Store> {
    const { table, roster } = this;
    const store = new Store(this.settings);
    const rows = [...Array(kept).keys(), ...this.rows.filter((row) => row >= kept)];
    const live = new Set(this.columns);
    const columns = table.columns.filter((own) => live.has(own) || !own.values.subarray(0, kept).every(Number.isNaN));
    store.taught = this.taught;
    yield* copyRows(table, rows, store.table, columns);
    yield* store.recountInSteps();
    if (kept === 0) return store.enroll(0);
    store.learnedRows = kept;
    store.open(structuredClone({ rules: this.#rules, targets: [...this.#states] }));
    let next = kept;
    for (const [key, row] of roster.rows) store.roster.add(key, row < kept ? row : next++);
    for (const row of roster.removed) if (row < kept) store.#drop(row);
    return store;
  }

  /** Becomes another store, which is not to be used again. */
  takeOver(other: Store): void {
    this.release();
    this.table = other.table;
    this.roster = other.roster;
    this.learnedRows = other.learnedRows;
    this.taught = other.taught;
    this.#tally = other.#tally;
    this.#snapshot = other.#snapshot;
    this.#rules = other.#rules;
    this.#reconciler = other.#reconciler;
    this.#states = other.#states;
    this.#models = other.#models;
  }

  /** Counts the rows that the table has gained. Given a `caller` to blame, it refuses stray words among them. */
  recount(caller?: string): this {
    finish(this.recountInSteps(caller));
    return this;
  }

  recountInSteps(caller?: string): Steps<void> {
    const { types, key } = this.settings;
    return this.#tally.extend(this.table, ({ name }) => (types.has(name) || name === key ? undefined : caller));
  }

  /** Refuses a `time` or a `by` that none of the rows has, once there are rows. */
  checkAxes(caller: string): this {
    const { table, settings } = this;
    if (table.rowCount > 0 && (settings.time || settings.by)) checkAxes(caller, table, this.fields(), settings);
    return this;
  }

  count(column: Column): number {
    return this.#tally.count(column);
  }

  /** Whether no row has come or gone since all was last learned. */
  get isUpToDate(): boolean {
    return this.table.rowCount === this.learnedRows && this.size === this.learnedRows;
  }

  /** Whether the rows have changed enough to learn again, for any of the fields learned so far. */
  get isStale(): boolean {
    return (
      this.learnedRows > 0 &&
      [undefined, ...this.#states.keys()].some((target) => isStale(this.#learned(), this.#tally, target))
    );
  }

  /** Whether a guess at `target` will take a new snapshot. */
  #isOutgrown(target: string | undefined): boolean {
    return (this.settings.isManual ? isVoid : isStale)(this.#learned(), this.#tally, target);
  }

  #learned(): Snapshot {
    return (this.#snapshot ??= new Snapshot(this.table, this.learnedRows, this.settings, this.roster));
  }

  /** Drops the removed rows and all that was learned, and takes a new snapshot. */
  *describe(): Steps<void> {
    if (this.size < this.table.rowCount) this.takeOver(yield* this.copy());
    this.release();
    const { table, settings, roster } = this;
    const fields = yield* describeFields(table, (this.learnedRows = table.rowCount), settings, this.#tally);
    this.#snapshot = new Snapshot(table, this.learnedRows, settings, roster, fields);
  }

  /** The fields' types and scales, brought up to date if they are stale. */
  snapshot(target?: string): Snapshot {
    if (this.#isOutgrown(target)) finish(this.describe());
    this.#snapshot!.absorb();
    return this.#snapshot!;
  }

  /** The fields as a guess at `target` would find them. Looking at them changes no later guess. */
  fields(target?: string): Map<string, Field> {
    const { table, settings, roster } = this;
    if (!this.#isOutgrown(target)) return this.#learned().fields;
    if (!this.#preview || (this.#preview.rowCount < table.rowCount && isStale(this.#preview, this.#tally, target))) {
      this.#preview = new Snapshot(table, table.rowCount, settings, roster);
    }
    return this.#preview.fields;
  }

  /** The model for a field, or undefined when no stored row has it. */
  model(name: string): TargetModel | undefined {
    this.snapshot(name);
    return this.#models.has(name) || this.hasValues(name) ? this.#model(name) : undefined;
  }

  #model(name: string): TargetModel {
    if (!this.#models.has(name)) {
      this.checkAxes("Guesser");
      const snapshot = this.#learned();
      const model = new TargetModel(snapshot, snapshot.fields.get(name)!, this.#states.get(name));
      this.#models.set(name, model);
      this.#states.set(name, model.state);
    }
    return this.#models.get(name)!.absorb();
  }

  /** Checks the option `fields` of `learn`. Gives what chooses the fields to learn, once a store has its snapshot. */
  readFields(caller: string, fields: unknown): (store: Store) => string[] {
    const given =
      fields === undefined ? fields : checkNames(caller, "fields", typeof fields === "string" ? [fields] : fields);
    if (this.size > 0) for (const name of given ?? []) this.table.require(caller, name);
    const names = [...this.taught, ...(given ?? this.#states.keys())];
    return (store) => {
      const usual = given ? [] : [...store.snapshot().fields.values()].filter((field) => !whyUnfilled(field));
      return [...new Set([...names, ...usual.map(({ name }) => name)])].filter((name) => store.hasValues(name));
    };
  }

  /** Learns all that any query for these fields can need. */
  *learn(names: readonly string[]): Steps<void> {
    this.rules();
    for (const name of names) {
      yield;
      yield* this.#model(name).complete();
    }
    this.taught = names;
  }

  /** What `learn` has learned. */
  get learning(): Learning {
    return { rules: this.#rules, targets: [...this.#states].filter(([, state]) => state.isComplete) };
  }

  /** Takes what was learned from the same `learnedRows` rows. Each field is opened when it is first needed. */
  open({ rules, targets }: Learning): void {
    this.#rules = rules;
    this.#states = new Map(targets);
  }

  /** Brings the models up to date with the edits now, rather than at the next guess. */
  absorb(): void {
    this.#snapshot?.absorb();
    this.#reconciler?.book.absorb();
    for (const model of this.#models.values()) model.catchUp();
  }

  /** The rules in force. They are sought once for each snapshot, unless another thread has `found` them. */
  rules(target?: string, found?: Rule[]): Reconciler {
    const snapshot = this.snapshot(target);
    if (!this.#reconciler) {
      const { rules, bounds, seed } = this.settings;
      const book = new Rulebook(this.table, snapshot.fields, snapshot.rowCount);
      if (rules) book.adopt((this.#rules ??= found ?? findRules(book, seed)));
      book.removed = this.roster.removed;
      this.#reconciler = new Reconciler(book, bounds, rules ? snapshot.rowCount : 0);
    }
    this.#reconciler.book.absorb();
    return this.#reconciler;
  }

  /** Guesses a field that has values, by the rules and then its model. It agrees with the fills of the fields `together`. */
  guessing(name: string, table: Table, explain: boolean, together: readonly string[] = []): (row: number) => Answer {
    let model: TargetModel | undefined;
    const ask: Ask = (field, ...query) =>
      (field === name ? (model ??= this.#model(name)) : this.#model(field)).guess(...query);
    const guess = guessByRules(this.rules(name), ask, name, table, explain, together);
    const keys = explain && this.table.column(this.settings.key!);
    if (!keys) return guess;
    return (row) => {
      const answer = guess(row);
      return { ...answer, neighbors: this.roster.present(answer.neighbors!, keys) };
    };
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
    this.#states.delete(name);
  }

  /** Frees all that was learned. */
  release(): void {
    for (const name of this.#states.keys()) this.forget(name);
    this.#snapshot = this.#preview = this.#rules = this.#reconciler = undefined;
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
