// Programs written for simple-statistics compare this statistic with a literal, so it is rounded once, at the end.
import { ExactVector, productError, sumError } from "@ogive/kernel/internal/exact";
import { tTestTwoSample } from "../hypothesis/t-test.js";
import { copyNumbers, type Numbers } from "../input/numbers.js";
import { mean } from "../summaries/total.js";

/** A number in about 32 digits, as the sum of two doubles. */
type Wide = readonly [high: number, low: number];

function sumOfProducts(...terms: [Wide, Wide][]): Wide {
  const total = new ExactVector(1);
  for (const [a, b] of terms) total.addProduct(0, ...a, ...b);
  return [total.normalize().high[0], total.low[0]];
}

const wide = (value: number): Wide => [value, 0];

function divide(a: Wide, b: Wide): Wide {
  const quotient = a[0] / b[0];
  return [quotient, sumOfProducts([a, wide(1)], [b, wide(-quotient)])[0] / b[0]];
}

function squareRoot([high, low]: Wide): Wide {
  const root = Math.sqrt(high);
  return [root, (high - root * root - productError(root, root, root * root) + low) / (2 * root)];
}

/** The sum, and the sum of squared deviations from the mean. */
function wideSums(values: Float64Array): [sum: Wide, squares: Wide] {
  const center = mean(values) as number;
  const totals = new ExactVector(3);
  for (const value of values) {
    const high = value - center;
    const low = sumError(value, -center, high);
    totals.addProduct(0, value, 0, 1, 0);
    totals.addProduct(1, high, low, 1, 0);
    totals.addProduct(2, high, low, high, low);
  }
  const { high, low } = totals.normalize();
  return [
    [high[0], low[0]],
    [high[2], low[2] - high[1] ** 2 / values.length],
  ];
}

/** Student's two-sample t, correctly rounded. It refuses what `tTestTwoSample` refuses. */
export function pooledT(x: Numbers, y: Numbers, difference: number): number {
  const [first, second] = [copyNumbers("tTestTwoSample", x, "x"), copyNumbers("tTestTwoSample", y, "y")];
  const { statistic, standardError } = tTestTwoSample(first, second, { equalVariance: true, difference });
  // Squares of values of other sizes would leave the range of doubles.
  if (!(standardError > 1e-100 && standardError < 1e100 && Math.abs(difference) < 1e100)) return statistic;
  const [n, m] = [first.length, second.length];
  const [[sumX, squaresX], [sumY, squaresY]] = [wideSums(first), wideSums(second)];
  // Both the gap between the means and its error are taken nm times, which keeps whole numbers whole.
  const gap = sumOfProducts([sumX, wide(m)], [sumY, wide(-n)], [wide(difference), wide(-n * m)]);
  const factor = divide(sumOfProducts([wide(n * m), wide(n + m)]), wide(n + m - 2));
  const [high, low] = divide(gap, squareRoot(sumOfProducts([squaresX, factor], [squaresY, factor])));
  return high + low;
}
