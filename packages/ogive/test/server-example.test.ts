import { once } from "node:events";
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openPayments } from "../../../examples/server/payments.mjs";
import { createService } from "../../../examples/server/routes.mjs";

const SHOPS = [
  ["HARBOUR GROCER", "Food"],
  ["SUMMIT PETROL", "Car"],
  ["WILLOW PHARMACY", "Health"],
];
const first = Array.from({ length: 150 }, (_, id) => ({
  id,
  payee: `${SHOPS[id % 3][0]} ${id}`,
  amount: 5 + (id % 41),
  category: SHOPS[id % 3][1],
}));

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "ogive-server-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function start(folder, rows) {
  const payments = await openPayments(folder, rows);
  const server = createService(payments).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  async function call(method, path, body) {
    const text = typeof body === "object" ? JSON.stringify(body) : body;
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, { method, body: text });
    return { status: response.status, body: await response.json() };
  }
  return { payments, call, get: async (path) => (await call("GET", path)).body };
}

test("the service guesses, takes corrections while it learns, and keeps them through a crash and a restart", async () => {
  const folder = newFolder();
  const { call, get } = await start(folder, first);
  expect(await get("/guess?payee=summit+petrol+leeds&amount=30")).toMatchObject({
    category: "Car",
    like: { 0: { category: "Car" } },
  });
  expect(await get("/categories?payee=willow+pharmacy")).toMatchObject({ 0: "Health", length: 3 });
  expect(await get("/categories?prefix=f")).toEqual(["Food"]);

  await call("DELETE", "/payments/1");
  const learned = call("POST", "/learn");
  await call("PUT", "/payments/0", { payee: "AQUAPOOL LEISURE", amount: 9, category: "Sport" });
  const question = "/guess?payee=AQUAPOOL+LEISURE&amount=9";
  expect((await get(question)).category).toBe("Sport");
  await learned;
  expect((await get(question)).category).toBe("Sport");

  // The first service is never closed, and its last write is cut short.
  appendFileSync(join(folder, "edits.jsonl"), '{"upsert":{"id":"2","pay');
  const second = await start(folder);
  expect(await second.get("/status")).toEqual({ size: 149, isStale: false, isLearning: false });
  expect((await second.call("GET", "/payments/1")).status).toBe(404);
  const answer = await second.get(question);
  expect(answer.category).toBe("Sport");

  await second.payments.close();
  expect(JSON.parse(readFileSync(join(folder, "guesser.json"), "utf8")).learned).toBeDefined();
  expect(await (await start(folder)).get(question)).toEqual(answer);
});

test("it starts with no payments, and refuses bad requests", async () => {
  const { call, get, payments } = await start(newFolder());
  expect(await get("/guess?payee=x")).toEqual({ category: null, like: [] });
  for (const body of ["{", "null", { amount: "lots" }, { payee: { a: 1 } }, { payee: "x".repeat(20_000) }]) {
    expect((await call("PUT", "/payments/1", body)).status).toBe(400);
  }
  expect((await call("GET", "/guess?amount=lots")).status).toBe(400);
  await call("PUT", "/payments/1", { payee: "CAFE" });
  expect([(await get("/guess?payee=cafe")).category, await get("/categories")]).toEqual([null, []]);
  await call("PUT", "/payments/1", { payee: "CAFE", category: "Food" });
  expect((await get("/guess?payee=cafe")).category).toBe("Food");
  await payments.close();
});
