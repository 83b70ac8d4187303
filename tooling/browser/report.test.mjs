// The page that the built command writes, opened from a file.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium, openPage, root } from "./browsers.mjs";

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
let browser;
before(async () => (browser = await launchChromium()));
after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

function report(table, name) {
  const output = join(folder, name);
  execFileSync(process.execPath, [join(root, "packages/ogive/dist/cli/ogive.js"), "report", table, "-o", output, "-q"]);
  return pathToFileURL(output).href;
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

test("draws the penguins on a desk, on a phone and on paper, from one file", async (t) => {
  const page = await openPage(t, browser, report(join(root, "datasets/penguins.csv"), "penguins.html"));
  assert.equal(await page.locator("h1").innerText(), "penguins.csv");
  assert.equal(await page.locator("article").count(), 7);
  assert.match(await page.locator("#filling").innerText(), /species\s+0\s+well/);
  assert.ok((await page.locator(".strip rect.gap").first().boundingBox()).width > 1);
  assert.equal(await page.evaluate(() => performance.getEntriesByType("resource").length), 0);

  const pageCount = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;
  assert.ok(pageCount >= 2 && pageCount <= 3, `${pageCount} pages`);
  await page.setViewportSize({ width: 375, height: 700 });
  assert.equal(await overflow(page), 0);
});

test("names and cells with markup stay text, and long ones stay on the paper", async (t) => {
  const [name, cell] = ['"><img src=x onerror=alert(1)>', "</td><script>alert(1)</script>"];
  const rows = Array.from({ length: 90 }, (_, i) => ({
    [name]: i % 3 ? cell : "<b>&amp;",
    ["W".repeat(500)]: i % 3 ? i : null,
    "</style>": i % 3 ? "\u202eab" : "x".repeat(500),
  }));
  const table = join(folder, "<i>&.json");
  writeFileSync(table, JSON.stringify(rows));
  const page = await openPage(t, browser, report(table, "markup.html"), { viewport: { width: 690, height: 900 } });
  assert.equal(await page.locator("script, img, body style").count(), 0);
  assert.equal(await page.locator("h1").innerText(), "<i>&.json");
  const card = await page.locator("article").first().textContent();
  for (const text of [name, cell, "<b>&amp;"]) assert.ok(card.includes(text), text);
  await page.emulateMedia({ media: "print" });
  assert.equal(await overflow(page), 0);
});
