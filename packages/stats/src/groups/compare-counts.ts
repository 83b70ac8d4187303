// The comparison of a target of categories. No row or column of the table is all 0.
import { adjustPValues } from "../hypothesis/adjust.js";
import { chiSquaredTest } from "../hypothesis/chi-squared.js";
import { fisherExactTest } from "../hypothesis/fisher.js";
import { mapPairs } from "../hypothesis/samples.js";
import { sum } from "../summaries/total.js";
import type { Findings } from "./comparison.js";
import type { GroupLabel } from "./grouping.js";

const SIMULATIONS = 10_000;
/** Rows times groups up to which the whole table and all its pairs can be simulated in about a second. */
const MOST_SIMULATED = 5000;

/** Cochran's rule for when the chi-squared approximation fails. */
function isSparse(expected: number[]): boolean {
  return expected.some((count) => count < 1) || expected.filter((count) => count < 5).length > expected.length / 5;
}

function testTable(counts: number[][], maySimulate: boolean): { test: Findings["test"]; isRough: boolean } {
  const { statistic, df, pValue, expected } = chiSquaredTest(counts);
  const isRough = isSparse(expected.flat());
  if (!isRough || (df > 1 && !maySimulate)) {
    const name = df === 1 ? "Chi-squared test, with Yates's correction" : "Chi-squared test";
    return { test: { name, statistic, df, pValue }, isRough };
  }
  const fisher = fisherExactTest(counts, df === 1 ? {} : { simulations: SIMULATIONS });
  const name = fisher.exact ? "Fisher's exact test" : "Fisher's test, from 10,000 random tables";
  return { test: { name, statistic: fisher.statistic, pValue: fisher.pValue }, isRough: false };
}

export function compareCounts(names: GroupLabel[], labels: GroupLabel[], table: number[][]): Findings {
  const groups = table.map((counts, i) => {
    const count = sum(counts);
    return { group: names[i], count, counts, shares: counts.map((part) => part / count) };
  });
  const total = sum(groups.map(({ count }) => count));
  const maySimulate = total * groups.length <= MOST_SIMULATED;
  const whole = testTable(table, maySimulate);
  const tested = mapPairs(groups, (a, b) => {
    const shared = [a, b].map(({ counts }) => counts.filter((_, j) => a.counts[j] + b.counts[j] > 0));
    const outcome = groups.length === 2 ? whole : shared[0].length > 1 ? testTable(shared, maySimulate) : undefined;
    const pair = { a: a.group, b: b.group, ...(labels.length === 2 && { difference: b.shares[1] - a.shares[1] }) };
    return { pair, pValue: outcome?.test.pValue ?? 1, isRough: outcome?.isRough };
  });
  const adjusted = adjustPValues(tested.map(({ pValue }) => pValue));
  const { statistic } = chiSquaredTest(table, { correct: false });
  const isRough = whole.isRough || tested.some((pair) => pair.isRough);
  return {
    labels,
    groups,
    test: whole.test,
    effectSize: {
      name: "Cramér's V",
      value: Math.sqrt(statistic / total / (Math.min(names.length, labels.length) - 1)),
    },
    pairTest: groups.length === 2 ? whole.test.name : "Chi-squared or Fisher's test, with Holm's adjustment",
    pairs: tested.map(({ pair }, i) => ({ ...pair, pValue: adjusted[i] })),
    notes: isRough
      ? ["Many counts are small, so the p-values are rough. Merge the rare values, or leave them out."]
      : [],
  };
}
