// `ogive fill` on ten numbers and two categories with 5% of the cells empty: threads, and what the bounded search costs.
// `--full` adds a million rows, which takes a few minutes. It builds the command first.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Guesser } from "@ogive/infer";
import { SEARCH } from "../packages/infer/src/learners/neighbors/neighborhood.ts";
import { mean } from "./lib/guess-suite.mjs";
import { time } from "./lib/race.mjs";
import { makeRow, writeTable } from "./lib/scale-table.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function node(...args) {
  const run = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (run.status !== 0) throw new Error(run.stderr);
  return run.stdout;
}

function fill(folder, count, threads) {
  const [input, output, probe] = [`${count}.csv`, "out.csv", "peak.cjs"].map((name) => join(folder, name));
  const report = "if (require('node:worker_threads').isMainThread) console.log(process.resourceUsage().maxRSS)";
  writeFileSync(probe, `process.on("exit", () => { ${report} });`);
  const command = [here("../packages/ogive/dist/cli/ogive.js"), "fill", input, "-o", output, "--threads", `${threads}`];
  const { ms, result } = time(() => node("--require", probe, ...command), count > 100_000 ? 1 : 2);
  const text = readFileSync(output, "latin1");
  if (/,,|^,|,$/m.test(text)) throw new Error("A gap was left");
  console.log(
    `${count} rows, ${threads} thread(s): ${(ms / 1000).toFixed(1)} s, ${(result / 1024).toFixed(0)} MiB at peak`,
  );
  return { ms, text };
}

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
try {
  node(here("../tooling/build/build.mjs"), "--no-types", "ogive");
  writeTable(join(folder, "100000.csv"), 100_000);
  const [one, two] = [1, 2].map((threads) => fill(folder, 100_000, threads));
  if (one.text !== two.text) throw new Error("One thread and two gave different output");
  console.log(`two threads are ${(one.ms / two.ms).toFixed(2)} times as fast as one, with identical output`);
  if (process.argv.includes("--full")) {
    writeTable(join(folder, "1000000.csv"), 1_000_000);
    console.log(`ten times the rows take ${(fill(folder, 1_000_000, 2).ms / two.ms).toFixed(1)} times as long`);
  }
} finally {
  rmSync(folder, { recursive: true });
}

const guesser = new Guesser(Array.from({ length: 100_000 }, makeRow));
const tested = Array.from({ length: 4000 }, makeRow);
const { exactRows } = SEARCH;
for (const field of ["x0", "x5", "side", "band"]) {
  const [bounded, exact] = [exactRows, Infinity].map((limit) => {
    SEARCH.exactRows = limit;
    const pairs = tested.map((row) => [row[field], guesser.guess(field, row).value]);
    if (typeof pairs[0][0] === "string") return mean(pairs.map(([truth, value]) => truth === value));
    const center = mean(pairs.map(([truth]) => truth));
    return (
      1 -
      mean(pairs.map(([truth, value]) => (truth - value) ** 2)) / mean(pairs.map(([truth]) => (truth - center) ** 2))
    );
  });
  console.log(
    `${field} among 100,000 rows: ${bounded.toFixed(4)} by the bounded search, ${exact.toFixed(4)} by the exact one`,
  );
}
