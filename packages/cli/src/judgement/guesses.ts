import type { Guess, GuessEvaluation } from "@ogive/infer";
import { type Column, LABEL } from "@ogive/kernel/internal/table";

const MIN_SURE_CONFIDENCE = 0.7;
/** An interval this wide, beside the one that the column alone would give, rules out little. */
const MAX_SURE_WIDTH = 0.7;
/** Below this gain, the guesses are hardly better than a blind one. */
const BLIND_GAIN = 0.05;

const CAUTIONS = {
  "out-of-range": "Caution: this row has a number far from any that the guess was learned from.",
  unfamiliar: "Caution: this row has a label or text unlike any that the guess was learned from.",
  "never-present": "Caution: rows like this one never have this field, so the gap may be meant.",
};

type Scores = Pick<GuessEvaluation, "score" | "baseline">;

/** The share of a blind guess's errors that the guesses avoid. */
export const gainOf = ({ score, baseline }: Scores): number => (baseline < 1 ? (score - baseline) / (1 - baseline) : 0);

/** Whether the other fields say anything of a field. If not, their importance is noise. */
export const isUseful = (scores: Scores): boolean => gainOf(scores) >= BLIND_GAIN;

/** The width of the range that holds 9 in 10 of a column's numbers or times. */
function blindWidth({ values, tags }: Column, rowCount: number): number {
  const sorted = values.filter((value, row) => row < rowCount && !Number.isNaN(value) && tags?.[row] !== LABEL).sort();
  const tail = Math.floor(sorted.length / 20);
  return sorted[sorted.length - 1 - tail] - sorted[tail];
}

/** Gives a function that says why a guess for this column is not to be relied on, if so. */
export function guessDoubter(column: Column, rowCount: number, isBlind = false): (guess: Guess) => string | undefined {
  const widest = MAX_SURE_WIDTH * blindWidth(column, rowCount);
  return ({ caution, basis, fallback, confidence, interval: [low, high] = [0, 0] }) => {
    if (caution) return CAUTIONS[caution];
    if (fallback) return "Nothing in this row could be compared, so the guess rests on the column as a whole.";
    if (isBlind && basis !== "rule") return "The other fields say next to nothing of this one.";
    if (confidence !== undefined) return confidence < MIN_SURE_CONFIDENCE ? "It may well be another value." : undefined;
    return high - low > widest ? "Its range covers most of the column, so it says little." : undefined;
  };
}
