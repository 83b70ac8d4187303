// A guesser in an application: the cost of an edit, memory, first answers after loading, and the longest waits.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { get, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";
import { fillMissingAsync, Guesser, loadModel } from "@ogive/infer";
import { createRandom } from "@ogive/kernel/internal/random";
import { openPayments } from "../examples/server/payments.mjs";
import { createService } from "../examples/server/routes.mjs";
import { time } from "./lib/race.mjs";
import { makeRow } from "./lib/scale-table.mjs";

const random = createRandom(1);
const pick = (count) => Math.floor(count * random());
const word = () => Array.from({ length: 4 + pick(5) }, () => String.fromCharCode(65 + pick(26))).join("");
const shops = Array.from({ length: 2000 }, (_, i) => ({ name: `${word()} ${word()}`, category: `category ${i % 20}` }));

function payment(id) {
  const { name, category } = shops[Math.floor(shops.length * random() ** 2)];
  return {
    id,
    payee: `${["CARD", "POS", "ONLINE"][pick(3)]} ${name} ${pick(10_000)}`,
    amount: pick(20_000) / 100,
    category,
  };
}
const payments = (count) => Array.from({ length: count }, (_, id) => payment(id));

function megabytes() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return Math.round((heapUsed + arrayBuffers) / 1e6);
}

function edits() {
  for (const count of [10_000, 10_000, 100_000]) {
    const guesser = new Guesser(payments(count), { key: "id", relearn: "manual" });
    // Enough of each that the cost of dropping the removed rows is in the mean.
    const rows = Array.from({ length: count }, () => payment(pick(count)));
    const micros = (work) => ((1000 * time(() => rows.forEach(work), 1).ms) / count).toFixed(1);
    const upsert = micros((row) => guesser.upsert(row));
    console.log(`${count} rows: upsert ${upsert} µs, remove ${micros(({ id }) => guesser.remove(id))} µs`);
  }
  const guesser = new Guesser(payments(5000), { key: "id", relearn: "manual" }).learn("category");
  const sizes = [];
  for (let i = 1; i <= 100_000; i++) {
    guesser.upsert(payment(pick(5000)));
    if (i % 20_000 === 0) sizes.push(guesser.guess("category", payment()) && megabytes());
  }
  console.log(`5000 learned rows, MB after each 20,000 edits: ${sizes.join(", ")}`);
}

function loading() {
  const rows = payments(10_000);
  const learned = time(() => new Guesser(rows, { key: "id" }).learn("category"), 1);
  const text = JSON.stringify(learned.result);
  const query = payment();
  const first = time(() => loadModel(text).guess("category", query), 1);
  if (JSON.stringify(first.result) !== JSON.stringify(learned.result.guess("category", query)))
    throw new Error("They differ");
  console.log(`10000 rows: learning ${learned.ms.toFixed(0)} ms, loading and first answer ${first.ms.toFixed(0)} ms`);
}

async function service() {
  const folder = mkdtempSync(join(tmpdir(), "ogive-live-"));
  const opened = await openPayments(folder, payments(50_000));
  const server = createService(opened).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  async function call(isEdit) {
    const row = payment(pick(50_000));
    const start = performance.now();
    const sent = isEdit
      ? request(`${origin}/payments/${row.id}`, { method: "PUT" }).end(JSON.stringify(row))
      : get(`${origin}/guess?${new URLSearchParams({ payee: row.payee, amount: row.amount })}`);
    const [response] = await once(sent, "response");
    await once(response.resume(), "end");
    if (response.statusCode !== 200) throw new Error(`Status ${response.statusCode}`);
    return performance.now() - start;
  }
  const waits = [await call(true)];
  const start = performance.now();
  const learned = opened.learn();
  let isLearned = false;
  void learned.then(() => (isLearned = true));
  // One request is always under way, so any stall of the thread shows as a wait. The last ones meet the new learning.
  for (let after = 0; after < 50; after += +isLearned) waits.push(await call(waits.length % 10 === 0));
  waits.sort((a, b) => a - b);
  const [median, worst] = [waits[waits.length >> 1], waits.at(-1)].map((ms) => ms.toFixed(1));
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `50000 rows, ${waits.length} requests in ${seconds} s of learning: median ${median} ms, worst ${worst} ms`,
  );
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
}

/** The longest that `fillMissingAsync` keeps the calling thread to itself. */
async function pauses() {
  for (const [count, threads] of [
    [3000, 1],
    [50_000, 1],
    [200_000, 1],
    [200_000, 2],
  ]) {
    const rows = Array.from({ length: count }, makeRow).map((row) => (random() < 0.05 ? { ...row, x1: null } : row));
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await setTimeout(20);
    const filled = await fillMissingAsync(rows, { threads });
    await setTimeout(20);
    delays.disable();
    if (filled.some(({ x1 }) => x1 === null)) throw new Error("A gap was left");
    console.log(`${count} rows, ${threads} thread(s): the longest stall is ${(delays.max / 1e6).toFixed(0)} ms`);
  }
}

const named = process.argv.slice(2).map((flag) => flag.slice(2));
for (const part of [edits, loading, service, pauses]) if (named.length === 0 || named.includes(part.name)) await part();
