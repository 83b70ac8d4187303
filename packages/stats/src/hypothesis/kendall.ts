import { normalTails } from "../distributions/symmetric.js";
import { constantData } from "../input/arguments.js";
import type { Ranking } from "../summaries/sorted.js";
import { sum } from "../summaries/total.js";
import { concordanceChances, tailsAt } from "./rank-distributions.js";
import { type CorrelationTestResult, limitExact, pValueFor, type Side } from "./result.js";

/** The indexes in rising order of rank, by counting. Mean ranks stay distinct when rounded down. */
function orderByRank(ranks: Float64Array): Int32Array {
  const starts = new Int32Array(ranks.length + 1);
  for (let i = 0; i < ranks.length; i++) starts[Math.floor(ranks[i])]++;
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  const order = new Int32Array(ranks.length);
  for (let i = 0; i < ranks.length; i++) order[starts[Math.floor(ranks[i]) - 1]++] = i;
  return order;
}

/** Concordant less discordant pairs, in O(n log n). A Fenwick tree counts the earlier points by their rank in y. */
function concordanceScore(xRanks: Float64Array, yRanks: Float64Array): number {
  const n = xRanks.length;
  const order = orderByRank(xRanks);
  const tree = new Int32Array(n + 1);
  const countUpTo = (level: number): number => {
    let count = 0;
    for (; level > 0; level -= level & -level) count += tree[level];
    return count;
  };
  let score = 0;
  for (let i = 0, stored = 0; i < n; i++) {
    // Points enter the tree only once x has moved past them, so ties in x score nothing.
    for (; xRanks[order[stored]] < xRanks[order[i]]; stored++) {
      for (let level = Math.floor(yRanks[order[stored]]); level <= n; level += level & -level) tree[level]++;
    }
    const level = Math.floor(yRanks[order[i]]);
    score += countUpTo(level - 1) - (stored - countUpTo(level));
  }
  return score;
}

/** The sums over groups of ties that the variance of the score needs. */
function tieTerms(sizes: number[]): { pairs: number; triples: number; spread: number } {
  return {
    pairs: sum(sizes.map((t) => t * (t - 1))),
    triples: sum(sizes.map((t) => t * (t - 1) * (t - 2))),
    spread: sum(sizes.map((t) => t * (t - 1) * (2 * t + 5))),
  };
}

export function kendallTest(
  first: Ranking,
  second: Ranking,
  side: Side,
  exact = first.ranks.length < 50,
): CorrelationTestResult {
  const n = first.ranks.length;
  const [all, a, b] = [[n], first.ties, second.ties].map(tieTerms);
  if (a.pairs === all.pairs) throw constantData("correlationTest", "the values of x");
  if (b.pairs === all.pairs) throw constantData("correlationTest", "the values of y");
  const score = concordanceScore(first.ranks, second.ranks);
  const estimate = (2 * score) / Math.sqrt((all.pairs - a.pairs) * (all.pairs - b.pairs));
  if (exact && a.pairs + b.pairs === 0) {
    limitExact("correlationTest", "the number of pairs", n, 170);
    const statistic = (score + all.pairs / 2) / 2;
    return { statistic, pValue: pValueFor(side, tailsAt(concordanceChances(n), statistic)), estimate, exact };
  }
  const variance =
    (all.spread - a.spread - b.spread) / 18 +
    (a.pairs * b.pairs) / (2 * all.pairs) +
    (n > 2 ? (a.triples * b.triples) / (9 * all.triples) : 0);
  const statistic = score / Math.sqrt(variance);
  return { statistic, pValue: pValueFor(side, normalTails(statistic)), estimate, exact: false };
}
