// The guesser's policy over the kernel's findings about a column.
import {
  type Census,
  codeKind,
  countValues,
  findNotation,
  isNumerals,
  MIN_DISTINCT_NUMERALS,
  MIN_DISTINCT_SHARE,
  type Notation,
  numbersRows,
  sampleLabels,
  shareMatching,
} from "@ogive/kernel/internal/profile";
import type { Column } from "@ogive/kernel/internal/table";
import type { GuesserField } from "../types.js";

export type Inference = Pick<GuesserField, "type" | "kind"> & { notation?: Notation };

/** In fewer rows than this, it is no surprise that every value differs. */
const MIN_IDENTIFIER_ROWS = 20;
/** Nor is it that fewer phrases than this occur just once. */
const MIN_SINGLE_PHRASES = 8;
/** Up to this many whole numbers, the model tries them as classes by itself. */
const MAX_TRIED_CODES = 32;
const EMAIL_OR_UUID = /^\S+@\S+\.\S+$|^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** Two words, or a run of a script that is written without spaces. */
const PHRASE = /\S\s+\S|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{4}/u;
const MARK = /^(?:true|1|x|y|yes|✓)$/i;

function inferCode(column: Column, rowCount: number, census: Census, kind: GuesserField["kind"]): Inference {
  const { count, numbers, words } = census;
  const { distinct } = countValues(column, rowCount);
  // Postcodes that seldom repeat would say nothing as labels, but near ones are near on the map.
  const isOrdered = kind === "postcode" && words === 0 && distinct > Math.max(MIN_IDENTIFIER_ROWS, count / 2);
  if (isOrdered || (kind === "code" && numbers === count && distinct <= MAX_TRIED_CODES))
    return { type: "number", kind };
  const least = kind === "key" || kind === "phone" ? 2 : MIN_IDENTIFIER_ROWS;
  return { type: count >= least && distinct > MIN_DISTINCT_SHARE * count ? "identifier" : "category", kind };
}

/** Whether a column has one value, which some rows have and the rest lack on purpose. */
export function isFlag(column: Column, rowCount: number, { count, labels, numbers, dates, min, max }: Census): boolean {
  if (labels + (numbers + dates > 0 ? 1 : 0) !== 1 || min < max) return false;
  // Any lone value in under half of many rows, or a tick in up to three quarters of them.
  // Among few rows, a lone 1 is as likely a count.
  const isMark = MARK.test(String(column.labels[0] ?? (rowCount < MIN_IDENTIFIER_ROWS ? "" : min)));
  return isMark ? count <= 0.75 * rowCount : count < rowCount / 2 && rowCount >= MIN_IDENTIFIER_ROWS;
}

export function inferType(column: Column, rowCount: number, census: Census): Inference {
  const { count, numbers, dates, lists, dateTexts, labels } = census;
  if (lists > 0) return { type: "list" };
  if (dates + dateTexts === count) return { type: "date" };
  const code = codeKind(column, census);
  if (code) return inferCode(column, rowCount, census, code);
  if (numbersRows(column, rowCount, census)) return { type: "identifier" };
  if (numbers === count) return { type: "number" };
  const samples = sampleLabels(column, census);
  const isUnique = count > 1 && labels > MIN_DISTINCT_SHARE * count;
  if (isUnique && shareMatching(samples, EMAIL_OR_UUID) > 0.5) return { type: "identifier" };
  const isVaried = labels >= MIN_DISTINCT_NUMERALS || (isUnique && count > 3);
  if (isNumerals(census) && (numbers > 0 || isVaried)) return { type: "number" };
  const notation = isVaried || dates + dateTexts > 0 ? findNotation(column, census) : undefined;
  if (notation) {
    const { kind } = notation;
    if (kind === "date" || kind === "month") return { type: "date", kind: "partial date", notation };
    return { type: "number", kind: kind as GuesserField["kind"], notation };
  }
  if ((labels > count / 4 || labels > 200) && shareMatching(samples, PHRASE) >= 0.5) {
    // The share of cells that occur once is the chance that a gap held a new text (Good and Turing's estimate).
    const { singles } = countValues(column, rowCount);
    return singles >= MIN_SINGLE_PHRASES && singles > count / 2
      ? { type: "text", kind: "free text" }
      : { type: "text" };
  }
  return { type: isUnique && count >= MIN_IDENTIFIER_ROWS ? "identifier" : "category" };
}
