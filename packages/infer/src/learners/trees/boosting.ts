// Gradient boosting of histogram trees. One tree serves all outputs, with a vector in each leaf; with over three classes its
// splits are judged on three random projections of the gradient. The folds grow in step, and stop together when their
// held-out rows stop gaining.
import type { Random } from "@ogive/kernel/internal/random";
import { inSteps, type Steps } from "../../steps.js";
import { Booster, type BoostingData, type Plan } from "./booster.js";
import { type BoostedTrees, type GrownTree, packTrees } from "./predictor.js";

const BAG = 0.7;
const COLUMN_SHARE = 0.25;
const LEAST_COLUMNS = 4;
/** Boosting stops after this many rounds with no gain worth having, which is this share of the loss. */
const PATIENCE = 10;
const MIN_GAIN = 0.002;
/** The round at which boosting is given up if it still does far worse than another learner. */
const PILOT_ROUNDS = 6;

/** A tree has this many leaves for the root of the rows. A small table's has the root itself, up to `SMALL_LEAVES`: its folds then make something of a forest. */
const LEAF_FACTOR = 0.4;
const SMALL_LEAVES = 20;
const MAX_LEAVES = 64;
/** For one fold. Several are averaged, so each gets fewer. */
const MAX_ROUNDS = 300;
/** With over three classes, trees are larger and fewer by this factor. */
const MANY_OUTPUTS = 1.5;
const NUMBER_STEPS = { rate: 0.1, penalty: 3, least: 3 };
const CLASS_STEPS = { rate: 0.15, penalty: 1, least: 0.5 };
/** The cells that are binned between two pauses. */
const STEP_CELLS = 20_000;

export interface BoostingProblem extends BoostingData {
  /** Gives up if the pilot gets more than this share of the held-out classes wrong. */
  hopeless?: number;
  /** Scales the most rounds. */
  effort?: number;
  /** Takes steps so many times longer, and as many times fewer, on smaller bags. */
  haste?: number;
}

function planFor({
  folds,
  foldCount,
  sizes,
  outputs,
  classes,
  effort = 1,
  haste = 1,
}: BoostingProblem): Plan & { rounds: number } {
  const count = folds.length;
  const root = Math.sqrt(count);
  const widening = outputs > 3 ? MANY_OUTPUTS : 1;
  const leaves = Math.min(
    MAX_LEAVES,
    Math.round(widening * Math.max(Math.min(SMALL_LEAVES, root), LEAF_FACTOR * root)),
  );
  const rounds = Math.ceil((effort * MAX_ROUNDS) / Math.sqrt(foldCount) / widening / haste);
  const steps = classes ? CLASS_STEPS : NUMBER_STEPS;
  const share = Math.max(COLUMN_SHARE, LEAST_COLUMNS / sizes.length);
  return { ...steps, leaves, rounds, share, rate: steps.rate * haste, bag: BAG / haste };
}

/** Undefined if boosting gains nothing on the held-out rows. */
export function* boost(problem: BoostingProblem, random: Random): Steps<BoostedTrees | undefined> {
  const { folds, foldCount, sizes, numbers, outputs, classes, hopeless = 1 } = problem;
  const plan = planFor(problem);
  const booster = new Booster(problem, plan, random);
  const width = sizes.length;
  yield* inSteps(foldCount * width, Math.ceil(STEP_CELLS / folds.length), (at) => booster.loadBins(at));
  yield* inSteps(foldCount, 1, (fold) => booster.loadScores(fold));

  const grown: GrownTree[] = [];
  const start = booster.measure();
  let best = { rounds: 0, loss: 1 };
  let notable = best;
  for (let rounds = 1; rounds <= plan.rounds && rounds <= notable.rounds * 1.15 + PATIENCE; rounds++) {
    for (let fold = 0; fold < foldCount; fold++) grown.push(booster.addTree(fold));
    const loss = booster.measure().reduce((sum, own, j) => sum + own / start[j] / (classes ? 1 : outputs), 0);
    if (loss < best.loss) best = { rounds, loss };
    if (loss < notable.loss * (1 - MIN_GAIN)) notable = best;
    if (classes && rounds === PILOT_ROUNDS && booster.errorRate() > hopeless) best = notable = { rounds: 0, loss: 0 };
    if (best.loss < 0.003 && classes) break;
    yield;
  }
  booster.release();
  return best.rounds > 0
    ? packTrees(grown.slice(0, best.rounds * foldCount), { base: booster.base, foldCount, numbers, width })
    : undefined;
}
