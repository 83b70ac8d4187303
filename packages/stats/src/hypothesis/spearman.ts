import { normalSf, type Tails } from "@ogive/kernel/internal/special";
import { studentTails } from "../distributions/symmetric.js";
import { correlationOf } from "../pairs/correlation.js";
import { crossSums } from "../pairs/cross-sums.js";
import type { Ranking } from "../summaries/sorted.js";
import { rankDistanceChances, tailsAt } from "./rank-distributions.js";
import { type CorrelationTestResult, pValueFor, type Side } from "./result.js";

/** R counts the permutations up to the first size, and uses the Edgeworth series up to the second. */
const MOST_COUNTED = 9;
const MOST_EXPANDED = 1290;

/** The chance of a distance of at least `distance`, by Best and Roberts's Edgeworth series (algorithm AS 89). */
function edgeworthTail(distance: number, n: number): number {
  if (distance <= 0) return 1;
  const b = 1 / n;
  const z = ((6 * (distance - 1)) / (n * (n * n - 1)) - 1) * Math.sqrt(n - 1);
  const byPowerOfSquare = [
    0.2274 + b * (0.2531 + 0.1745 * b),
    -0.0758 + b * (0.1033 + 0.3932 * b),
    -b * (0.0879 + 0.0151 * b),
    b * (0.0072 - 0.0831 * b),
    b * b * 0.0131,
    -b * b * 0.00046,
  ];
  const series = byPowerOfSquare.reduceRight((total, coefficient) => total * z * z + coefficient);
  return Math.max(0, normalSf(z) + z * b * series * Math.exp(-0.5 * z * z));
}

/** The tails of the correlation, which rises as the distance falls. */
function untiedTails(distance: number, n: number): Tails {
  const mirrored = (n * (n * n - 1)) / 3 - distance;
  if (n <= MOST_COUNTED) return tailsAt(rankDistanceChances(n), mirrored);
  return { lower: edgeworthTail(distance, n), upper: edgeworthTail(mirrored, n) };
}

export function correlationToT(r: number, df: number): number {
  return r * Math.sqrt(df / ((1 - r) * (1 + r)));
}

export function spearmanTest(first: Ranking, second: Ranking, side: Side, exact = true): CorrelationTestResult {
  const n = first.ranks.length;
  const estimate = correlationOf("correlationTest", crossSums("correlationTest", [first.ranks, second.ranks]));
  const isUntied = first.ties.length + second.ties.length === 0;
  const distance = ((n ** 3 - n) * (1 - estimate)) / 6;
  const statistic = isUntied ? Math.round(distance) : distance;
  // Two pairs leave the t approximation no degrees of freedom.
  const byRanks = isUntied && n <= MOST_EXPANDED && (exact || n === 2);
  const tails = byRanks ? untiedTails(statistic, n) : studentTails(correlationToT(estimate, n - 2), n - 2);
  return { statistic, pValue: pValueFor(side, tails), estimate, exact: byRanks && n <= MOST_COUNTED };
}
