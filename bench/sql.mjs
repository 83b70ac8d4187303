// SqlGuesser on DuckDB, as the table grows to ten million rows of ten numbers, two categories and a label: the rows
// fetched, and the time for a guess, singly and in a batch. --full adds a larger batch and a Parquet file.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { SqlGuesser } from "@ogive/infer";
import { agree } from "./lib/race.mjs";

const isFull = process.argv.includes("--full");
const SINGLE = 3;
const BATCH = isFull ? 256 : 64;

const connection = await (await DuckDBInstance.create()).connect();
let fetched = 0;
async function query(sql, params) {
  const rows = (await connection.runAndReadAll(sql, params)).getRowObjects();
  fetched += rows.length;
  return rows;
}

/** Made rows. The label depends on every field, so that no term drops out of the distance. */
function madeRows(start, end) {
  const numbers = Array.from({ length: 10 }, (_, i) => `hash(range * 12 + ${i}) % 100000 / 1000 AS x${i}`);
  const categories = [10, 11].map((i) => `'kind ' || hash(range * 12 + ${i}) % 3 AS k${i}`);
  const sum = `${numbers.map((_, i) => `abs(x${i} - 50)`).join(" + ")} + 20 * (k10 = k11)::int`;
  return `SELECT *, CASE WHEN ${sum} > 257 THEN 'far' ELSE 'near' END AS label
    FROM (SELECT ${numbers}, ${categories} FROM range(${start}, ${end}))`;
}

async function measure(work) {
  fetched = 0;
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start, rows: fetched };
}

const asked = await query(madeRows(2e7, 2e7 + BATCH), []);
const blanked = asked.map((row) => ({ ...row, label: null }));
const results = {};

async function run(name, table) {
  const connected = await measure(() => SqlGuesser.connect({ query, dialect: "duckdb", table }));
  const remote = connected.result;
  const first = await measure(() => remote.guess("label", blanked[0]));
  const singles = [];
  for (const row of blanked.slice(0, SINGLE)) singles.push(await measure(() => remote.guess("label", row)));
  const cells = [];
  const batch = await measure(() => remote.fill(blanked, { onFill: (cell) => cells.push(cell) }));

  const confidences = (guesses) => guesses.slice(0, SINGLE).map(({ confidence }) => confidence);
  agree(`${name}: batched and single`, confidences(cells), confidences(singles.map(({ result }) => result)));
  agree(`${name}: rows fetched a guess`, [singles[0].rows, batch.rows / BATCH], [64, 64], 0.1);
  results[name] = {
    "connect ms": Math.round(connected.ms),
    "rows to connect": connected.rows,
    "first guess ms": Math.round(first.ms),
    "single ms": Math.round(Math.min(...singles.map(({ ms }) => ms))),
    "batched ms": Number((batch.ms / BATCH).toFixed(1)),
    "rows a guess": batch.rows / BATCH,
    [`right of ${BATCH}`]: cells.filter(({ row, value }) => value === asked[row].label).length,
  };
}

for (const count of [1e5, 1e6, 1e7]) {
  await query(`CREATE OR REPLACE TABLE made AS ${madeRows(0, count)}`, []);
  await run(`${count.toLocaleString("en")} rows`, "made");
}
if (isFull) {
  const folder = mkdtempSync(join(tmpdir(), "ogive-"));
  try {
    const path = join(folder, "made.parquet");
    await query("COPY made TO $1 (FORMAT parquet)", [path]);
    await run("the same, as Parquet", path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
console.table(results);
