// SqlGuesser.fillAll on a DuckDB table in which a tenth of the rows have a NULL, beside `ogive fill` on the same rows as
// CSV. Both are scored against the hidden values. `--full` adds ten times the rows. It builds the command first.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DuckDBInstance } from "@duckdb/node-api";
import { SqlGuesser } from "@ogive/infer";
import { agree, report, time } from "./lib/race.mjs";
import { makeRow } from "./lib/scale-table.mjs";

const ROWS = 1_000_000;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "ogive-"));
const at = (name) => join(folder, name);
const duck = await (await DuckDBInstance.create(at("made.duckdb"))).connect();
const query = async (sql, params) => (await duck.runAndReadAll(sql, params)).getRowObjects();
const truth = `'${at("truth.csv")}'`;
const names = Object.keys(makeRow());

function writeTruth(count) {
  writeFileSync(at("truth.csv"), `n,${names}\n`);
  for (let done = 0; done < count; done += 10_000) {
    const lines = Array.from({ length: 10_000 }, (_, i) => `${done + i},${Object.values(makeRow())}\n`);
    appendFileSync(at("truth.csv"), lines.join(""));
  }
}

/** True rows, under keys in no order. Every tenth row lacks one field, each in its turn. */
async function makeTable(count) {
  writeTruth(count);
  const cells = names.map((name, i) => `CASE WHEN n % ${10 * names.length} <> ${10 * i} THEN ${name} END AS ${name}`);
  await query(`CREATE OR REPLACE TABLE made AS SELECT (n * 7919 % ${count})::int AS id, ${cells} FROM ${truth}`);
  await query("CHECKPOINT");
}

async function fillAll(keep) {
  const start = performance.now();
  let [count, peak, buffers] = [0, 0, 0];
  const watch = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 100);
  const remote = await SqlGuesser.connect({ query, dialect: "duckdb", table: "made", key: "id" });
  for await (const cells of remote.fillAll()) {
    count += cells.length;
    const [{ bytes }] = await query("SELECT sum(memory_usage_bytes)::double AS bytes FROM duckdb_memory()");
    buffers = Math.max(buffers, bytes);
    keep(cells);
  }
  clearInterval(watch);
  const [all, engine] = [peak, buffers].map((bytes) => Math.round(bytes / 2 ** 20));
  console.log(`${count} cells; the process peaked at ${all} MiB, and DuckDB's buffers at ${engine} MiB`);
  return { ms: performance.now() - start, count };
}

/** The root mean square error of the numbers, and the share of the labels that are right. */
async function score(guesses) {
  const truths = `UNPIVOT (SELECT (n * 7919 % ${ROWS})::int AS id, COLUMNS(* EXCLUDE n)::text FROM ${truth} WHERE n % 10 = 0)
    ON COLUMNS(* EXCLUDE id) INTO NAME field VALUE truth`;
  const [{ error, right }] = await query(`SELECT avg((value = truth)::int) FILTER (field NOT LIKE 'x%') AS "right",
    sqrt(avg((TRY_CAST(value AS double) - TRY_CAST(truth AS double)) ** 2)) AS error
    FROM (${truths}) JOIN (${guesses}) USING (id, field)`);
  return `error ${error.toFixed(4)}, labels right ${right.toFixed(4)}`;
}

try {
  execFileSync(process.execPath, [here("../tooling/build/build.mjs"), "--no-types", "ogive"]);
  await makeTable(ROWS);
  await query(`COPY made TO '${at("made.csv")}'`);

  const words = ["fill", at("made.csv"), "--ignore", "id", "-o", at("filled.csv"), "-q"];
  const command = time(
    () => execFileSync(process.execPath, [here("../packages/ogive/dist/cli/ogive.js"), ...words]),
    1,
  );
  const lines = ["id,field,value"];
  const small = await fillAll((cells) =>
    cells.forEach(({ key, field, value }) => lines.push(`${key},${field},${value}`)),
  );
  writeFileSync(at("cells.csv"), lines.splice(0).join("\n"));
  agree("cells filled", [small.count], [ROWS / 10]);
  report("fillAll, a million rows", small.ms, "ogive fill", command.ms);
  const cells = `SELECT id::int AS id, field, value FROM read_csv('${at("cells.csv")}', all_varchar = true)`;
  const filled = `UNPIVOT (SELECT id::int AS id, * EXCLUDE id FROM read_csv('${at("filled.csv")}', all_varchar = true))
    ON COLUMNS(* EXCLUDE id) INTO NAME field VALUE value`;
  console.log(`fillAll: ${await score(cells)}`);
  console.log(`ogive fill: ${await score(`FROM (${filled}) SEMI JOIN (${cells}) USING (id, field)`)}`);

  if (process.argv.includes("--full")) {
    await makeTable(10 * ROWS);
    const large = await fillAll(() => {});
    agree("cells filled", [large.count], [ROWS]);
    report("fillAll, ten million rows", large.ms, "a million", small.ms);
  }
} finally {
  rmSync(folder, { recursive: true });
}
