// fitCurve against SciPy and ml-levenberg-marquardt on NIST's nonlinear problems, Morse.from against potprox's method,
// and the growth of both with the points. Usage: curves.mjs [--full], where --full lists each problem's digits.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fitCurve } from "@ogive/learn";
import { fitPotential, Morse } from "@ogive/potentials";
import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { gaussNewtonMorse } from "./lib/gauss-newton-morse.mjs";
import { correctDigits, models, readRuns } from "./lib/nist-nonlinear.mjs";
import { agree, python, report, time } from "./lib/race.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const reference = here("../../shared/data");

function raceMorse() {
  const lines = readFileSync(`${reference}/curves/potprox-example.csv`, "utf8").trim().split("\n").slice(1);
  const data = lines.map((line) => line.split(",").map(Number)).map(([r, e]) => ({ r, e }));
  const repeat = (fit) => () => {
    let potential;
    for (let i = 0; i < 1000; i++) potential = fit(data);
    return [potential.d0, potential.r0, potential.a];
  };
  const ours = time(repeat(Morse.from), 200);
  const theirs = time(repeat(gaussNewtonMorse), 200);
  // potprox's method stops early, about 2e-5 short of the optimum.
  agree("Morse.from", ours.result, theirs.result, 1e-4);
  report("Morse.from, 12 points, 1000 times", ours.ms, "our copy of potprox's method", theirs.ms);
}

function fitWithMljs({ rows, options: { model, start } }) {
  const names = Object.keys(start);
  const curve = (values) => {
    const parameters = Object.fromEntries(names.map((name, j) => [name, values[j]]));
    return (i) => model(rows[i], parameters);
  };
  try {
    const data = { x: rows.map((_, i) => i), y: rows.map((row) => row.y) };
    return levenbergMarquardt(data, curve, { initialValues: Object.values(start) }).parameterValues;
  } catch {
    return null;
  }
}

function raceNist() {
  const folder = `${reference}/nist/nonlinear`;
  const runs = Object.keys(models).flatMap((name) => readRuns(folder, name));
  const ours = time(() => runs.map(({ rows, options }) => fitCurve(rows, options)), 15);
  const scipy = python(here("curves.py"), [folder, ...Object.keys(models)]);
  const mljs = time(() => runs.map(fitWithMljs), 2);

  const score = (results, key = "parameters") =>
    results.map((values, i) => correctDigits(values, runs[i].certified[key]));
  const digits = score(ours.result.map((fit) => Object.values(fit.parameters)));
  const errorDigits = score(
    ours.result.map((fit) => Object.values(fit.standardErrors)),
    "standardDeviations",
  );
  const tally = (label, scores) => {
    const sorted = scores.toSorted((a, b) => a - b);
    const solved = `${scores.filter((value) => value >= 6).length} of ${scores.length} to 6 digits`;
    const median = sorted[sorted.length >> 1].toFixed(1);
    console.log(`  ${label.padEnd(32)} ${solved}, least ${sorted[0].toFixed(1)}, median ${median}`);
  };
  const peers = [
    ["SciPy curve_fit, defaults", scipy.defaults],
    ["SciPy curve_fit, tightest", scipy.tight],
    ["ml-levenberg-marquardt", mljs],
  ];
  for (const [peer, { ms }] of peers) report("NIST nonlinear, 54 runs", ours.ms, peer, ms);
  tally("ogive", digits);
  tally("ogive, standard errors", errorDigits);
  for (const [peer, { result }] of peers) tally(peer, score(result));
  if (process.argv.includes("--full")) {
    runs.forEach(({ name }, i) => {
      console.log(
        `  ${name.padEnd(9)} start ${(i % 2) + 1}: ${digits[i].toFixed(1)}, errors ${errorDigits[i].toFixed(1)}`,
      );
    });
  }
  if (digits.some((value) => value < 6)) throw new Error("fitCurve missed a certified answer");
}

function measureGrowth() {
  const truth = new Morse({ d0: 2, r0: 1.5, a: 1.8 });
  const options = {
    target: "e",
    model: ({ r }, { d0, r0, a }) => {
      const decay = Math.exp(a * (r0 - r));
      return d0 * decay * (decay - 2);
    },
    start: { d0: 1, r0: 1.3, a: 1 },
  };
  for (const count of [1e3, 1e4, 1e5, 1e6]) {
    const points = Array.from({ length: count }, (_, i) => {
      const r = 1 + 4 * ((i * 0.6180339887) % 1);
      return { r, e: truth.at(r) + 0.02 * Math.sin(i * i) };
    });
    const runs = count < 1e5 ? 10 : 2;
    const potential = time(() => fitPotential(points, { type: "Morse" }), runs);
    const curve = time(() => fitCurve(points, options), runs);
    agree(`${count} points`, potential.result.rss, curve.result.rss);
    const each = ({ ms }) => `${ms.toFixed(1).padStart(7)} ms (${((1000 * ms) / count).toFixed(2)} µs a point)`;
    console.log(`${String(count).padStart(7)} points: fitPotential ${each(potential)}, fitCurve ${each(curve)}`);
  }
}

if (existsSync(reference)) {
  raceMorse();
  raceNist();
} else console.log(`Skipped the races, which need the reference data in ${reference}.`);
measureGrowth();
