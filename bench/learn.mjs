// The models against scikit-learn and mljs, their digits on NIST's linear problems, and their growth with the rows.
// Usage: learn.mjs [--full] [PART...], where a part is nist, regression, mljs, kmeans, pca, svm or scaling.
// regression and scaling give the median and range of five fresh processes.
// ogive's times include reading the objects; the peers get ready arrays.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { fitKMeans, fitLinear, fitLogistic, fitNaiveBayes, fitPca, fitSvm, silhouette } from "@ogive/learn";
import { kmeans } from "ml-kmeans";
import LogisticRegression from "ml-logistic-regression";
import { Matrix } from "ml-matrix";
import { PCA } from "ml-pca";
import MultivariateLinearRegression from "ml-regression-multivariate-linear";
import { agree, python, report, time } from "./lib/race.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const isFull = process.argv.includes("--full");

function scikit(name, arrays, settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), "ogive-bench-"));
  try {
    const shapes = {};
    for (const [key, array] of Object.entries(arrays)) {
      shapes[key] = Array.isArray(array[0]) ? [array.length, array[0].length] : [array.length];
      writeFileSync(join(folder, key), new Float64Array(array.flat()));
    }
    writeFileSync(join(folder, "task.json"), JSON.stringify({ name, shapes, runs: 7, ...settings }));
    return python(here("learn.py"), [folder]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function normalDraws() {
  let state = 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** Objects of 20 correlated fields and a target, made by JSON.parse as a user's would be. */
function synthetic(count, isClass) {
  const normal = normalDraws();
  const x = Array.from({ length: count }, () => {
    const shared = normal();
    return Array.from({ length: 20 }, () => normal() + 0.5 * shared);
  });
  const y = x.map((point) => {
    const score = point.reduce((sum, value, j) => sum + value * (j % 2 ? 0.2 : -0.3), 0.5) + 1.6 * normal();
    return isClass ? Number(score > 0) : score;
  });
  const rows = x.map((point, i) => JSON.parse(`{${point.map((value, j) => `"x${j}":${value}`)},"y":${y[i]}}`));
  return { x, y, rows };
}

function letters() {
  const [header, ...lines] = readFileSync(here("../datasets/letters.csv"), "utf8").trim().split("\n");
  const names = header.split(",").slice(1);
  const x = lines.map((line) => line.split(",").slice(1).map(Number));
  const y = lines.map((line) => line.charCodeAt(0));
  return {
    x,
    y,
    rows: x.map((point, i) => ({ y: y[i], ...Object.fromEntries(names.map((name, j) => [name, point[j]])) })),
  };
}

const estimates = (model) => model.terms.map(({ estimate }) => estimate);

function nist() {
  const folder = here("../../shared/data/nist/linear/");
  if (!existsSync(folder)) return console.log("NIST's problems are not beside the checkout; skipped.");
  const digits = (values, certified) => {
    const errors = values.map((value, j) => Math.abs(value - certified[j]) / (Math.abs(certified[j]) || 1));
    return Math.min(15, -Math.log10(Math.max(...errors))).toFixed(1);
  };
  for (const file of readdirSync(folder).sort()) {
    const { name, data, predictors, degree, intercept, certified } = JSON.parse(readFileSync(folder + file, "utf8"));
    const rows = data.y.map((_, i) => Object.fromEntries(Object.keys(data).map((key) => [key, data[key][i]])));
    const model = fitLinear(rows, { target: "y", features: predictors, degree, intercept });
    const errors = model.terms.map(({ standardError }) => standardError);
    const [first, second] = [
      digits(estimates(model), certified.parameters),
      digits(errors, certified.standardDeviations),
    ];
    console.log(`${name.padEnd(10)} correct digits: coefficients ${first}, standard errors ${second}`);
  }
}

/** Runs one of `trials` in five fresh processes, and prints the median and the range of each figure. */
function inFreshProcesses(trial) {
  const words = [...process.execArgv, process.argv[1], `--trial=${trial}`, ...(isFull ? ["--full"] : [])];
  const runs = Array.from({ length: 5 }, () => JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" })));
  for (const name of Object.keys(runs[0])) {
    const [least, , median, , most] = runs
      .map((run) => run[name])
      .sort((a, b) => a - b)
      .map((value) => value.toPrecision(3));
    console.log(`${name.padEnd(50)} ${median} (${least} to ${most})`);
  }
}

function regressionTrial() {
  const figures = {};
  for (const [name, fit] of Object.entries({ linear: fitLinear, logistic: fitLogistic })) {
    const { x, y, rows } = synthetic(100_000, name === "logistic");
    const first = time(() => fit(rows, { target: "y" }), 1);
    const ours = time(() => fit(rows, { target: "y" }), 7);
    const theirs = scikit(name, { x, y });
    agree(name, estimates(ours.result), theirs.result, 1e-8);
    figures[`${name}, 100,000 x 20: first call, ms`] = first.ms;
    figures[`${name}: best call, ms`] = ours.ms;
    figures[`${name}: scikit-learn's time over ours`] = theirs.ms / ours.ms;
  }
  return figures;
}

function mljs() {
  const { x, y, rows } = synthetic(100_000, false);
  const ours = time(() => fitLinear(rows, { target: "y" }), 7);
  const column = y.map((value) => [value]);
  const ml = time(() => new MultivariateLinearRegression(x, column), 2);
  agree("linear", estimates(ours.result).slice(1), ml.result.weights.slice(0, -1), 1e-8);
  report("linear, 100,000 x 20", ours.ms, "ml-regression", ml.ms);

  // ml-logistic-regression takes a fixed number of gradient steps and has no intercept, so only accuracy can be compared.
  const few = synthetic(5000, true);
  const small = time(() => fitLogistic(few.rows, { target: "y" }));
  const features = new Matrix(few.x.map((point) => [1, ...point]));
  const descent = new LogisticRegression({ numSteps: 100, learningRate: 3e-4 });
  const stepped = time(() => descent.train(features, Matrix.columnVector(few.y)), 1);
  const accuracy = (guesses) => guesses.filter((guess, i) => guess === few.y[i]).length / few.y.length;
  agree("logistic", accuracy(few.rows.map(small.result.predict)), accuracy(descent.predict(features)), 0.01);
  report("logistic, 5,000 x 20", small.ms, "ml-logistic-regression", stepped.ms);
}

function kMeans() {
  const { x, y } = letters();
  // Whole numbers tie, and rounding would then decide the peers' first pass. Centres off the grid avoid that.
  const normal = normalDraws();
  const centers = x.slice(0, 26).map((point) => point.map((value) => value + 0.01 * normal()));
  const ours = time(() => fitKMeans(x, { centers }), 10);
  const theirs = scikit("kmeans_from", { x, centers });
  agree("k-means", [ours.result.inertia, ours.result.iterations], theirs.result);
  report("k-means, letters, same 26 centres", ours.ms, "scikit-learn", theirs.ms);
  const ml = time(() => kmeans(x, 26, { initialization: centers, maxIterations: 300, tolerance: 0 }), 1);
  agree("k-means", ours.result.labels, ml.result.clusters);
  report("k-means, letters, same 26 centres", ours.ms, "ml-kmeans", ml.ms);

  const best = time(() => fitKMeans(x, { k: 26 }), 2);
  const peer = scikit("kmeans", { x }, { k: 26, runs: 1 });
  agree("k-means", best.result.inertia, peer.result, 0.01);
  report("k-means, letters, best of 10 starts", best.ms, "scikit-learn", peer.ms);
  console.log(`  inertia over scikit-learn's: ${(best.result.inertia / peer.result).toFixed(4)}`);

  const count = isFull ? x.length : 10_000;
  const score = time(() => silhouette(x.slice(0, count), y.slice(0, count)), 2);
  const reference = scikit("silhouette", { x: x.slice(0, count), y: y.slice(0, count) }, { runs: 1 });
  agree("silhouette", score.result, reference.result);
  report(`silhouette, ${count} letters`, score.ms, "scikit-learn", reference.ms);
}

function pca() {
  const { x } = synthetic(100_000, false);
  const ours = time(() => fitPca(x), 7);
  const theirs = scikit("pca", { x });
  agree("PCA", ours.result.explainedVarianceRatio, theirs.result);
  report("PCA, 100,000 x 20", ours.ms, "scikit-learn", theirs.ms);
  const ml = time(() => new PCA(x, { method: "covarianceMatrix" }), 1);
  agree("PCA", ours.result.explainedVarianceRatio, ml.result.getExplainedVariance());
  report("PCA, 100,000 x 20", ours.ms, "ml-pca", ml.ms);
}

function svm() {
  const { x, y, rows } = letters();
  const count = isFull ? 16_000 : 8000;
  const arrays = { x: x.slice(0, count), y: y.slice(0, count), testX: x.slice(-2000), testY: y.slice(-2000) };
  for (const kernel of ["rbf", "linear"]) {
    const ours = time(() => fitSvm(rows.slice(0, count), { target: "y", kernel }), 2);
    const theirs = scikit("svm", arrays, { kernel, runs: 2 });
    const accuracy = rows.slice(-2000).filter((row) => ours.result.predict(row) === row.y).length / 2000;
    agree("SVM", accuracy, theirs.result, 0.02);
    report(`SVM, ${kernel}, ${count} letters`, ours.ms, "scikit-learn SVC", theirs.ms);
    console.log(`  accuracy ${accuracy} against ${theirs.result}`);
  }
}

function scalingTrial() {
  const count = isFull ? 1_000_000 : 200_000;
  const { rows } = synthetic(count, true);
  const tenth = rows.slice(0, count / 10);
  const fits = {
    fitLinear: (data) => fitLinear(data, { target: "y" }),
    fitLogistic: (data) => fitLogistic(data, { target: "y" }),
    fitNaiveBayes: (data) => fitNaiveBayes(data, { target: "y" }),
    "fitSvm, linear": (data) => fitSvm(data, { target: "y", kernel: "linear" }),
    "fitKMeans, 20 passes": (data) => fitKMeans(data, { k: 8, restarts: 1, maxIterations: 20 }),
    fitPca: (data) => fitPca(data),
  };
  const growth = Object.entries(fits).map(([name, fit]) => {
    const runs = name.includes("Svm") ? 1 : 3;
    const [small, large] = [time(() => fit(tenth), 2 * runs).ms, time(() => fit(rows), runs).ms];
    return [`${name}: ${count} rows over ${tenth.length}`, large / small];
  });
  return Object.fromEntries(growth);
}

const trials = { regression: regressionTrial, scaling: scalingTrial };
const [regression, scaling] = Object.keys(trials).map((trial) => () => inFreshProcesses(trial));
const parts = { nist, regression, mljs, kmeans: kMeans, pca, svm, scaling };
const trial = process.argv.find((word) => word.startsWith("--trial="))?.slice("--trial=".length);
const chosen = process.argv.slice(2).filter((word) => !word.startsWith("--"));
if (trial) console.log(JSON.stringify(trials[trial]()));
else for (const name of chosen.length > 0 ? chosen : Object.keys(parts)) parts[name]();
