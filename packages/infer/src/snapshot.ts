import type { Table } from "@ogive/kernel/internal/table";
import { Encoding } from "./encoding/encoding.js";
import { findAxes } from "./learners/series/detect.js";
import type { SeriesSettings } from "./learners/series/settings.js";
import { Timeline } from "./learners/series/timeline.js";
import { Roster } from "./live/roster.js";
import { describeField, type Field } from "./schema/field.js";
import { Tally } from "./schema/tally.js";
import { finish, type Steps } from "./steps.js";
import type { FieldType } from "./types.js";

export interface Settings extends SeriesSettings {
  types: ReadonlyMap<string, FieldType>;
  seed: number;
  key?: string;
}

/** The fields of a table's first `rowCount` rows. The key only names a row, unless it is a time or is given a type. */
export function* describeFields(
  table: Table,
  rowCount: number,
  settings: Settings,
  tally = new Tally(),
): Steps<Map<string, Field>> {
  const fields = new Map<string, Field>();
  for (const column of table.columns) {
    const { name } = column;
    const field = describeField(column, rowCount, tally.censusOf(column, rowCount), settings.types.get(name));
    const isName = name === settings.key && name !== settings.time && !field.declared && field.type !== "date";
    fields.set(name, isName && field.count > 0 ? { ...field, type: "identifier", kind: "key", sentinels: [] } : field);
    yield;
  }
  return fields;
}

/** The types and the encoding of a table's fields, as of its first `rowCount` rows. Every target shares them. */
export class Snapshot {
  #encoding: Encoding | undefined;
  #timeline: Timeline | undefined | null = null;

  constructor(
    readonly table: Table,
    readonly rowCount: number,
    readonly settings: Settings,
    readonly roster = new Roster(),
    readonly fields = finish(describeFields(table, rowCount, settings)),
  ) {}

  /** Whether rows have come or gone since. */
  get isEdited(): boolean {
    return this.table.rowCount > this.rowCount || this.roster.removals.length > 0;
  }

  /** The fields as features. Looking at their types alone does not pay for it. */
  get encoding(): Encoding {
    if (!this.#encoding)
      (this.#encoding = new Encoding(this.table, this.rowCount, this.fields, this.settings.seed)).absorb();
    return this.#encoding;
  }

  /** The rows' times and groups, if the table is a series. */
  get timeline(): Timeline | undefined {
    if (this.#timeline !== null) return this.#timeline;
    const { table, rowCount, fields, settings } = this;
    const axes = findAxes(
      table,
      rowCount,
      [...fields.keys()].sort().map((name) => fields.get(name)!),
      settings,
    );
    return (this.#timeline = axes && new Timeline(table, rowCount, axes, settings.time !== undefined));
  }

  /** The fields whose values mostly differ, so that one picks out a row or two. */
  keyFields(): Field[] {
    const isKey = ({ type, census }: Field): boolean =>
      type === "identifier" ||
      ((type === "category" || type === "text") && census.labels > Math.max(2, census.count / 2));
    return [...this.fields.keys()]
      .sort()
      .map((name) => this.fields.get(name)!)
      .filter(isKey);
  }

  /** Takes in the values of rows inserted since. */
  absorb(): void {
    this.#encoding?.absorb();
  }
}
