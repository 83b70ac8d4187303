import type { Random } from "@ogive/kernel/internal/random";
import { Bins } from "./bins.js";
import { associations, type Examples, type Target } from "./examples.js";
import { Forest, Grower } from "./forest.js";
import { learnWeights, WINDOW } from "./metric.js";
import { Trend } from "./trend.js";

const FOLDS = 5;
/** Enough held-out rows to pin a 90% interval's coverage to about one point. */
const HELD_OUT = 1000;
/** Each member of a wide table is dear, so fewer held-out rows must do. */
const WIDE = { terms: 100, heldOut: 150 };
/** There may be many predictors for a few features each, and each has little to learn. */
export const LIGHT = { examples: 1000, heldOut: 400 };
export const MAX_EXAMPLES = 5000;
/** For the whole committee. */
const TREES = 60;
/** Each member starts with a few trees, which show whether more are worth their time. */
const PILOT_TREES = 3;

/** All that is learned from some of the examples. The rest, from `start` to `end`, are held out to judge it. */
export interface Member {
  start: number;
  end: number;
  weights: Float64Array;
  /** One for each form of the target. */
  trends: Trend[];
  forest: Forest;
}

/** Members that each hold out a different fifth of the examples. A guess averages them. */
export interface Committee {
  members: Member[];
  weights: Float64Array;
}

/** Thins out the common classes, so that learning a distance meets the rare ones often enough. */
function favorRare(chosen: Int32Array, { values, classCount }: Target, random: Random): Int32Array {
  if (!classCount) return chosen;
  const counts = new Float64Array(classCount);
  for (const i of chosen) counts[values[i]]++;
  const rarest = counts.reduce((least, count) => (count >= 5 ? Math.min(least, count) : least), Infinity);
  const most = Math.max(WINDOW, Math.sqrt(chosen.length * rarest));
  return chosen.filter((i) => random() * counts[values[i]] < most);
}

/** Learns a committee. Calling `growForests` completes its forests. */
export function learnCommittee(
  examples: Examples,
  { targets, metricTarget }: { targets: Target[]; metricTarget: Target },
  isLight: boolean,
  random: Random,
): { committee: Committee; growForests(): void } {
  const { encoder } = examples;
  const count = metricTarget.values.length;
  const all = new Int32Array(count).map((_, i) => i);
  const wanted = encoder.termCount > WIDE.terms ? WIDE.heldOut : isLight ? LIGHT.heldOut : HELD_OUT;
  const folds = Math.min(FOLDS, Math.max(count < MAX_EXAMPLES ? 2 : 1, Math.ceil((wanted * FOLDS) / count)));
  const bins = new Bins(examples, count);
  const growers: Grower[] = [];
  const members = Array.from({ length: folds }, (_, fold): Member => {
    const [start, end] = [fold, fold + 1].map((edge) => Math.floor((edge * count) / FOLDS));
    const chosen = all.filter((i) => i < start || i >= end);
    const scores = associations(examples, targets[targets.length - 1], chosen);
    const forest = new Forest(encoder.termCount, targets[0].classCount);
    growers.push(new Grower(forest, bins.select(scores), targets[0], chosen, random));
    growers[fold].addTrees(PILOT_TREES);
    const weights = learnWeights(examples, metricTarget, favorRare(chosen, metricTarget, random), random);
    return {
      start,
      end,
      weights,
      forest,
      trends: targets.map((target) => new Trend(examples, target, chosen, scores)),
    };
  });
  const logMean = (f: number): number => members.reduce((sum, { weights }) => sum + Math.log(weights[f]) / folds, 0);
  return {
    committee: { members, weights: encoder.evenWeights().map((_, f) => Math.exp(logMean(f))) },
    growForests: () => growers.forEach((grower) => grower.addTrees(Math.ceil(TREES / folds) - PILOT_TREES)),
  };
}
