import { checkOptions } from "@ogive/kernel/internal/base";
import { createRandom, sampleIndexes } from "@ogive/kernel/internal/random";
import { type Column, readTable } from "@ogive/kernel/internal/table";
import { Snapshot } from "../snapshot.js";
import { LEARNING_OPTIONS, readSettings } from "../settings.js";
import { binField } from "./bins.js";
import { findPatterns } from "./patterns.js";
import { findPredictors } from "./predictors.js";
import type { DescribeGapsOptions, GapDescription } from "./types.js";

/** Predictors are sought among so many rows and fields, which keeps the search to a few seconds. */
const SEARCHED = { rows: 100_000, cells: 2_000_000, fields: 200 };

function countGaps({ values }: Column, rowCount: number): { missing: number; longestRun: number } {
  let [missing, run, longestRun] = [0, 0, 0];
  for (let row = 0; row < rowCount; row++) {
    const isGap = values[row] !== values[row];
    run = isGap ? run + 1 : 0;
    if (isGap) missing++;
    longestRun = Math.max(longestRun, run);
  }
  return { missing, longestRun };
}

/**
 * Where the missing values are: how many each field has, which other fields tell where they fall, and the commonest sets
 * of fields that rows lack. A gap is `null`, `undefined`, `NaN`, `""` or an absent key.
 * @example
 * describeGaps([{ a: 1, b: 2 }, { a: 3 }, { a: 4 }]).patterns[0]; // { fields: ["b"], count: 2, share: 0.667 }
 */
export function describeGaps<Row extends object>(
  rows: Iterable<Row>,
  options: DescribeGapsOptions<NoInfer<Row>> = {},
): GapDescription {
  const caller = "describeGaps";
  checkOptions(caller, options, LEARNING_OPTIONS);
  const settings = readSettings(caller, options);
  const table = readTable(caller, rows, { ignore: settings.ignore });
  const { rowCount, columns } = table;
  const counts = columns.map((column) => countGaps(column, rowCount));
  const isPartial = (i: number): boolean => counts[i].missing > 0 && counts[i].missing < rowCount;

  const searched = counts.some((_, i) => isPartial(i)) ? columns.slice(0, SEARCHED.fields) : [];
  const size = Math.min(rowCount, SEARCHED.rows, Math.floor(SEARCHED.cells / searched.length));
  const sample = sampleIndexes(rowCount, size, createRandom(settings.seed)).sort();
  const { fields } = new Snapshot(table.withColumns(searched), rowCount, settings);
  const binned = Array.from(fields.values(), (field) => binField(field, sample, rowCount));
  const places = sample.map((_, place) => place);
  return {
    fields: columns.map(({ name, values }, i) => {
      const { missing, longestRun } = counts[i];
      const others = isPartial(i) ? binned.filter((other) => other.name !== name) : [];
      const lacking = places.filter((place) => Number.isNaN(values[sample[place]]));
      return {
        field: name,
        missing,
        share: missing / rowCount,
        longestRun,
        predictors: findPredictors(lacking, others),
      };
    }),
    patterns: findPatterns(table),
  };
}
