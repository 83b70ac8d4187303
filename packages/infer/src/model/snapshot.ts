import { createRandom, sampleIndexes } from "@ogive/kernel/internal/random";
import type { Table } from "@ogive/kernel/internal/table";
import { categoryFeature } from "../features/category.js";
import { Encoder } from "../features/encoder.js";
import type { Feature } from "../features/feature.js";
import { overlapFeature } from "../features/overlap.js";
import { quantityFeature } from "../features/quantity.js";
import { emptyCensus, extendCensus } from "../schema/census.js";
import { describeField, type Field, isQuantitative } from "../schema/field.js";
import { fitGaussian, type Gaussian } from "../learn/gaussian.js";
import type { FieldType } from "../types.js";
import { HANDFUL } from "./plain.js";

/** The rows from which scales, and the relations among fields, are estimated. */
const SAMPLE_ROWS = 4000;
const MAX_LINKED_TERMS = 320;

export interface Settings {
  types: ReadonlyMap<string, FieldType>;
  seed: number;
}

/** The types and scales of a table's fields, as of its first `rowCount` rows. Every target shares them. */
export class Snapshot {
  readonly fields = new Map<string, Field>();
  readonly #sample: Int32Array;
  /** Numbers first, and otherwise by name, so that the order of keys decides nothing. */
  readonly features: Feature[] = [];
  /** The features that are not constant. */
  readonly varying: Feature[];
  #gaussian: Gaussian | undefined;

  constructor(
    readonly table: Table,
    readonly rowCount: number,
    readonly settings: Settings,
  ) {
    this.#sample = sampleIndexes(rowCount, SAMPLE_ROWS, createRandom(settings.seed)).sort();
    for (const column of table.columns) {
      const census = extendCensus(emptyCensus(), column, 0, rowCount);
      this.fields.set(column.name, describeField(column, rowCount, census, settings.types.get(column.name)));
    }
    for (const name of [...this.fields.keys()].sort()) {
      const field = this.fields.get(name)!;
      const feature = field.type === "empty" || field.type === "identifier" ? undefined : this.#featureOf(field);
      if (feature) this.features.push(feature);
    }
    this.features.sort((a, b) => Number(!a.warp) - Number(!b.warp));
    this.varying = this.features.filter(({ spread }) => spread > 0);
  }

  #featureOf(field: Field): Feature | undefined {
    const { rowCount } = this;
    if (field.type === "text" || field.type === "list") return overlapFeature(field, rowCount);
    const isConstant = field.census.min === field.census.max && field.census.labels === 0 && field.count > HANDFUL / 2;
    if (!isQuantitative(field) || (isConstant && rowCount > HANDFUL)) return categoryFeature(field, rowCount);
    if (field.count > rowCount / 4) return quantityFeature(field, this.#sample);
    // A sample would hold too few values of a sparse field.
    const rows = new Int32Array(rowCount).map((_, row) => row);
    return quantityFeature(
      field,
      rows.filter((row) => !Number.isNaN(field.column.values[row])),
    );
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
    for (const feature of this.features) feature.absorb(this.table.rowCount);
  }

  #fitGaussian(): Gaussian {
    const encoder = new Encoder(this.varying);
    const source = encoder.bind(this.table);
    const size = Math.min(encoder.linked.length, MAX_LINKED_TERMS);
    const rows = Array.from(this.#sample, (row) => (encoder.read(source, row), encoder.gather().slice(0, size)));
    return fitGaussian(rows, size);
  }

  /** An encoder for some of the varying features. It completes rows from those alone, so a target never leaks in. */
  encoder(features: readonly Feature[]): Encoder {
    return new Encoder(features, () => {
      const gaussian = (this.#gaussian ??= this.#fitGaussian());
      const included = new Set(features);
      const owners = this.varying.flatMap((feature) => Array<Feature>(feature.linkedCount).fill(feature));
      return gaussian.marginal([...owners.keys()].filter((term) => term < gaussian.size && included.has(owners[term])));
    });
  }
}
