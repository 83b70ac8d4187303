import type { FillOptions, Guess, SkippedCell, SkipReason } from "@ogive/infer";
import type { FieldFill } from "@ogive/infer/internal";
import { formatCount } from "../output/numbers.js";
import { shorten } from "../output/text.js";

export interface ThresholdFlags {
  minConfidence?: number;
  maxGap?: number;
  skipCautions?: boolean;
}

/** What the thresholds refused, and which of the guesses that were written deserve little trust. */
export interface Doubts {
  skipped: Partial<Record<SkipReason, number>>;
  cautions: { field: string; caution: NonNullable<Guess["caution"]>; count: number }[];
  /** The fields that fill no better than their mean or commonest value. */
  blind: string[];
}

const FLAGS = { "low-confidence": "--min-confidence", "long-gap": "--max-gap", "not-accepted": "--skip-cautions" };
const CAUTIONS = {
  "never-present": "in rows of a kind that never has it",
  "out-of-range": "from a number far beyond the others",
  unfamiliar: "from a label or text unlike the others",
};
const MOST_NAMED = 6;

/** The library's options for the flags. They count what they refuse in `skipped`. */
export function thresholdOptions(
  { minConfidence, maxGap, skipCautions }: ThresholdFlags,
  skipped: Doubts["skipped"],
): FillOptions {
  return {
    minConfidence,
    maxGap,
    accept: skipCautions ? ({ caution }: Guess): boolean => !caution : undefined,
    onSkip({ reason }: SkippedCell): void {
      if (reason !== "unfillable") skipped[reason] = (skipped[reason] ?? 0) + 1;
    },
  };
}

/** Cautions are known only where the fills are `isExplained`. */
export function findDoubts(fills: readonly FieldFill[], skipped: Doubts["skipped"], isExplained: boolean): Doubts {
  const cautions = (isExplained ? fills : []).flatMap(({ field, rows, guess }) => {
    const counts = new Map<NonNullable<Guess["caution"]>, number>();
    rows.forEach((_, at) => {
      const { caution } = guess(at);
      if (caution) counts.set(caution, (counts.get(caution) ?? 0) + 1);
    });
    return Array.from(counts, ([caution, count]) => ({ field, caution, count }));
  });
  const blind = fills.filter(({ isBlind, rows }) => isBlind && rows.length > 0).map(({ field }) => field);
  return { skipped, cautions: cautions.sort((a, b) => b.count - a.count), blind };
}

export function doubtLines({ skipped, cautions, blind }: Doubts): string[] {
  const lines = Object.entries(FLAGS).flatMap(([reason, flag]) => {
    const count = skipped[reason as SkipReason];
    return count ? [`${flag} refused ${formatCount(count, "guess", "guesses")}.`] : [];
  });
  if (cautions.length > 0) lines.push("Some guesses carry a caution, and --skip-cautions would leave their gaps:");
  for (const { field, caution, count } of cautions.slice(0, MOST_NAMED))
    lines.push(`  ${formatCount(count, "guess", "guesses")} at ${shorten(field, 30)}, ${CAUTIONS[caution]}`);
  if (cautions.length > MOST_NAMED) lines.push("  and more, which --report lists");
  const named = blind.slice(0, MOST_NAMED).map((field) => shorten(field, 30));
  const more = blind.length > named.length ? ` and ${formatCount(blind.length - named.length, "more field")}` : "";
  if (blind.length > 0)
    lines.push(`No better than a blind guess at the mean or commonest value: ${named.join(", ")}${more}.`);
  return lines;
}
