// Letters: build from 16,000 objects and fill 4,000, on one thread. Then the cost of inserting, and memory over many fits.
// The peers are other methods, so their answers differ; what is checked is that ours are at least as accurate.
import { fileURLToPath } from "node:url";
import { readCsv } from "@ogive/csv";
import { Guesser } from "@ogive/infer";
import { setBackend } from "@ogive/kernel";
import KNN from "ml-knn";
import { mean } from "./lib/guess-suite.mjs";
import { python, report, time } from "./lib/race.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const file = here("../datasets/letters.csv");
const { rows } = readCsv(file);
const [stored, tested] = [rows.slice(0, 16_000), rows.slice(16_000)];
const blanked = tested.map((row) => ({ ...row, letter: null }));
const accuracyOf = (letters) => mean(letters.map((letter, i) => letter === tested[i].letter));
const fill = () => new Guesser(stored).fill(blanked).map(({ letter }) => letter);

const first = time(fill, 1);
const ours = time(fill);
const accuracy = accuracyOf(ours.result);

function race(task, ms, peer, theirs) {
  if (theirs.accuracy > accuracy) throw new Error(`${peer} is more accurate: ${theirs.accuracy} against ${accuracy}`);
  report(task, ms, `${peer}, ${theirs.accuracy.toFixed(4)}`, theirs.ms);
}

const { version, forest, knn } = python(here("lib/guess-peers.py"), [file]);
console.log(`ogive's accuracy is ${accuracy.toFixed(4)}. Each peer's follows its name. scikit-learn is ${version}.`);
race("letters", ours.ms, "scikit-learn forest", forest);
race("letters, first call of the process", first.ms, "scikit-learn forest", forest);
race("letters", ours.ms, "scikit-learn kNN", knn);

const toPoint = (row) => Object.values(row).slice(1);
const mljs = time(
  () =>
    new KNN(
      stored.map(toPoint),
      stored.map(({ letter }) => letter),
      { k: 5 },
    ).predict(tested.map(toPoint)),
  1,
);
race("letters", ours.ms, "ml-knn", { ms: mljs.ms, accuracy: accuracyOf(mljs.result) });

setBackend("js");
const twin = time(fill, 1);
setBackend("wasm-simd");
if (twin.result.join() !== ours.result.join()) throw new Error("The two back ends differ");
report("letters", ours.ms, "its own JavaScript twin", twin.ms);

for (const count of [2000, 20_000]) {
  const guesser = new Guesser();
  const { ms } = time(() => rows.slice(0, count).forEach((row) => guesser.insert(row).guess("letter", row)), 1);
  console.log(`insert and guess, ${count} times in turn: ${ms.toFixed(0)} ms`);
}

const sizes = [];
for (let fit = 1; fit <= 1000; fit++) {
  new Guesser(rows.slice(fit, fit + 100)).guess("letter", rows[0]);
  if (fit % 200 === 0) sizes.push((process.memoryUsage.rss() / 2 ** 20).toFixed(0));
}
console.log(`resident MiB after each 200 of 1,000 fits: ${sizes.join(", ")}`);
