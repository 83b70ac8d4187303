// What awkward patterns of gaps cost, beside plain ones. Each fill is checked against the values that were blanked.
import { fillMissing } from "@ogive/infer";
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";
import { time } from "./lib/race.mjs";

const ROWS = 2000;
const random = createRandom(1);
const normal = () => randomNormal(random);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Each row has five of so many keys, and they all follow one cause. Only the first row lacks `y`. */
function sparse(keyCount) {
  const truth = times(ROWS, () => {
    const cause = normal();
    const cells = times(5, () => [`k${Math.floor(random() * keyCount)}`, cause + 0.3 * normal()]);
    return { y: cause, ...Object.fromEntries(cells) };
  });
  return { truth, rows: truth.map((row, i) => (i ? row : { ...row, y: null })), options: { fields: ["y"] } };
}

/** Twelve readings of one cause, of which each is blanked with the chance that its row is given. */
function dense(chanceIn) {
  const truth = times(ROWS, normal).map((cause) =>
    Object.fromEntries(times(12, (j) => [`x${j}`, cause + 0.3 * normal()])),
  );
  const blank = (row, i) => Object.entries(row).map(([name, value]) => [name, random() < chanceIn(i) ? null : value]);
  return { truth, rows: truth.map((row, i) => Object.fromEntries(blank(row, i))), options: {} };
}

function run(name, { truth, rows, options }) {
  const { ms, result } = time(() => fillMissing(rows, options), 3);
  const errors = rows.flatMap((row, i) =>
    Object.keys(row).flatMap((field) => (row[field] === null ? (result[i][field] - truth[i][field]) ** 2 : [])),
  );
  const error = Math.sqrt(errors.reduce((sum, square) => sum + square) / errors.length);
  if (!(error < 0.8)) throw new Error(`${name}: an error of ${error} is little better than the mean's 1`);
  console.log(`${name}: ${ms.toFixed(0)} ms, error ${error.toFixed(2)}`);
  return ms;
}

const few = run("20 keys", sparse(20));
console.log(`  ${(run("200 keys", sparse(200)) / few).toFixed(1)} times the time`);
const even = run(
  "8% of the cells blank",
  dense(() => 0.08),
);
console.log(
  `  ${(
    run(
      "every tenth row 80% blank",
      dense((i) => (i % 10 ? 0 : 0.8)),
    ) / even
  ).toFixed(1)} times the time`,
);
