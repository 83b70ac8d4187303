// How well fields are guessed at default settings, beside scikit-learn.
// The public suite needs the reference data beside the checkout. `--full` also races a forest on our own made-up tables,
// which needs scikit-learn and pandas.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readCsv } from "@ogive/csv";
import { fiveFolds, mean, scoreFill, scoreGuesses, splitsOf } from "./lib/guess-suite.mjs";
import { madeTables } from "./lib/made-tables.mjs";
import { python } from "./lib/race.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const reference = (name) => here(`../../shared/data/${name}`);
const read = (name) => readCsv(reference(name)).rows;

function line(name, ...cells) {
  const shown = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(4) : (cell ?? "")).padStart(11));
  console.log(name.padEnd(36) + shown.join(""));
}

function publicSuite({ guess, fill }) {
  line("Accuracy or R²", "ogive", "forest", "boosting", "5-NN", "confidence", "coverage");
  const rows = guess.map((task) => {
    const { score, confidence, coverage } = scoreGuesses(splitsOf(task, read), task.target, task.kind);
    const scores = [score, task.forest, task.boosting, task.knn];
    line(`${task.file.replace(/.*\/|-training|\.csv/g, "")}: ${task.target}`, ...scores, confidence, coverage);
    return scores;
  });
  line("mean", ...rows[0].map((_, j) => mean(rows.map((row) => row[j]))));

  line("\nError of filling".padEnd(37), "ogive", "missForest", "MICE", "kNN", "", "coverage");
  const errors = fill.map(({ holes, truth, missForest, mice, knnImputer }) => {
    const { error, coverage } = scoreFill(read(holes), read(truth));
    line(truth.replace(/.*\/|\.csv/g, ""), error, missForest, mice, knnImputer, "", coverage);
    return [error, missForest, mice, knnImputer];
  });
  line("mean", ...errors[0].map((_, j) => mean(errors.map((row) => row[j]))));
}

function forestScores(tasks) {
  const folder = mkdtempSync(join(tmpdir(), "ogive-"));
  try {
    writeFileSync(join(folder, "tasks.json"), JSON.stringify(tasks));
    return python(here("lib/peer-scores.py"), [join(folder, "tasks.json")]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function ownTables(withForest) {
  const tasks = Object.fromEntries(
    Object.entries(madeTables).map(([name, make]) => [name, { rows: make(), target: "y" }]),
  );
  const forest = withForest ? forestScores(tasks) : {};
  line("\nMade-up tables".padEnd(37), "ogive", withForest ? "forest" : "", "", "", "confidence", "coverage");
  for (const [name, { rows }] of Object.entries(tasks)) {
    const kind = typeof rows[0].y === "string" ? "category" : "number";
    const { score, confidence, coverage } = scoreGuesses(fiveFolds(rows), "y", kind);
    line(name, score, forest[name], "", "", confidence, coverage);
  }
}

let suite;
try {
  suite = JSON.parse(readFileSync(reference("guess/suite.json"), "utf8"));
} catch (error) {
  if (error.code !== "ENOENT") throw error;
  console.log("Skipping the public suite: the reference data is not beside the checkout.");
}
if (suite) publicSuite(suite);
ownTables(process.argv.includes("--full"));
