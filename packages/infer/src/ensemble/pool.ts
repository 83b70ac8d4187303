// Pools several learners' chances for each class: the pooled chance is proportional to the product of theirs, each raised
// to a power. Unlike an average, this does not punish a learner for being right but timid.

/** Added to every chance, so that no learner has a veto. */
const FLOOR = 0.03;
/** The precision of the prior on each power. */
const STIFFNESS = 1.5;
/** A power below this is dropped, so that its learner need not be consulted. */
const MIN_POWER = 0.04;

/** A chance as the pool adds it up. No chance at all is zero. */
export const logChance = (chance: number): number => (chance > 0 ? Math.log(1 + chance / FLOOR) : 0);

/** The learners' chances for one query. */
export interface Ballot {
  levels: number[];
  /** Each estimate's `logChance` of every level, end to end. */
  logs: Float64Array;
  /** How many classes no learner named. */
  unlisted: number;
}

/** The pooled chance of each level. What they leave of 1 belongs to the unlisted classes. */
export function pool({ levels, logs, unlisted }: Ballot, powers: readonly number[], sharpness = 1): number[] {
  const chances: number[] = [];
  let total = unlisted;
  for (let c = 0; c < levels.length; c++) {
    let sum = 0;
    for (let p = 0; p < powers.length; p++) sum += powers[p] * logs[p * levels.length + c];
    chances.push(Math.exp(sharpness * sum));
    total += chances[c];
  }
  for (let c = 0; c < chances.length; c++) chances[c] /= total;
  return chances;
}

/** Adds one row's part to the slopes of the negative log likelihood, and to its curvature. `means` is room to work in. */
function addRow(
  ballot: Ballot,
  level: number,
  powers: number[],
  slopes: Float64Array,
  curvature: Float64Array,
  means: Float64Array,
): void {
  const { levels, logs } = ballot;
  const { length } = levels;
  const size = powers.length;
  const truth = levels.indexOf(level);
  const chances = pool(ballot, powers);
  for (let a = 0; a < size; a++) {
    means[a] = 0;
    for (let c = 0; c < length; c++) means[a] += chances[c] * logs[a * length + c];
    slopes[a] += means[a] - (truth < 0 ? 0 : logs[a * length + truth]);
    for (let b = 0; b <= a; b++) {
      let product = -means[a] * means[b];
      for (let c = 0; c < length; c++) product += chances[c] * logs[a * length + c] * logs[b * length + c];
      curvature[b * size + a] = curvature[a * size + b] += product;
    }
  }
}

/** The quadratic model's least point within the bounds, found one power at a time. A power with no prior stays. */
function newtonStep(
  powers: number[],
  prior: readonly number[],
  slopes: Float64Array,
  curvature: Float64Array,
): Float64Array {
  const size = powers.length;
  const step = new Float64Array(size);
  for (let sweep = 0; sweep < 100 * size; sweep++) {
    const a = sweep % size;
    let slope = slopes[a] + STIFFNESS * (powers[a] - prior[a] + step[a]);
    for (let b = 0; b < size; b++) slope += step[b] * curvature[a * size + b];
    if (prior[a] > 0) step[a] = Math.max(-powers[a], step[a] - slope / (curvature[a * (size + 1)] + STIFFNESS));
  }
  return step;
}

/** The powers, none negative, that make the true levels likeliest, under a normal prior. By a damped Newton's method. */
export function fitPowers(ballots: readonly Ballot[], truths: readonly number[], prior: readonly number[]): number[] {
  const size = prior.length;
  const powers = [...prior];
  const means = new Float64Array(size);
  for (let round = 0; round < 8; round++) {
    const slopes = new Float64Array(size);
    const curvature = new Float64Array(size * size);
    ballots.forEach((ballot, i) => addRow(ballot, truths[i], powers, slopes, curvature, means));
    const step = newtonStep(powers, prior, slopes, curvature);
    const longest = Math.max(...step.map(Math.abs));
    for (let p = 0; p < size; p++) powers[p] += step[p] * Math.min(1, 0.4 / longest);
    if (longest < 0.02) break;
  }
  return powers.map((power) => Math.max(0, Math.min(power, 2 * (power - MIN_POWER))));
}
