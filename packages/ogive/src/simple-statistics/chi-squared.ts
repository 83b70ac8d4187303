import { chiSquaredDistribution } from "@ogive/stats";
import { mean, sum } from "./averages.js";
import { demand, type List } from "./input.js";

/** Critical values by degrees of freedom, and then by the chance of exceeding them. */
type CriticalValues = Record<number, Record<number, number>>;

const CHANCES = [0.995, 0.99, 0.975, 0.95, 0.9, 0.5, 0.1, 0.05, 0.025, 0.01, 0.005];
const LEAST_EXPECTED = 3;

/** Each row is worked out when it is first read, so that loading the library costs nothing. */
function tabulate(): CriticalValues {
  const table: CriticalValues = {};
  for (let df = 1; df <= 100; df += df < 30 ? 1 : 10) {
    let row: CriticalValues[number] | undefined;
    const critical = (p: number): number[] => [p, Math.round(100 * chiSquaredDistribution(df).inverseSf(p)) / 100];
    Object.defineProperty(table, df, {
      enumerable: true,
      get: () => (row ??= Object.fromEntries(CHANCES.map(critical))),
    });
  }
  return table;
}

/** Critical values to two decimals, for 1 to 30 degrees of freedom and then by tens to 100, as in `table[3][0.05]`. */
export const chiSquaredDistributionTable: CriticalValues = /* @__PURE__ */ tabulate();

/** A class for each count from 0. The last takes all beyond it, and one that expects too few joins the one below. */
function classify(data: List, chances: List): { observed: number; expected: number }[] {
  const counts = data.filter((value) => Number.isInteger(value) && value >= 0);
  const top = Math.min(
    chances.length - 1,
    counts.reduce((most, value) => Math.max(most, value), -1),
  );
  const classes = Array.from({ length: top + 1 }, (_, k) => ({ observed: 0, expected: chances[k] * data.length }));
  if (top >= 0) for (const value of counts) classes[Math.min(value, top)].observed++;
  return classes.reduceRight<typeof classes>((kept, { observed, expected }, k) => {
    if (k === 0 || !(expected < LEAST_EXPECTED)) kept.push({ observed, expected });
    else {
      classes[k - 1].observed += observed;
      classes[k - 1].expected += expected;
    }
    return kept;
  }, []);
}

/**
 * Whether counts depart from a distribution at this significance. `distributionType`, such as `poissonDistribution`,
 * is given their mean, which costs a degree of freedom.
 */
export function chiSquaredGoodnessOfFit(
  data: List,
  distributionType: (mean: number) => List | undefined,
  significance: number,
): boolean {
  const name = "chiSquaredGoodnessOfFit";
  const classes = classify(data, distributionType(mean(data)) ?? []);
  demand(classes.length > 0, `${name} requires distributionType to return a distribution for the mean of the data`);
  const statistic = sum(classes.map(({ observed, expected }) => (observed - expected) ** 2 / expected));
  demand(Number.isFinite(statistic), `${name} could not compute a test statistic for this data and distribution`);
  const df = classes.length - 2;
  demand(df >= 1, `${name} requires more data: the classes that survive collapsing leave no degrees of freedom`);
  demand(df in chiSquaredDistributionTable, `${name} has no critical values tabulated for ${df} degrees of freedom`);
  const critical = chiSquaredDistributionTable[df][significance];
  demand(critical !== undefined, `${name} has no critical value tabulated for a significance of ${significance}`);
  return statistic > critical;
}
