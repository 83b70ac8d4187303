import type { Outcome } from "../schema/outcome.js";

const MAX_CODES = 32;
const MIN_ROWS_PER_CODE = 5;

/**
 * Whether a field of a few whole numbers is better guessed as classes, like the digit in a picture: averaging a 3 and an 8
 * would give neither. It is judged on `pairs` of a row and its nearest neighbour. They must mostly agree, or else agree
 * well above chance while their disagreements pay no heed to the order of the numbers.
 */
export function isNominal(outcome: Outcome, pairs: readonly [number, number][]): boolean {
  if (outcome.step !== 1 || outcome.field.type !== "number" || outcome.field.declared) return false;
  const codes = [...new Set(pairs.flat().map((row) => outcome.numberAt(row)))].sort((a, b) => a - b);
  if (codes.length < 3 || codes.length > Math.min(MAX_CODES, pairs.length / MIN_ROWS_PER_CODE)) return false;
  const ranks = pairs.map((pair) => pair.map((row) => codes.indexOf(outcome.numberAt(row))));
  const shares = codes.map((_, rank) => ranks.filter(([own]) => own === rank).length / ranks.length);
  const chanceMisses = 1 - shares.reduce((sum, share) => sum + share * share, 0);
  const chanceGap = shares.reduce(
    (sum, a, i) => shares.reduce((inner, b, j) => inner + a * b * Math.abs(i - j), sum),
    0,
  );
  const misses = ranks.filter(([own, near]) => own !== near).length / ranks.length;
  const gap = ranks.reduce((sum, [own, near]) => sum + Math.abs(own - near), 0) / ranks.length;
  const agreement = 1 - misses / chanceMisses;
  return agreement > 0.75 || (agreement > 0.4 && gap / misses > (0.9 * chanceGap) / chanceMisses);
}

/** The range that holds all but a twentieth of the weight at each end, and the likeliest number. */
export function centralRange(distribution: readonly [unknown, number][]): [number, number] {
  const sorted = distribution.map(([value, weight]) => [Number(value), weight]).sort((a, b) => a[0] - b[0]);
  const reach = (tail: number[][]): number => {
    let sum = 0;
    return tail.find(([value, weight]) => (sum += weight) > 0.05 || value === Number(distribution[0][0]))![0];
  };
  return [reach(sorted), reach(sorted.toReversed())];
}
