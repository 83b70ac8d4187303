import { checkInteger, checkNames, checkOptions, invalidOption, rangeError } from "@ogive/kernel/internal/base";
import { assessSolution, explainedShare, solveFromGuess, spreadAboutMean } from "@ogive/kernel/internal/nonlinear";
import { euclideanNorm } from "@ogive/kernel/internal/qr";
import { checkFieldName } from "../training/options.js";
import { fittedCurve } from "./fitted.js";
import { byName, readParameters } from "./parameters.js";
import { curveProblem } from "./problem.js";
import { readSample } from "./sample.js";
import type { CurveFit, CurveOptions } from "./types.js";
import { readWeighting } from "./weighting.js";

const OPTIONS = [
  "target",
  "model",
  "start",
  "bounds",
  "weights",
  "sigma",
  "gradient",
  "features",
  "maxIterations",
  "seed",
];

/**
 * Fits any formula to rows by least squares, with the Levenberg-Marquardt method. It finds a minimum by going
 * downhill from `start`, whatever the units of the parameters and the data. Rows with a gap in the target, the weight
 * or a field that the model reads are left out. Each step is O(rows · parameters²).
 *
 * @example
 * const rows = [{ x: 0, y: 80 }, { x: 500, y: 40 }, { x: 1000, y: 20 }];
 * fitCurve(rows, { target: "y", model: ({ x }, { a, b }) => a * Math.exp(b * x), start: { a: 70, b: -0.001 } });
 */
export function fitCurve<Row extends object, Name extends string>(
  rows: Iterable<Row>,
  options: CurveOptions<Row, Name>,
): CurveFit<Row, Name> {
  checkOptions("fitCurve", options, OPTIONS);
  const { model, gradient } = options as unknown as CurveOptions<object, string>;
  const target = checkFieldName("fitCurve", "target", options.target);
  const weighting = readWeighting(options);
  if (typeof model !== "function") throw invalidOption("fitCurve", "model", "a function (row, parameters)", model);
  if (gradient !== undefined && typeof gradient !== "function") {
    throw invalidOption("fitCurve", "gradient", "a function (row, parameters)", gradient);
  }
  const features = options.features === undefined ? undefined : checkNames("fitCurve", "features", options.features);
  const maxIterations = checkInteger("fitCurve", "maxIterations", options.maxIterations ?? 1000, 1);
  const parameters = readParameters(options.start, options.bounds);
  const { names, start, lower, upper } = parameters;

  const first = byName(names, start);
  const sample = readSample(rows, { target, weighting, features }, (row) => model(row, first));
  const rowsUsed = sample.rows.length;
  const needed = Math.max(1, names.filter((_, j) => lower[j] < upper[j]).length);
  if (rowsUsed < needed) {
    const fault = `it takes at least ${needed} complete rows, one for each parameter, but got ${rowsUsed}`;
    throw rangeError("TOO_FEW_ROWS", `fitCurve: ${fault}. Supply more rows or use fewer parameters.`);
  }

  const problem = curveProblem(sample, parameters, model, gradient);
  const spread = spreadAboutMean(sample.observed, sample.rootWeights);
  // A fit with an R² below 0.5 is worth a second try.
  const solution = solveFromGuess(problem, start, maxIterations, spread * Math.SQRT1_2);
  const rss = solution.misfit ** 2;
  if (!Number.isFinite(rss)) {
    const remedy = "Choose a start nearer the data, or use larger units.";
    throw rangeError("NOT_FINITE", `fitCurve: the squared error is too large to hold in a number. ${remedy}`);
  }
  const { sigma, weights } = weighting;
  const assessment = assessSolution(problem, solution, sigma !== null);
  const { standardErrors, undetermined, atBound, degreesOfFreedom } = assessment;
  const figures = {
    parameters: byName(names, solution.parameters),
    standardErrors: byName(names, standardErrors),
    undetermined: names.filter((_, j) => undetermined[j]),
    atBounds: names.filter((_, j) => atBound[j]),
    rss,
    rSquared: explainedShare(spread, solution.misfit),
    degreesOfFreedom,
    converged: solution.converged,
    iterations: solution.iterations,
    rowsUsed,
    rowsDropped: sample.rowsDropped,
  };
  const finite = (limits: number[]): (number | null)[] =>
    limits.map((limit) => (Number.isFinite(limit) ? limit : null));
  const analysis = {
    target,
    sigma,
    weights: typeof weights === "function" || weights,
    typicalError: euclideanNorm(sample.rootWeights.map((root) => 1 / root)) / Math.sqrt(rowsUsed),
    lower: finite(lower),
    upper: finite(upper),
    // An undetermined parameter's row may overflow, which JSON could not hold.
    spread: assessment.spread?.map((row, j) => Array.from(row, (value) => (undetermined[j] ? 0 : value))) ?? null,
  };
  const weigh = typeof weights === "function" ? weights : undefined;
  return fittedCurve(figures, analysis, { model, weigh, features }) as CurveFit<Row, Name>;
}
