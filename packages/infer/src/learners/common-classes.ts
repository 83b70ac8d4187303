import type { Estimates, Query, TrainingSet } from "./learner.js";

/** The trend and the trees tell this many classes apart, and rarer ones count as one more. Their cost grows with it. */
export const MAX_COMMON_CLASSES = 39;

export const outputCount = ({ target }: TrainingSet): number => Math.min(target.classCount, MAX_COMMON_CLASSES + 1);

/** Gives log odds of the common classes as chances. On a class too rare or too new for them, it defers to the neighbours. */
export function reportScores(data: TrainingSet, query: Query, scores: Float64Array, out: Estimates): void {
  const { levelOf, classOf } = data.target;
  const known = Math.min(levelOf.length, MAX_COMMON_CLASSES);
  let rest = 0;
  if (data.finder && (query.candidates || data.outcome.levels.counts.length > known)) {
    const { values, smallNugget } = data.finder.find(query);
    const rare = new Map<number, number>();
    values.forEach((level, i) => {
      if (!(classOf[level] < known)) rare.set(level, (rare.get(level) ?? 0) + smallNugget[i]);
    });
    for (const [level, chance] of rare) {
      out.chance(0, level, chance);
      rest += Math.max(0, chance);
    }
  }
  let top = -Infinity;
  let total = 0;
  for (let c = 0; c < scores.length; c++) top = Math.max(top, scores[c]);
  for (let c = 0; c < scores.length; c++) total += scores[c] = Math.exp(scores[c] - top);
  for (let c = 0; c < known; c++) out.chance(0, levelOf[c], (scores[c] * (1 - rest)) / total);
}
