// The longest task on the playground's main thread in each action on 100,000 rows, from Chromium's trace.
// With --full: also the tabs that check the table and fit models to it.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";

// By its address, so that it is not bundled and still knows its own folder.
const { launchChromium, servePlayground } = await import(new URL("../tooling/browser/browsers.mjs", import.meta.url));

const ROWS = 100_000;
const isFull = process.argv.includes("--full");
const random = createRandom(1);
const orGap = (share, cell) => (random() < share ? "" : cell);

const TABLES = {
  "orders.csv": {
    header: "id,size,price,kind,note,doubled,shelf",
    row(i) {
      const size = Math.floor(random() * 1000);
      const price = (0.3 * size + 9 * randomNormal(random)).toFixed(1);
      const kind = ["oak", "elm", "ash"][Math.floor((size + 200 * random()) / 400)];
      const note = `note ${Math.floor(random() * 10_000)}`;
      const ruled = [orGap(0.7, 2 * size), orGap(0.4, `shelf ${(size * size) % 41}`)];
      return [`id${i}`, size, orGap(0.2, price), orGap(0.25, kind), note, ...ruled];
    },
  },
  // Newest first, so that drawing a stretch of it takes a sort.
  "series.csv": {
    header: "time,heat",
    row(i) {
      const heat = 10 + 6 * Math.sin((Math.PI * i) / 12) + 5 * Math.sin(i / 200) + 0.3 * randomNormal(random);
      return [new Date(Date.UTC(2024, 0, 1, -i)).toISOString(), orGap(0.1, heat.toFixed(1))];
    },
  },
};

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const [browser, server] = await Promise.all([launchChromium(), servePlayground()]);
const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
page.setDefaultTimeout(180_000);
page.on("dialog", (dialog) => dialog.accept());

const button = (name) => page.getByRole("button", { name });
const see = (text) => page.getByText(text).first().waitFor();
const painted = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
const grid = page.getByRole("grid");

async function press(...keys) {
  await grid.focus();
  for (const key of keys) {
    await page.keyboard.press(key);
    await painted();
  }
}

async function download(name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
  return readFileSync(await file.path(), "utf8")
    .trim()
    .split("\n");
}

/** A task's time on the processor is below its time on the clock when other threads have taken turns with it. */
async function measure(action, act) {
  await browser.startTracing(page, { categories: ["toplevel"] });
  const start = performance.now();
  await act();
  await painted();
  const seconds = (performance.now() - start) / 1000;
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const main = new Set(traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = traceEvents.filter((event) => event.name.endsWith("RunTask") && main.has(threadOf(event)));
  assert.ok(tasks.length > 0, "The trace has no task of the page.");
  const longest = (key) => (tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000).toFixed(0);
  const [clock, processor] = ["dur", "tdur"].map((key) => `${longest(key)} ms`.padStart(12));
  console.log(action.padEnd(30), clock, processor, `${seconds.toFixed(1)} s`.padStart(12));
}

async function tryTable(name, { header, row }) {
  const rows = Array.from({ length: ROWS }, (_, i) => row(i));
  const gaps = rows.flat().filter((cell) => cell === "").length;
  writeFileSync(join(folder, name), [header, ...rows].join("\n"));
  const titles = ["Longest task", "On processor", "Whole action"];
  console.log(`\n${`${name}, ${gaps} gaps`.padEnd(30)}`, ...titles);

  await measure("Open", async () => {
    await page.locator("#file").setInputFiles(join(folder, name));
    await page.locator("#about", { hasText: name }).waitFor();
  });
  await page.locator("progress[value]").waitFor();
  await measure("Cancel", () => button("Cancel").click());
  await measure("Receive the guesses", async () => {
    await button("Start again").click();
    await see(`Filled ${gaps.toLocaleString("en")} gaps.`);
  });
  await measure("Scroll", async () => {
    await grid.hover();
    for (let turn = 0; turn < 10; turn++) await page.mouse.wheel(0, 90_000).then(painted);
    await press("Control+End", "PageUp", "Control+Home");
  });
  await measure("Accept, reject and type", async () => {
    await press("n", "a", "n", "r", "n", "Enter");
    await page.keyboard.type("7\n");
    await see("1 accepted · 1 changed · 1 rejected");
  });
  await measure("Undo and redo", () => press("z", "z", "y", "y"));
  await measure("Threshold and filter", async () => {
    for (const percent of ["95", "60", "0"]) await page.getByLabel("Least confidence").fill(percent).then(painted);
    for (const label of ["Hold back unsure", "Only rows"]) await page.getByLabel(label).click({ clickCount: 2 });
  });
  await measure("Accept a column, and undo", async () => {
    await grid.getByRole("columnheader", { name: /doubled|heat/ }).click();
    for (const label of ["Accept the rest", "Undo", "Redo"]) await button(label).click().then(painted);
  });
  await measure("Download", async () => {
    const cells = (await download("Download CSV")).flatMap((line) => line.split(","));
    assert.equal(cells.filter((cell) => cell === "").length, 1, "Only the rejected guess leaves a gap.");
    assert.equal((await download("List of guesses")).length, gaps + 1);
  });
  const tabs = { Check: /Rules that/, "What matters": /guessed from/, Regression: /fit of/, Clusters: /k-means/ };
  for (const [tab, heading] of isFull ? Object.entries(tabs) : []) {
    await measure(tab, async () => {
      await page.getByRole("tab", { name: tab }).click();
      await page.getByRole("heading", { name: heading }).waitFor();
      await painted();
    });
  }
  await page.getByRole("tab", { name: "Fill gaps" }).click();
}

try {
  await page.goto(server.url);
  await see(/^Filled/);
  for (const [name, table] of Object.entries(TABLES)) await tryTable(name, table);
} finally {
  server.stop();
  await browser.close();
}
