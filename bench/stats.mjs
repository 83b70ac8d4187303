// Summaries of a plain array of a million numbers against simple-statistics, d3-array and NumPy; then accuracy.
// Usage: node scripts/run-source.mjs bench/stats.mjs
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as ogive from "@ogive/stats";
import * as d3 from "d3-array";
import * as ss from "simple-statistics";
import { distributionErrors, nistDigits, readJson } from "../packages/stats/test/accuracy.ts";
import { agree, python, report, time } from "./lib/race.mjs";

const PROCESSES = 5;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// Pushing makes arrays of unboxed doubles, on which the peers are at their fastest.
const [x, y] = [[], []];
const draws = ogive.normalDistribution().sample(2_000_000);
for (let i = 0; i < draws.length; i += 2) {
  x.push(50 + 10 * draws[i]);
  y.push(50 + 10 * draws[i] + 5 * draws[i + 1]);
}
const ps = [0.05, 0.25, 0.5, 0.75, 0.95];
const classSizes = (ckmeans) => (x) => ckmeans(x.slice(0, x.length / 10), 7).map((members) => members.length);

/** Sorting once is d3's fastest way to five quantiles. */
function d3Quantiles(x) {
  const sorted = Float64Array.from(x).sort();
  return ps.map((p) => d3.quantileSorted(sorted, p));
}

// Each task: how many runs, then ogive, simple-statistics and d3-array.
const tasks = {
  sum: [30, (x) => ogive.sum(x), (x) => ss.sum(x), (x) => d3.sum(x)],
  mean: [30, (x) => ogive.mean(x), (x) => ss.mean(x), (x) => d3.mean(x)],
  sampleVariance: [30, (x) => ogive.sampleVariance(x), (x) => ss.sampleVariance(x), (x) => d3.variance(x)],
  median: [8, (x) => ogive.median(x), (x) => ss.median(x), (x) => d3.median(x)],
  "five quantiles": [8, (x) => ogive.quantile(x, ps), (x) => ss.quantile(x, ps), d3Quantiles],
  sampleCorrelation: [30, ogive.sampleCorrelation, ss.sampleCorrelation],
  "ckmeans, 100,000 into 7": [8, classSizes(ogive.ckmeans), classSizes(ss.ckmeans)],
};

/** Short calls come first: a loop that is only ever compiled in mid-run can be several times slower. */
function race(side, runs) {
  const few = [x.slice(0, 200), y.slice(0, 200)];
  time(() => side(...few), 5000);
  return time(() => side(x, y), runs);
}

function runNumPy() {
  const folder = mkdtempSync(join(tmpdir(), "ogive-"));
  try {
    writeFileSync(join(folder, "xy"), Float64Array.from(x.concat(y)));
    return python(here("stats.py"), [join(folder, "xy"), ...ps]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One process's times by task, in the order of the sides. The answers are checked as it goes. */
function raceAll() {
  const entries = Object.entries(tasks).map(([task, [runs, ...sides]]) => {
    const raced = sides.map((side) => race(side, runs));
    for (const theirs of raced) agree(task, raced[0].result, theirs.result);
    return [task, raced.map(({ ms }) => ms)];
  });
  return Object.fromEntries(entries);
}

/** The first call in a process, before anything is compiled. */
function firstCalls() {
  const entries = Object.entries(tasks).map(([task, [, ours, simple]]) => [
    task,
    [ours, simple].map((side) => time(() => side(x, y), 1).ms),
  ]);
  return Object.fromEntries(entries);
}

const CHILDREN = { "--race": raceAll, "--first": firstCalls };
if (process.argv[2] in CHILDREN) {
  console.log(JSON.stringify(CHILDREN[process.argv[2]]()));
  process.exit(0);
}

const inFreshProcesses = (flag) =>
  Array.from({ length: PROCESSES }, () => JSON.parse(execFileSync(process.execPath, [process.argv[1], flag])));
const medianMs = (runs, task, side) => ogive.median(runs.map((run) => run[task][side]));
const withRange = (ratios) =>
  `${ogive.median(ratios).toFixed(2)}x (${ogive
    .extent(ratios)
    .map((ratio) => ratio.toFixed(2))
    .join(" to ")})`;
const ratioOf = ([ours, ...theirs]) => Math.min(...theirs) / ours;

const [runs, numpy] = [inFreshProcesses("--race"), runNumPy()];
console.log(`Medians of ${PROCESSES} fresh processes. NumPy runs in one.`);
for (const [task, [, ours, ...peers]] of Object.entries(tasks)) {
  const ms = medianMs(runs, task, 0);
  peers.forEach((_, i) => report(task, ms, ["simple-statistics", "d3-array"][i], medianMs(runs, task, i + 1)));
  if (!numpy[task]) continue;
  agree(task, ours(x, y), numpy[task].result);
  report(task, ms, "NumPy", numpy[task].ms);
}

console.log("\nAgainst the faster JavaScript peer, with the range over the processes");
for (const task of Object.keys(tasks)) console.log(task.padEnd(40), withRange(runs.map((run) => ratioOf(run[task]))));
console.log(
  "Geometric mean".padEnd(40),
  withRange(runs.map((run) => ogive.geometricMean(Object.values(run).map(ratioOf)))),
);

console.log("\nA first call, against simple-statistics");
const firsts = inFreshProcesses("--first");
for (const task of Object.keys(tasks))
  report(task, medianMs(firsts, task, 0), "simple-statistics", medianMs(firsts, task, 1));

console.log("\nWorst relative error against mpmath, in both tails down to 1e-300");
const { distributions } = readJson(
  process.env.DISTRIBUTION_CASES ?? here("../packages/stats/test/fixtures/distributions.json"),
);
for (const name of new Set(distributions.map((entry) => entry.name))) {
  const errors = distributions.filter((entry) => entry.name === name).map(distributionErrors);
  const worst = (method) =>
    `${method} ${Math.max(...errors.map((error) => error[method])).toExponential(1)}`.padEnd(15);
  console.log(name.padEnd(26), ...["pdf", "cdf", "sf", "quantile"].map(worst));
}

const nist = here("../../shared/data/nist");
console.log(existsSync(nist) ? "\nCorrect digits on NIST's reference sets" : "\nNIST's reference sets are not at hand");
for (const { name, quantity, digits, target } of existsSync(nist) ? nistDigits(nist) : []) {
  console.log(
    `${name.padEnd(10)} ${quantity.padEnd(20)} ${digits.toFixed(1).padStart(4)}   target ${target.toFixed(1)}`,
  );
}
