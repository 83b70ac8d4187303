// `ogive fill` on the same rows as CSV, gzipped CSV, a workbook and Parquet. DuckDB writes the Parquet file and checks
// every result; openpyxl writes the workbook. `--full` gives Parquet a million rows. It builds the command first.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DuckDBInstance } from "@duckdb/node-api";
import { writeTable } from "./lib/scale-table.mjs";
import { agree, python, report, time } from "./lib/race.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "ogive-"));
const at = (name) => join(folder, name);
const duck = await (await DuckDBInstance.create()).connect();

function fill(name) {
  const command = [here("../packages/ogive/dist/cli/ogive.js"), "fill", at(name), "-o", at(`filled-${name}`), "-q"];
  return time(() => execFileSync(process.execPath, command), 1).ms;
}

/** Sums that any changed fill would move. */
async function digest(name) {
  const sums = "count(x0)::DOUBLE, sum(abs(x0)), sum(abs(x9)), count(*) FILTER (side = 'same')::DOUBLE";
  return (await duck.runAndReadAll(`SELECT ${sums} FROM '${at(name)}'`)).getRows()[0];
}

async function race(count, extensions) {
  const csv = `${count}.csv`;
  writeTable(at(csv), count);
  const csvMs = fill(csv);
  for (const extension of extensions) {
    const name = `${count}.${extension}`;
    if (extension === "xlsx") python(here("formats.py"), [at(csv), at(name)]);
    else await duck.run(`COPY (FROM '${at(csv)}') TO '${at(name)}'`);
    report(`${count} rows as .${extension}`, fill(name), "the same as CSV", csvMs);
    if (extension === "xlsx") python(here("formats.py"), [at(`filled-${name}`), at(`filled-${name}.csv`)]);
    agree(
      name,
      await digest(`filled-${name}${extension === "xlsx" ? ".csv" : ""}`),
      await digest(`filled-${csv}`),
      1e-6,
    );
  }
}

try {
  execFileSync(process.execPath, [here("../tooling/build/build.mjs"), "--no-types", "ogive"]);
  await race(100_000, ["csv.gz", "xlsx", "parquet"]);
  if (process.argv.includes("--full")) await race(1_000_000, ["parquet"]);
} finally {
  rmSync(folder, { recursive: true });
}
