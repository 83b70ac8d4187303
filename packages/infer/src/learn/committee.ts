import type { Random } from "@ogive/kernel/internal/random";
import { T } from "../tuning.js";
import { associations, type Examples, type Target } from "./examples.js";
import { binTerms, Forest } from "./forest.js";
import { evenWeights, learnWeights } from "./metric.js";
import { Trend } from "./trend.js";

const FOLDS = 5;
/** Enough held-out rows to pin a 90% interval's coverage to about one point. */
const HELD_OUT = 1000;
export const MAX_EXAMPLES = 5000;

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

/** Lists examples so that a rare class comes up about as often as the square root of its share suggests. */
function favorRare(chosen: Int32Array, { values, classCount }: Target, random: Random): Int32Array {
  const counts = new Float64Array(classCount);
  if (classCount) for (const i of chosen) counts[values[i]]++;
  const most = Math.max(T.window / 2, Math.sqrt(chosen.length * Math.min(...counts.filter((count) => count >= 5))));
  return classCount && T.rare ? chosen.filter((i) => random() * counts[values[i]] < most) : chosen;
}

/** Learns from `targets`: the target as it is, and perhaps once more on a scale that undoes its skew. */
export function learnCommittee(examples: Examples, targets: Target[], random: Random): Committee {
  const { encoder } = examples;
  const count = targets[0].values.length;
  const all = Int32Array.from({ length: count }, (_, i) => i);
  const tamed = targets[targets.length - 1];
  const folds = Math.min(FOLDS, Math.ceil((HELD_OUT * FOLDS) / count));
  const members = Array.from({ length: folds }, (_, fold): Member => {
    const [start, end] = [fold, fold + 1].map((edge) => Math.floor((edge * count) / FOLDS));
    const chosen = all.filter((i) => i < start || i >= end);
    const scores = associations(examples, tamed, chosen);
    const trees = Math.ceil(T.trees / folds);
    return {
      start,
      end,
      weights: learnWeights(examples, tamed, favorRare(chosen, tamed, random), random),
      trends: targets.map((target) => new Trend(examples, target, chosen, scores)),
      forest: new Forest(binTerms(examples, scores), encoder.termCount, targets[0], chosen, trees, random),
    };
  });
  const logMean = (f: number): number => members.reduce((sum, { weights }) => sum + Math.log(weights[f]) / folds, 0);
  return { members, weights: evenWeights(encoder).map((_, f) => Math.exp(logMean(f))) };
}
