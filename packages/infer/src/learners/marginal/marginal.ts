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
    const sums = new Float64Array(target.classCount || 1);
    return {
      priors: [0.3],
      stratum: FEW,
      predict({ cells, example }, out) {
        const known = knowsFew(cells) ? [...features.keys()].filter((f) => cells[f] === cells[f]) : [];
        if (known.length === 0) return target.classCount ? undefined : out.number(0, 0);
        const numbers = known.filter((f) => features[f].warp).length;
        const rate = (count / 500) ** 0.4 / (numbers * BANDWIDTH) ** 2;
        let total = 0;
        sums.fill(0);
        for (let i = 0; i < count; i++) {
          if (example >= 0 && units[i] === units[example]) continue;
          let weight = 1;
          for (const f of known) {
            const gap = stored[i * width + f] - cells[f];
            // This falls as a normal density does, but with tails heavy enough to reach the nearest rows from afar.
            weight *= features[f].warp ? square(square(1 / (1 + (rate * gap * gap) / 8))) || 0 : +(gap === 0);
          }
          total += weight += PRIOR_ROWS / count;
          if (target.classCount) sums[target.classes[i]] += weight;
          else sums[0] += weight * target.forms[0][i];
        }
        if (target.classCount) sums.forEach((sum, c) => out.chance(0, target.levelOf[c], sum / total));
        else out.number(0, sums[0] / total);
      },
      importance: () => new Float64Array(width),
    };
  },
};
