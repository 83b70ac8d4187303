import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { bundle, launchChromium, openPage } from "./browsers.mjs";

const POLICIES = {
  plain: undefined,
  strict: "script-src 'self'",
  wasm: "script-src 'self' 'wasm-unsafe-eval'",
  threads: "script-src 'self' 'wasm-unsafe-eval'; worker-src blob:",
};

// Each can be worked out by hand from pages/exercise.js.
const ANSWERS = {
  mean: 14,
  oldMedian: 5,
  fruit: "cherry",
  fussy: "melon",
  prediction: 23,
  sizes: [2, 3],
  heights: [2, 5],
  wellDepth: -2,
  wrongFarFromLine: 0,
};

const pages = join(import.meta.dirname, "pages");
const files = new Map([["ogive.min.js", bundle], ...readdirSync(pages).map((name) => [name, join(pages, name)])]);

// /POLICY/FILE gives the file under that policy. Scripts name no charset, as on many real servers.
const server = createServer((request, response) => {
  const [, policy, name] = request.url.split(/[/?]/);
  if (!files.has(name)) return response.writeHead(404).end();
  if (POLICIES[policy]) response.setHeader("content-security-policy", POLICIES[policy]);
  response.setHeader("content-type", name.endsWith(".js") ? "text/javascript" : "text/html");
  response.end(readFileSync(files.get(name)));
});

let browser;
before(async () => {
  browser = await launchChromium();
  await once(server.listen(0, "127.0.0.1"), "listening");
});
after(async () => {
  await browser?.close();
  server.close();
});

const address = (policy, run) => `http://127.0.0.1:${server.address().port}/${policy}/index.html?run=${run}`;

for (const [policy, backend] of [
  ["plain", "wasm-simd"],
  ["strict", "js"],
  ["wasm", "wasm-simd"],
]) {
  for (const run of ["page", "worker"]) {
    test(`a ${run} under ${POLICIES[policy] ?? "no policy"} gets the right answers from ${backend}`, async (t) => {
      const page = await openPage(t, browser, address(policy, run));
      assert.deepEqual(await page.evaluate(() => self.outcome), { backend, ...ANSWERS });
    });
  }
}

for (const [policy, hasWorkers] of [
  ["plain", true],
  ["threads", true],
  ["strict", false],
]) {
  const how = hasWorkers ? "in workers" : "without workers";
  test(`two threads under ${POLICIES[policy] ?? "no policy"} fill as one does, ${how}`, async (t) => {
    const page = await openPage(t, browser, address(policy, "none"));
    let workers = 0;
    page.on("worker", () => workers++);
    await page.goto(address(policy, "threads"));
    const expected = { isSameAsOneThread: true, gapsLeft: 0, isProgressComplete: true };
    assert.deepEqual(await page.evaluate(() => self.outcome), expected);
    assert.equal(workers > 0, hasWorkers);
  });
}

test("the script adds one global, and says that a page cannot read a path", async (t) => {
  const page = await openPage(t, browser, address("plain", "none"));
  const added = await page.evaluate(() => {
    const frame = document.documentElement.appendChild(document.createElement("iframe"));
    return Object.keys(self).filter((name) => !(name in frame.contentWindow) && name !== "0");
  });
  // All but `ogive` come from the page's own scripts.
  assert.deepEqual(added.sort(), ["exercise", "exerciseThreads", "ogive", "outcome", "sidedPoints"]);
  await assert.rejects(
    page.evaluate(() => ogive.readCsv("table.csv")),
    /readCsv: .*parseCsv/,
  );
});
