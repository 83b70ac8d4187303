// For a query that knows only a field or two: a kernel average over all examples, by those alone. The nearest 32 rows are a
// small sample of the hundreds that may be just as near, and no model fitted to all patterns of gaps fits each one well.
import { FEW, knowsFew } from "../../calibration/strata.js";
import type { Learner } from "../learner.js";

/** It joins the stack where this share of the held-out queries know so little. */
const MIN_SHARE = 0.05;
/** The examples that a query is compared with. */
const MAX_EXAMPLES = 3000;
/** In standard deviations, for one known number and 500 rows: half of Silverman's rule, since the kernel's tails are heavy. */
const BANDWIDTH = 0.15;
/** The weight of all rows together beside a perfect match, which answers a query that nothing is near. */
const PRIOR_ROWS = 1;

const square = (value: number): number => value * value;

export const marginal: Learner<object> = {
  name: "marginal",

  // eslint-disable-next-line require-yield -- There is nothing to fit.
  *fit(data) {
    return data.heldOut.filter(({ cells }) => knowsFew(cells)).length > MIN_SHARE * data.heldOut.length && !data.series
      ? {}
      : undefined;
  },

  open(_, data) {
    const { features, target, table, rows, units } = data;
    const count = Math.min(data.unmasked, MAX_EXAMPLES);
    const width = features.length;
    const stored = new Float32Array(count * width);
    for (let i = 0; i < count; i++) data.read(table, rows[i], stored.subarray(i * width));
    const weights = new Float64Array(count);
    return {
      priors: [0.3],
      stratum: FEW,
      predict({ cells, example }, out) {
        const known = knowsFew(cells) ? [...features.keys()].filter((f) => cells[f] === cells[f]) : [];
        if (known.length === 0) return target.classCount ? undefined : out.number(0, 0);
        const numbers = known.filter((f) => features[f].warp);
        const rate = (count / 500) ** 0.4 / (numbers.length * BANDWIDTH) ** 2;
        let total = 0;
        for (let i = 0; i < count; i++) {
          let weight = 1;
          for (const f of known) {
            const gap = stored[i * width + f] - cells[f];
            // This falls as a normal density does, but with tails heavy enough to reach the nearest rows from afar.
            weight *= features[f].warp ? square(square(1 / (1 + (rate * gap * gap) / 8))) || 0 : +(gap === 0);
          }
          total += weights[i] = example >= 0 && units[i] === units[example] ? 0 : weight + PRIOR_ROWS / count;
        }
        const mean = (valueOf: (i: number) => number): number => {
          let sum = 0;
          for (let i = 0; i < count; i++) sum += weights[i] * valueOf(i);
          return sum / total;
        };
        if (target.classCount) {
          const sums = new Float64Array(target.classCount);
          weights.forEach((weight, i) => (sums[target.classes[i]] += weight));
          return sums.forEach((sum, c) => out.chance(0, target.levelOf[c], sum / total));
        }
        // The rows may lie more to one side of the query, so the mean is moved along each number's local slope.
        const [values] = target.forms;
        const center = mean((i) => values[i]);
        const shifts = numbers.map((f) => {
          const gapOf = (i: number): number => stored[i * width + f] - cells[f] || 0;
          const offset = mean(gapOf);
          const slope = mean((i) => gapOf(i) * (values[i] - center)) / (mean((i) => square(gapOf(i) - offset)) + 1e-9);
          return (slope * offset) / numbers.length;
        });
        out.number(
          0,
          shifts.reduce((estimate, shift) => estimate - shift, center),
        );
      },
      importance: () => new Float64Array(width),
    };
  },
};
