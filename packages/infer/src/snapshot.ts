import type { Table } from "@ogive/kernel/internal/table";
import { Encoding } from "./encoding/encoding.js";
import { findAxes } from "./learners/series/detect.js";
import type { SeriesSettings } from "./learners/series/settings.js";
import { Timeline } from "./learners/series/timeline.js";
import { emptyCensus, extendCensus } from "./schema/census.js";
import { describeField, type Field } from "./schema/field.js";
import type { FieldType } from "./types.js";

export interface Settings extends SeriesSettings {
  types: ReadonlyMap<string, FieldType>;
  seed: number;
}

/** The types and the encoding of a table's fields, as of its first `rowCount` rows. Every target shares them. */
export class Snapshot {
  readonly fields = new Map<string, Field>();
  #encoding: Encoding | undefined;
  #timeline: Timeline | undefined | null = null;

  constructor(
    readonly table: Table,
    readonly rowCount: number,
    readonly settings: Settings,
  ) {
    for (const column of table.columns) {
      const census = extendCensus(emptyCensus(), column, 0, rowCount);
      this.fields.set(column.name, describeField(column, rowCount, census, settings.types.get(column.name)));
    }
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
