import type { FieldGaps, GapPredictor } from "@ogive/infer";
import { gainOf, isUseful } from "../judgement/guesses.js";
import { formatCount, formatDate, formatPercent } from "../output/numbers.js";
import { type Content, remark, userText } from "./markup.js";
import type { FieldScore } from "./survey.js";

export const whole = (count: number): string => formatCount(count, "", "").trim();

/** A share that is neither none nor all is never shown as if it were. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share < 1 && share > 0.999) return ">99.9%";
  return formatPercent(share, share > 0 && (share < 0.1 || (share > 0.99 && share < 1)) ? 1 : 0);
}

export function cellText(value: unknown, width = 40): Content {
  if (value instanceof Date) return formatDate(value);
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return userText(typeof value === "string" ? value : JSON.stringify(value), width);
}

/** Says how many items a list has left out, if any. */
export const leftOut = (count: number, noun: string, remedy: string): Content =>
  count > 0 && remark(`Not shown: ${formatCount(count, `more ${noun}`)}. ${remedy}`);

export function verdictOf(score: FieldScore): [words: string, tone: "good" | "value" | "bad"] {
  const gain = gainOf(score);
  if (score.baseline === 1) return ["always the same", "good"];
  if (!isUseful(score)) return ["hardly at all", "bad"];
  return gain < 0.4 ? ["poorly", "bad"] : gain < 0.75 ? ["fairly", "value"] : ["well", "good"];
}

/** Fields that only go missing together may still do so at random, so a cause has to lie in values. */
export const causeOf = ({ predictors }: FieldGaps): GapPredictor | undefined =>
  predictors.find(({ basis }) => basis === "values");
