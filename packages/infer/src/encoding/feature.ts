import type { Column } from "@ogive/kernel/internal/table";
import { type Field, isQuantitative, numberAt } from "../schema/field.js";
import { descending, Levels } from "../schema/levels.js";
import { Corpus } from "./text/corpus.js";
import { fitWarp, type Warp } from "./warp.js";

/** A field as evidence: one number for each cell. */
export interface Feature {
  field: Field;
  /** The fields that it reads: its own, or those that it is derived from. */
  sources: Field[];
  isDerived?: true;
  /** For numbers and dates. The cell is the warped value. */
  warp?: Warp;
  /** For categories, text and lists. The cell is the level's code, or -1 for a text that no stored row has. */
  levels?: Levels;
  corpus?: Corpus;
  /** For all but numbers: how many rows had each code at the snapshot. */
  counts: readonly number[];
  /** For categories: the codes that get an indicator each, commonest first. */
  indicators: number[];
  /** The mean difference between two rows. It is 0 for a constant. */
  spread: number;
  /** Reads a row of any table, given its columns for the sources. NaN is unknown. */
  read(columns: Column[], row: number): number;
}

/** Rarer levels are left to the trees, which know each by its mean. */
const MAX_INDICATORS = 48;
/** A value that no more than this share of the rows have, and the rest lack, is a flag. */
const MAX_FLAG_SHARE = 0.75;
/** A new phrase counts as a stored one from this overlap, which is about that of two names with a rare word in common. */
const MIN_SIMILARITY = 0.25;

/** A number, scaled by its values in some stored rows. Undefined if they have none. */
export function numberFeature(
  sources: Field[],
  sample: Int32Array,
  valueAt: Feature["read"] = (columns, row) => numberAt(sources[0], columns[0], row),
): Feature | undefined {
  const stored = sources.map(({ column }) => column);
  const values = new Float64Array(sample.length);
  let count = 0;
  for (let i = 0; i < sample.length; i++) if (!Number.isNaN((values[count] = valueAt(stored, sample[i])))) count++;
  if (count === 0) return undefined;
  const sorted = values.subarray(0, count).sort();
  const warp = fitWarp(sorted);
  return {
    field: sources[0],
    sources,
    warp,
    counts: [],
    indicators: [],
    spread: sorted[0] < sorted[count - 1] ? 1.1 : 0,
    read: (columns, row) => warp.apply(valueAt(columns, row)),
  };
}

/** What follows from how many rows have each code. */
export function describeCodes(counts: readonly number[]): Pick<Feature, "counts" | "indicators" | "spread"> {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const repeated = descending(counts).filter((code) => counts[code] > 1);
  return {
    counts: [...counts],
    // Of two values, one indicator says it all.
    indicators: repeated.slice(0, counts.length <= 2 ? 1 : MAX_INDICATORS),
    spread: 1 - counts.reduce((sum, count) => sum + (count / total) ** 2, 0),
  };
}

/** The texts that have been read ahead of the encoding. */
export const corpora = new WeakMap<Field, Corpus>();

/** A category, a text or a list. */
export function levelFeature(field: Field, rowCount: number): Feature {
  const levels = new Levels(field.column).absorb(rowCount);
  const common = { field, sources: [field], levels };
  if (field.type === "text" || field.type === "list") {
    const corpus = corpora.get(field) ?? new Corpus(field, rowCount);
    const read: Feature["read"] = ([column], row) => {
      const code = levels.codeAt(column, row);
      return code >= 0 || corpus.documentAt(column, row) ? code : NaN;
    };
    return { ...common, corpus, counts: [...levels.counts], indicators: [], spread: corpus.isVarying ? 0.9 : 0, read };
  }

  let phrases: Corpus | undefined;
  /** The level of the stored phrase that shares most with a new one. */
  function nearestLevel(column: Column, row: number): number {
    const cell = column.get(row);
    if (typeof cell !== "string" || !/\S\s+\S/.test(cell) || isQuantitative(field)) return NaN;
    (phrases ??= new Corpus(field, rowCount)).absorb(levels.end);
    const found = phrases.nearest(column, row);
    return found && found.similarity >= MIN_SIMILARITY ? levels.codeAt(field.column, found.row) : NaN;
  }
  const codes = describeCodes(levels.counts);
  const isFlag = levels.counts.length === 1 && field.count <= MAX_FLAG_SHARE * rowCount;
  return {
    ...common,
    ...codes,
    spread: isFlag ? 0.5 : codes.spread,
    read([column], row) {
      const code = levels.codeAt(column, row);
      return code >= 0 ? code : nearestLevel(column, row);
    },
  };
}
