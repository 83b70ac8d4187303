// Draws a gap's value from what is believed of it, with the model itself a little different in each imputation.
import { type Random, randomNormal } from "@ogive/kernel/internal/random";
import type { ClassPredictive } from "../calibration/classes.js";
import { logistic } from "../calibration/logistic.js";
import type { NumberPredictive } from "../calibration/numbers.js";
import type { Ensemble } from "../ensemble/ensemble.js";
import { countBefore } from "../learners/series/timeline.js";
import type { Guess } from "../types.js";
import { fitPosterior, product } from "./posterior.js";
import { chooseTerms } from "./terms.js";

/** Gives a cell's value in one imputation. */
export type Draw = (imputation: number) => unknown;
export type Sampler<Belief> = (belief: Belief) => Draw;

/** An error is borrowed from the held-out rows whose estimates are nearest: this share of them on each side, or so many. */
const DONORS = { share: 0.06, least: 15 };
/** Of so many of those, the one whose spread is most like the gap's gives its error. */
const CANDIDATES = 3;
/** A value that this share of the rows have, such as a tip of 0, must be drawn exactly. */
const SPIKE_SHARE = 0.05;
/** The commonest classes whose odds are corrected one by one. */
const MAX_CLASSES = 8;

function pick(weights: readonly number[], random: Random): number {
  let left = random() * weights.reduce((sum, weight) => sum + weight, 0);
  return Math.max(
    0,
    weights.findIndex((weight) => (left -= weight) < 0),
  );
}

export function numberSampler(ensemble: Ensemble, count: number, random: Random): Sampler<NumberPredictive> {
  const { data } = ensemble;
  const { heldOut, outcome, target } = data;
  const terms = chooseTerms(data, heldOut.length);
  const beliefs = heldOut.map((query) => ensemble.predict(query, outcome) as NumberPredictive);
  const rows = heldOut.map((query, i) => terms.read(query, beliefs[i].mean));
  const offsets = beliefs.map(({ mean }) => mean);
  const truths = heldOut.map(({ example }) => target.forms[0][example]);
  const { mean, draws } = fitPosterior(
    { columns: terms.columns, rows, offsets, truths, isLogistic: false },
    count,
    random,
  );
  /** The usual size of the errors in a belief's stratum. */
  const usualOf = ({ combiner }: NumberPredictive): number =>
    Math.sqrt(combiner.common) * (combiner.above - combiner.below) || 1e-12;
  const unusualOf = ({ spread, combiner }: NumberPredictive): number => Math.log(spread ** 2 / combiner.common);
  const donors = beliefs
    .map((belief, i) => {
      const estimate = offsets[i] + product(rows[i], mean);
      const value = outcome.numberAt(heldOut[i].row);
      return { estimate, value, error: truths[i] - estimate, usual: usualOf(belief), unusual: unusualOf(belief) };
    })
    .sort((a, b) => a.estimate - b.estimate);
  const estimates = donors.map(({ estimate }) => estimate);
  const tally = new Map<number, number>();
  for (const { value } of donors) tally.set(value, (tally.get(value) ?? 0) + 1);
  const size = Math.min(donors.length, 2 * Math.max(DONORS.least, Math.round(DONORS.share * donors.length)));
  const [sums, squares] = [[0], [0]];
  for (const { error } of donors) {
    sums.push(sums.at(-1)! + error);
    squares.push(squares.at(-1)! + error ** 2);
  }

  return (belief) => {
    const row = terms.read(belief.grounds.evidence.query, belief.mean);
    const [usual, unusual] = [usualOf(belief), unusualOf(belief)];
    const own = belief.mean + product(row, mean);
    const start = Math.max(0, Math.min(donors.length - size, countBefore(estimates, own) - size / 2)) | 0;
    // The donors lend the shape of their errors. Their mean error is mostly chance, and the same in every imputation.
    const [center, square] = [sums, squares].map((totals) => (totals[start + size] - totals[start]) / size);
    return (imputation) => {
      let donor = donors[start + Math.floor(random() * size)];
      for (let k = 1; k < CANDIDATES; k++) {
        const other = donors[start + Math.floor(random() * size)];
        if (Math.abs(other.unusual - unusual) < Math.abs(donor.unusual - unusual)) donor = other;
      }
      const estimate = belief.mean + product(row, draws[imputation]);
      const isSpike = tally.get(donor.value)! >= Math.max(5, SPIKE_SHARE * donors.length);
      if (isSpike && (donor.estimate - estimate) ** 2 < square / 4) return outcome.present(donor.value);
      return outcome.present(belief.restore(estimate + ((donor.error - center) * usual) / donor.usual));
    };
  };
}

