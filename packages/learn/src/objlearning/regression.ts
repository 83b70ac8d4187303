import { invalidOption, rangeError, show } from "@ogive/kernel/internal/base";
import { standardize } from "@ogive/kernel/internal/points";
import { checkPositive } from "../training/options.js";
import { listAttributes, listObjects, type ObjLearningObjects, readAttribute, readAttributes } from "./input.js";

/** The options of `runLinearReg` and `runLogisticReg`. */
export interface ObjLearningRegressionOptions {
  /** How many steps of gradient descent to take. 1000 by default. */
  iter?: number;
  /** The size of each step. By default 0.01 for a linear fit, and 0.1 for a logistic one. */
  alpha?: number;
}

/** What `runLinearReg` and `runLogisticReg` give. */
export interface ObjLearningRegression {
  /** The intercept and then each attribute's weight, on z-scores, as a column. */
  theta: [number][];
  /** The mean squared error, or the mean log loss, on the training objects. */
  cost: number;
  /** The predicted value, or the chance that the target is true. */
  evalObject(object: object): number;
  /** The cost on other objects. */
  testObjects(objects: ObjLearningObjects<object>): number;
  /** The same as `testObjects`. */
  test(objects: ObjLearningObjects<object>): number;
}

interface Family {
  caller: string;
  alpha: number;
  isBinary: boolean;
  link(score: number): number;
  loss(score: number, truth: number): number;
}

function readTargets({ caller, isBinary }: Family, objects: readonly unknown[], target: string): Float64Array {
  const truths = readAttributes(caller, objects, [target]);
  const odd = isBinary ? truths.findIndex((truth) => truth !== 0 && truth !== 1) : -1;
  if (odd < 0) return truths;
  throw rangeError(
    "INVALID_VALUE",
    `${caller}: ${show(target)} of object ${odd} is ${truths[odd]}. Use true, false, 1 or 0.`,
  );
}

function scoreAt(theta: Float64Array, values: Float64Array, start: number): number {
  let score = theta[0];
  for (let j = 1; j < theta.length; j++) score += theta[j] * values[start + j - 1];
  return score;
}

/** Full-batch gradient descent from zero. */
function descend(
  { link }: Family,
  values: Float64Array,
  truths: Float64Array,
  steps: number,
  alpha: number,
): Float64Array {
  const width = values.length / truths.length;
  const theta = new Float64Array(width + 1);
  const gradient = new Float64Array(width + 1);
  for (let step = 0; step < steps && Number.isFinite(theta[0]); step++) {
    gradient.fill(0);
    for (let i = 0; i < truths.length; i++) {
      const error = link(scoreAt(theta, values, i * width)) - truths[i];
      gradient[0] += error;
      for (let j = 0; j < width; j++) gradient[j + 1] += error * values[i * width + j];
    }
    for (let j = 0; j <= width; j++) theta[j] -= (alpha * gradient[j]) / truths.length;
  }
  return theta;
}

function run(
  family: Family,
  objects: ObjLearningObjects<object>,
  attrs: unknown,
  target: string,
  options: ObjLearningRegressionOptions | null = {},
): ObjLearningRegression {
  const { caller, link, loss } = family;
  const steps = options?.iter ?? 1000;
  if (!(typeof steps === "number" && steps >= 0 && steps <= 1e9))
    throw invalidOption(caller, "iter", "from 0 to 1e9", steps);
  const alpha = options?.alpha === 0 ? 0 : checkPositive(caller, "alpha", options?.alpha ?? family.alpha);
  const list = listObjects(caller, objects);
  const names = listAttributes(caller, attrs);
  const values = readAttributes(caller, list, names);
  const truths = readTargets(family, list, target);
  const { centers, scales } = standardize(values, names.length);
  const theta = descend(family, values, truths, steps, alpha);

  const meanLoss = (scoreOf: (i: number) => number, known: Float64Array): number =>
    known.reduce((sum, truth, i) => sum + loss(scoreOf(i), truth), 0) / known.length;
  const cost = meanLoss((i) => scoreAt(theta, values, i * names.length), truths);
  // A stable step lowers the squared error every time, so a rise means that the descent is running away.
  const isRunaway = !family.isBinary && cost > meanLoss(() => 0, truths) * (1 + 1e-9);
  if (isRunaway || !Number.isFinite(cost)) {
    throw rangeError("DIVERGED", `${caller}: gradient descent diverged with alpha ${alpha}. Use a smaller alpha.`);
  }
  const score = (name: string, object: unknown, index?: number): number =>
    names.reduce(
      (sum, attr, j) => sum + theta[j + 1] * ((readAttribute(name, object, attr, index) - centers[j]) / scales[j]),
      theta[0],
    );
  const testObjects = (others: ObjLearningObjects<object>): number => {
    const tested = listObjects("testObjects", others);
    return meanLoss(
      (i) => score("testObjects", tested[i], i),
      readTargets({ ...family, caller: "testObjects" }, tested, target),
    );
  };
  const evalObject = (object: object): number => link(score("evalObject", object));
  return { theta: Array.from(theta, (weight) => [weight]), evalObject, testObjects, test: testObjects, cost };
}

/** objlearning's linear regression: gradient descent on z-scores. `fitLinear` gives the exact fit, with standard errors. */
export function runLinearReg(
  objects: ObjLearningObjects<object>,
  attrs: string | readonly string[],
  target: string,
  options?: ObjLearningRegressionOptions,
): ObjLearningRegression {
  const loss = (score: number, truth: number): number => (score - truth) ** 2;
  const family = { caller: "runLinearReg", alpha: 0.01, isBinary: false, link: (score: number) => score, loss };
  return run(family, objects, attrs, target, options);
}

/** objlearning's logistic regression: gradient descent on z-scores. `fitLogistic` gives the exact fit. */
export function runLogisticReg(
  objects: ObjLearningObjects<object>,
  attrs: string | readonly string[],
  target: string,
  options?: ObjLearningRegressionOptions,
): ObjLearningRegression {
  const link = (score: number): number => 1 / (1 + Math.exp(-score));
  // From the score and not from the chance, which rounds to 0 or 1.
  const loss = (score: number, truth: number): number =>
    Math.log1p(Math.exp(-Math.abs(score))) + Math.max(0, truth === 1 ? -score : score);
  return run({ caller: "runLogisticReg", alpha: 0.1, isBinary: true, link, loss }, objects, attrs, target, options);
}
