// Pools several predictors' chances for each class: the pooled chance is proportional to the product of theirs, each raised
// to a power. Unlike an average, this does not punish a predictor for being right but timid.

/** Added to every chance, so that no predictor has a veto. */
const FLOOR = 0.03;
/** The precision of the prior on each power. */
const STIFFNESS = 1.5;
/** A power below this is dropped, so that its predictor need not be consulted. */
const MIN_POWER = 0.04;

/** A chance as the pool adds it up. No chance at all is zero. */
export const logChance = (chance: number): number => (chance > 0 ? Math.log(1 + chance / FLOOR) : 0);

/** The pooled chances, from each predictor's `logChance` of every class, end to end. */
export function pool(
  logs: Float64Array,
  powers: readonly number[],
  out: Float64Array = new Float64Array(logs.length / powers.length),
): Float64Array {
  let total = 0;
  for (let c = 0; c < out.length; c++) {
    let sum = 0;
    for (let p = 0; p < powers.length; p++) sum += powers[p] * logs[p * out.length + c];
    total += out[c] = sum === 0 ? 1 : Math.exp(sum);
  }
  for (let c = 0; c < out.length; c++) out[c] /= total;
  return out;
}

/** The powers, none negative, that make the `truths` likeliest, under a normal prior. By a damped Newton's method. */
export function fitPowers(
  rows: readonly Float64Array[],
  truths: readonly number[],
  prior: readonly number[],
): number[] {
  const size = prior.length;
  const stiffness = prior.map((power) => (power > 0 ? STIFFNESS : 1e9));
  const powers = [...prior];
  const means = new Float64Array(size);
  let chances = new Float64Array(0);
  for (let round = 0; round < 8; round++) {
    const slopes = powers.map((power, p) => stiffness[p] * (power - prior[p]));
    const curvature = new Float64Array(size * size);
    rows.forEach((logs, i) => {
      if (truths[i] < 0) return;
      const length = logs.length / size;
      if (chances.length !== length) chances = new Float64Array(length);
      pool(logs, powers, chances);
      for (let a = 0; a < size; a++) {
        if (prior[a] === 0) continue;
        means[a] = 0;
        for (let c = 0; c < length; c++) means[a] += chances[c] * logs[a * length + c];
        slopes[a] += means[a] - logs[a * length + truths[i]];
        for (let b = 0; b <= a; b++) {
          let product = -means[a] * means[b];
          for (let c = 0; c < length; c++) product += chances[c] * logs[a * length + c] * logs[b * length + c];
          curvature[b * size + a] = curvature[a * size + b] += product;
        }
      }
    });
    // The quadratic model's least point within the bounds, one power at a time.
    const step = new Float64Array(size);
    for (let sweep = 0; sweep < 100 * size; sweep++) {
      const a = sweep % size;
      const slope = step.reduce(
        (sum, move, b) => sum + move * curvature[a * size + b],
        slopes[a] + stiffness[a] * step[a],
      );
      step[a] = Math.max(-powers[a], step[a] - slope / (curvature[a * (size + 1)] + stiffness[a]));
    }
    const longest = Math.max(...step.map(Math.abs));
    for (let p = 0; p < size; p++) powers[p] += step[p] * Math.min(1, 0.4 / longest);
    if (longest < 0.02) break;
  }
  return powers.map((power) => Math.max(0, Math.min(power, 2 * (power - MIN_POWER))));
}