const logOdds = (chance = 0): number => Math.log((chance + 1e-4) / (1 - chance + 1e-4));

export function classSampler(ensemble: Ensemble, count: number, random: Random): Sampler<ClassPredictive> {
  const { data } = ensemble;
  const { heldOut, outcome, target } = data;
  const beliefs = heldOut.map((query) => ensemble.predict(query, outcome) as ClassPredictive);
  const chanceOf = ({ chances, ballot }: ClassPredictive, level: number): number =>
    chances[ballot.levels.indexOf(level)] ?? 0;
  const terms = chooseTerms(data, heldOut.length / 2);
  // Of two classes, the first one's odds say it all.
  const corrected = target.levelOf.slice(0, target.classCount === 2 ? 1 : MAX_CLASSES);
  const posteriors = corrected.map((level, own) => {
    const offsets = beliefs.map((belief) => logOdds(chanceOf(belief, level)));
    const rows = heldOut.map((query, i) => terms.read(query, offsets[i] / 3));
    const truths = heldOut.map(({ example }) => +(target.classes[example] === own));
    return fitPosterior({ columns: terms.columns, rows, offsets, truths, isLogistic: true }, count, random);
  });

  return (belief) => {
    const levels = [...new Set([...corrected, ...target.levelOf.slice(0, 2), ...belief.ballot.levels])];
    const chances = levels.map((level) => chanceOf(belief, level));
    const offsets = corrected.map((_, k) => logOdds(chances[k]));
    const rows = offsets.map((offset) => terms.read(belief.grounds.evidence.query, offset / 3));
    // What no learner named goes to the field's labels at large.
    const unlisted = Math.max(0, 1 - chances.reduce((sum, chance) => sum + chance));
    return (imputation) => {
      const own = [...chances, unlisted];
      rows.forEach((row, k) => (own[k] = logistic(offsets[k] + product(row, posteriors[k].draws[imputation]))));
      if (target.classCount === 2) own.splice(1, 2, 1 - own[0]);
      const level = levels[pick(own, random)] ?? target.levelOf[target.classes[Math.floor(random() * data.unmasked)]];
      return outcome.levels.cell(level);
    };
  };
}

/** For guesses that no ensemble made: draws from the candidates, reweighed in each imputation as a bootstrap of `rowCount` rows would. */
export function listSampler(count: number, random: Random): (guess: Guess, rowCount: number) => Draw {
  const shocks = new Map<string, number[]>();
  return ({ distribution }, rowCount) => {
    const own = distribution.map(([value]) => {
      const key = JSON.stringify(value);
      if (!shocks.has(key))
        shocks.set(
          key,
          Array.from({ length: count }, () => randomNormal(random)),
        );
      return shocks.get(key)!;
    });
    return (imputation) => {
      const weights = distribution.map(([, weight], k) => {
        const variance = Math.log(1 + 1 / Math.max(1, weight * rowCount));
        return weight * Math.exp(Math.sqrt(variance) * own[k][imputation] - variance / 2);
      });
      const [value] = distribution[pick(weights, random)];
      return typeof value === "object" ? structuredClone(value) : value;
    };
  };
}
