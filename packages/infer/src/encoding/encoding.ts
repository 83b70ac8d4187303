import { createRandom, sampleIndexes } from "@ogive/kernel/internal/random";
import type { Column, Table } from "@ogive/kernel/internal/table";
import { type Field, isQuantitative } from "../schema/field.js";
import type { Steps } from "../steps.js";
import { Completion } from "./completion.js";
import { dateFeatures } from "./derived.js";
import { type Feature, levelFeature, numberFeature } from "./feature.js";

/** Up to this many rows nothing is learned, and the closest row decides. */
export const HANDFUL = 10;
/** The rows from which scales are estimated. They pin a quantile to about one point. */
const SAMPLE_ROWS = 4000;
/** The cells that are encoded between two pauses. */
const STEP_CELLS = 200_000;

/** The features of a table as of its first `rowCount` rows, and those rows as numbers. Every target shares it. */
export class Encoding {
  /** Numbers first, and otherwise by name, so that the order of keys decides nothing. */
  readonly features: Feature[];
  readonly #sample: Int32Array;
  readonly #cells: Float32Array;
  #encoded = 0;
  #completion: Completion | undefined;
  readonly #columns = new WeakMap<Table, (Column[] | undefined)[]>();

  constructor(
    readonly table: Table,
    readonly rowCount: number,
    fields: ReadonlyMap<string, Field>,
    seed: number,
  ) {
    this.#sample = sampleIndexes(rowCount, SAMPLE_ROWS, createRandom(seed)).sort();
    const own = [...fields.keys()].sort().flatMap((name) => this.#featureOf(fields.get(name)!) ?? []);
    const dates = own.filter(({ field, warp }) => warp && field.type === "date");
    this.features = [...own, ...dateFeatures(dates, this.#sample)].sort((a, b) => +!a.warp - +!b.warp);
    this.#cells = new Float32Array(rowCount * this.features.length);
  }

  #featureOf(field: Field): Feature | undefined {
    const { rowCount } = this;
    const { type, census, count, column } = field;
    if (type === "empty" || type === "identifier") return undefined;
    const isConstant = census.min === census.max && census.labels === 0 && count > HANDFUL / 2;
    if (!isQuantitative(field) || (isConstant && rowCount > HANDFUL)) return levelFeature(field, rowCount);
    if (count > rowCount / 4) return numberFeature([field], this.#sample);
    // A sample would hold too few values of a sparse field.
    const rows = new Int32Array(count);
    for (let row = 0, i = 0; row < rowCount; row++) if (!Number.isNaN(column.values[row])) rows[i++] = row;
    return numberFeature([field], rows);
  }

  /** Takes in the values of rows inserted since. */
  absorb(): void {
    for (const { levels, corpus } of this.features) {
      levels?.absorb(this.table.rowCount);
      corpus?.absorb(this.table.rowCount);
    }
  }

  /** Encodes the stored rows, once. Until then `read` encodes a row each time that it is asked for. */
  *prepare(): Steps<void> {
    const { features, rowCount } = this;
    const columns = this.#columnsOf(this.table);
    const cells = this.#cells;
    while (this.#encoded < rowCount) {
      const end = Math.min(rowCount, this.#encoded + Math.ceil(STEP_CELLS / features.length));
      features.forEach(({ read }, f) => {
        for (let row = this.#encoded; row < end; row++) cells[row * features.length + f] = read(columns[f]!, row);
      });
      this.#encoded = end;
      yield;
    }
  }

  /** One of the cells that `prepare` has encoded. */
  storedCell(row: number, place: number): number {
    return this.#cells[row * this.features.length + place];
  }

  #columnsOf(table: Table): (Column[] | undefined)[] {
    let columns = this.#columns.get(table);
    if (!columns) {
      columns = this.features.map(({ sources }) => {
        const found = sources.map(({ name }) => table.column(name));
        return found.includes(undefined) ? undefined : (found as Column[]);
      });
      this.#columns.set(table, columns);
    }
    return columns;
  }

  /**
   * Writes the features at `places` of a row of any table. Rounding to single precision wipes out what a change of unit does
   * to the last digits.
   */
  read(table: Table, row: number, places: Int32Array, out: Float32Array, at = 0): Float32Array {
    const { features } = this;
    if (table === this.table && row < this.#encoded) {
      const cells = this.#cells;
      for (let i = 0, start = row * features.length; i < places.length; i++) out[at + i] = cells[start + places[i]];
      return out;
    }
    const columns = this.#columnsOf(table);
    for (let i = 0; i < places.length; i++) {
      const own = columns[places[i]];
      out[at + i] = own ? features[places[i]].read(own, row) : NaN;
    }
    return out;
  }

  /** Estimates unknown features among those at `places`, from those alone, so that a target never leaks in. */
  completion(places: Int32Array): Completion {
    if (!this.#completion) {
      const all = Int32Array.from(this.features.keys());
      const cells = new Float32Array(this.#sample.length * all.length);
      const rows = Array.from(this.#sample, (row, i) =>
        this.read(this.table, row, all, cells.subarray(i * all.length, (i + 1) * all.length)),
      );
      this.#completion = Completion.fit(this.features, rows);
    }
    return this.#completion.among(places);
  }
}
