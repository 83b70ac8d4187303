import { type Random, shuffleInPlace } from "@ogive/kernel/internal/random";
import { hash } from "../../encoding/text/tokens.js";
import { inSteps, type Steps } from "../../steps.js";
import type { TrainingSet } from "../learner.js";
import type { Duals, Example } from "./descent.js";
import { fitSlope, fitTemperature, type HeldOut } from "./gains.js";
import { Problem } from "./problem.js";
import { isMostlyText, screen } from "./screen.js";
import { type LinearState, pack, type PackedDuals } from "./state.js";
import type { Weights } from "./weights.js";

/** Fewer examples cannot tell how far to trust the scores. */
const MIN_EXAMPLES = 20;
/** Passes over a fold's examples, and then over all. A table of text gets more, which gains up to half a point. */
const PASSES = { text: [3, 3], other: [2, 1] };
/** Multiplications in all, which take a few seconds. A larger job learns from a sample of its rows. */
const MAX_WORK = 1e10;
/** What the saved coefficients may take, beyond five bytes a token. */
const SPARE_BYTES = 75_000;
/** The gains are set on this many out-of-fold examples, or on an eighth of all if that is more. */
const HELD_OUT = 400;

/** The examples that are read or visited between two pauses. */
export const STEP_EXAMPLES = 64;

/** The weights that a fit ended with, so that opening it straight away need not build them again. */
export const fitted = new WeakMap<LinearState, Weights>();

export function* fitLinear(data: TrainingSet, random: Random): Steps<LinearState | undefined> {
  const { count, folds, foldCount, units, target } = data;
  const screened = count >= MIN_EXAMPLES && target.classCount !== 1 && screen(data);
  if (!screened) return undefined;
  const { readings, strengths, tokenCount } = screened;
  // An example takes a byte in each fit, and two for each rival. Over seven rivals gained nothing.
  const bytes = (SPARE_BYTES / count + 5 * tokenCount) / Math.max(2, foldCount);
  const maxRivals = Math.max(2, Math.min(7, Math.floor((bytes - 1) / 2)));
  const problem = new Problem(data, readings, maxRivals);
  const { outputCount } = problem;

  const isSpelled = readings.some(({ depth }) => depth === "letters");
  const [foldPasses, fullPasses] = isMostlyText(screened) ? PASSES.text : PASSES.other;
  // A word brings a pair, and about 14 runs. A step has other work, worth about 8 entries and 50 outputs.
  const stepWork = (tokenCount * (isSpelled ? 16 : 2) + 8) * (outputCount + 50);
  const share = MAX_WORK / (count * (foldCount * foldPasses + fullPasses) * stepWork);
  const examples: (Example | undefined)[] = [];
  yield* inSteps(count, STEP_EXAMPLES, (i) =>
    examples.push(hash(units[i], 0) < share * 2 ** 30 ? problem.exampleAt(i) : undefined),
  );
  const usable = [...examples.keys()].filter((i) => examples[i]);

  const weights = problem.createWeights();
  const duals = new Array<Duals>(count);
  function visit(indexes: number[]): void {
    for (const i of indexes) duals[i] = problem.step(weights, examples[i]!, duals[i]);
  }
  function* train(indexes: number[], passes: number): Steps<void> {
    for (let pass = 0; pass < passes; pass++) {
      shuffleInPlace(indexes, random);
      for (let at = 0; at < indexes.length; at += STEP_EXAMPLES) yield visit(indexes.slice(at, at + STEP_EXAMPLES));
    }
  }

  const heldOut: HeldOut[] = [];
  const fits: PackedDuals[] = [];
  let unseen: number[] = [];
  for (let fold = 0; fold < foldCount; fold++, weights.fit++) {
    duals.fill([]);
    const seen = usable.filter((i) => folds[i] !== fold);
    yield* train(seen, foldPasses);
    fits.push(pack(duals, outputCount));
    unseen = usable.filter((i) => folds[i] === fold);
    for (const i of unseen.slice(0, Math.max(HELD_OUT, count / 8) / foldCount)) {
      const { entries, truth } = examples[i]!;
      heldOut.push({ scores: weights.score(entries, outputCount).slice(0, outputCount), truth });
    }
  }
  // The fit on all examples goes on from the last fold's, and starts with those that it held out.
  weights.inherit();
  yield* train(unseen, 1);
  yield* train(usable, fullPasses);

  const gains = target.classCount
    ? [fitTemperature(heldOut, outputCount)]
    : Array.from({ length: outputCount }, (_, form) => fitSlope(heldOut, form));
  const state = { readings, strengths, maxRivals, gains, final: pack(duals, outputCount), folds: fits };
  fitted.set(state, weights);
  return state;
}
