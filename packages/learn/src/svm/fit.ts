import type { FieldName } from "@ogive/kernel";
import { checkChoice, checkOptions, invalidOption, rangeError } from "@ogive/kernel/internal/base";
import { readClasses } from "../training/classes.js";
import { compareLabels, type Feature } from "../training/columns.js";
import { checkPositive, SUPERVISED_OPTIONS } from "../training/options.js";
import { readTraining, summarize } from "../training/read.js";
import type { ClassOf, SupervisedOptions } from "../training/types.js";
import { solveWide } from "./coordinate-descent.js";
import { dimensionOf, type EncodedField, encodeField, encodeRow, totalVariance } from "./encoding.js";
import { type Boundary, type SvmModel, svmModel } from "./model.js";
import type { Duel } from "./problem.js";
import { solveTall } from "./proximal-newton.js";
import { solveRbf } from "./smo.js";

/** The options of `fitSvm`. */
export interface SvmOptions<Row> extends SupervisedOptions<Row> {
  /** `"rbf"`, the default, draws curved boundaries. `"linear"` draws flat ones, and suits many rows. */
  kernel?: "linear" | "rbf";
  /** The price of a row on the wrong side of its margin; scikit-learn's `C`. 1 by default. */
  cost?: number;
  /** The RBF kernel is exp(-gamma · distance²). By default 1 over the summed variance of the standardised features. */
  gamma?: number;
}

const CALLER = "fitSvm";
const MAX_RBF_ROWS = 100_000;
const MAX_COORDINATES = 250_000_000;
const MAX_NEWTON_DIMENSION = 250;

function checkSize(rowCount: number, dimension: number, kernel: string): void {
  if (kernel === "rbf" && rowCount > MAX_RBF_ROWS) {
    const fault = `the RBF kernel's time grows with the square of the rows, so it takes up to ${MAX_RBF_ROWS}, not ${rowCount}`;
    throw rangeError("TOO_LARGE", `${CALLER}: ${fault}. Use a sample of the rows, or kernel "linear".`);
  }
  if (rowCount * dimension > MAX_COORDINATES) {
    const fault = `${rowCount} rows of ${dimension} numbers and categories are over ${MAX_COORDINATES} coordinates`;
    throw rangeError("TOO_LARGE", `${CALLER}: ${fault}. Use fewer rows or features.`);
  }
}

function encodeAll(features: Feature[], fields: EncodedField[], rowCount: number): Float64Array {
  const dimension = dimensionOf(fields);
  const points = new Float64Array(rowCount * dimension);
  const cells = features.map(() => NaN);
  for (let i = 0; i < rowCount; i++) {
    for (let j = 0; j < features.length; j++) cells[j] = features[j].values[i];
    encodeRow(fields, cells, points, i * dimension);
  }
  return points;
}

/** The rows and signs of each pair of classes. */
function* pairings(indexes: Int32Array, classCount: number): Generator<Pick<Duel, "rows" | "signs">> {
  const members = Array.from({ length: classCount }, (): number[] => []);
  indexes.forEach((k, row) => members[k].push(row));
  for (let a = 0; a < classCount; a++) {
    for (let b = a + 1; b < classCount; b++) {
      const rows = new Int32Array(members[a].concat(members[b])).sort();
      yield { rows, signs: new Int8Array(rows.map((row) => (indexes[row] === a ? 1 : -1))) };
    }
  }
}

/**
 * A support vector classifier for two or more classes, one against one, on standardised features. Rows with a gap are
 * left out. The linear kernel takes time in proportion to the rows. The RBF kernel takes about their square, with a
 * cache of at most 256 MiB, for up to 100,000 rows.
 * @example fitSvm(flowers, { target: "species" }).predict({ petal: 4.2, sepal: 5.9 });
 */
export function fitSvm<Row extends object, Target extends FieldName<Row>>(
  rows: Iterable<Row>,
  options: SvmOptions<NoInfer<Row>> & { target: Target },
): SvmModel<ClassOf<Row, Target>> {
  checkOptions(CALLER, options, [...SUPERVISED_OPTIONS, "kernel", "cost", "gamma"]);
  const kernel = checkChoice(CALLER, "kernel", options.kernel ?? "rbf", ["linear", "rbf"] as const);
  const cost = checkPositive(CALLER, "cost", options.cost ?? 1);
  if (cost < 1e-12 || cost > 1e12) throw invalidOption(CALLER, "cost", "from 1e-12 to 1e12", cost);
  const chosenGamma = options.gamma === undefined ? undefined : checkPositive(CALLER, "gamma", options.gamma);
  const training = readTraining(CALLER, rows, options);
  const { classes, indexes } = readClasses(CALLER, training);
  // Sorted, so that no sum, and so no step of the solver, depends on the order of the rows' keys.
  const features = training.features
    .filter(({ isConstant }) => !isConstant)
    .sort((a, b) => compareLabels(a.name, b.name));
  if (features.length === 0) {
    throw rangeError("UNUSABLE_FIELD", `${CALLER}: no feature varies from row to row. Supply one that does.`);
  }
  const fields = features.map(encodeField);
  const dimension = dimensionOf(fields);
  checkSize(indexes.length, dimension, kernel);
  const points = encodeAll(features, fields, indexes.length);
  training.release();
  const gamma = kernel === "rbf" ? (chosenGamma ?? 1 / totalVariance(fields)) : null;

  const vectors: number[][] = [];
  const boundaries: Boundary[] = [];
  const supports = new Map<number, number>();
  let [iterations, converged] = [0, true];
  for (const pairing of pairings(indexes, classes.length)) {
    const duel = { ...pairing, points, dimension, cost };
    const linear = gamma === null ? (dimension <= MAX_NEWTON_DIMENSION ? solveTall : solveWide)(duel) : undefined;
    const solution = linear ?? solveRbf(duel, gamma as number);
    const boundary: Boundary = { bias: solution.bias, vectors: [], weights: [] };
    duel.rows.forEach((row, i) => {
      if (solution.multipliers[i] === 0) return;
      if (!supports.has(row)) supports.set(row, supports.size);
      boundary.vectors.push(supports.get(row) as number);
      boundary.weights.push(solution.multipliers[i]);
    });
    if (linear) vectors.push(Array.from(linear.normal));
    boundaries.push(linear ? { bias: linear.bias, vectors: [boundaries.length], weights: [1] } : boundary);
    iterations += solution.iterations;
    converged &&= solution.converged;
  }
  if (gamma !== null) {
    for (const row of supports.keys())
      vectors.push(Array.from(points.subarray(row * dimension, (row + 1) * dimension)));
  }
  const statistics = { classes, kernel, cost, gamma, supportVectorCount: supports.size, converged, iterations };
  const model = svmModel({ summary: { ...summarize(training, fields), ...statistics }, fields, vectors, boundaries });
  return model as SvmModel<ClassOf<Row, Target>>;
}
