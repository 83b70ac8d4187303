import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { launchChromium, openPage, root } from "./chromium.mjs";

let browser, server, url;
before(async () => {
  browser = await launchChromium();
  server = spawn(process.execPath, [join(root, "examples", "playground", "serve.mjs"), "0"]);
  [url] = String(await once(server.stdout, "data")).match(/http:\S+/);
});
after(async () => {
  server?.kill();
  await browser?.close();
});

const penguins = readFileSync(join(root, "datasets", "penguins.csv"), "utf8");
const cellsOf = (text) =>
  text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
const penguinGaps = cellsOf(penguins)
  .flat()
  .filter((cell) => cell === "").length;

/** Opens the playground, and waits until it has filled its first sample. */
async function open(t, options) {
  const page = await openPage(t, browser, url, options);
  await page.getByText(`Filled ${penguinGaps} gaps.`).waitFor();
  return page;
}

const choose = (page, name, content) =>
  page.locator("#file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
const button = (page, name) => page.getByRole("button", { name });
const selected = (page) => page.getByRole("gridcell", { selected: true });
const inspector = (page) => page.getByRole("complementary");

async function openTab(page, name, heading) {
  await page.getByRole("tab", { name }).click();
  await page.getByRole("heading", { name: heading }).waitFor();
  return page.getByRole("tabpanel");
}

async function download(page) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Download CSV").click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), text: bytes.toString(), bytes };
}

test("the server listens on loopback, and serves only the playground's files", async () => {
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.match((await fetch(url)).headers.get("content-security-policy"), /default-src 'self'/);
  for (const path of ["package.json", "serve.mjs", "datasets/"]) assert.equal((await fetch(url + path)).status, 404);
});

test("a filled cell shows its confidence and the rows behind it", async (t) => {
  const page = await open(t);
  await page.locator(".filled:not(.unsure)", { hasText: /male/ }).first().click();
  assert.match(await inspector(page).innerText(), /sex\s+(fe)?male\s+>?\d+% chance that this is right/);
  const neighbor = inspector(page)
    .getByRole("button", { name: /Go to row/ })
    .first();
  const row = Number(await neighbor.innerText());
  await neighbor.click();
  assert.equal(await selected(page).innerText(), cellsOf(penguins)[row].at(-1));
  await page.locator("[role=grid]").press("Control+Home");
  await page.locator(".filled[data-type=number]").first().click();
  assert.match(await inspector(page).innerText(), /[\d.]+ to [\d.]+ holds the true value 9 times in 10/);
});

test("the download has every gap filled and no other cell changed", async (t) => {
  const { name, text } = await download(await open(t));
  const [before, now] = [cellsOf(penguins).flat(), cellsOf(text).flat()];
  assert.equal(name, "penguins-filled.csv");
  assert.ok(!now.includes(""));
  assert.deepEqual(
    now.map((cell, i) => (before[i] === "" ? "" : cell)),
    before,
  );
});

test("a dropped file is read, and comes back with its own separator and decimal mark", async (t) => {
  const page = await open(t);
  const content = "code;size;fruit\n007;2,50;cherry\n008;2,25;cherry\n009;20,5;melon\n010;21;melon\n011;2,4;\n";
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "fruit.csv"));
    return transfer;
  }, content);
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await page.getByText("Filled 1 gap.").waitFor();
  assert.equal((await download(page)).text, content.replace(/;\n$/, ";cherry\n"));
});

test("the download keeps a report's encoding, title, dates and total", async (t) => {
  const page = await open(t);
  const lines = ["Bericht", "", "Ort;Tag;Zahl", "Köln;31.01.2024;1", "Köln;31.01.2024;2", ";;3", "Summe;;6", ""];
  await choose(page, "bericht.csv", Buffer.from(lines.join("\r\n"), "latin1"));
  await page.getByText("Filled 2 gaps.").waitFor();
  assert.equal((await download(page)).bytes.toString("latin1"), lines.with(5, "Köln;31.01.2024;3").join("\r\n"));
});

test("the keyboard alone reaches the table, the guesses and the tabs", async (t) => {
  const page = await open(t);
  const focusedRole = () => page.evaluate(() => document.activeElement.role);
  for (let presses = 0; presses < 30 && (await focusedRole()) !== "grid"; presses++) await page.keyboard.press("Tab");
  for (const key of ["Control+End", "ArrowUp", "Home", "ArrowRight"]) await page.keyboard.press(key);
  assert.match(await inspector(page).innerText(), /Row 343 · island/);
  await page.keyboard.press("n");
  assert.match(await selected(page).getAttribute("aria-label"), /guess/);
  assert.match(await inspector(page).innerText(), /Row 4 · beak_length_mm/);
  for (let presses = 0; presses < 30 && (await focusedRole()) !== "tab"; presses++)
    await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("ArrowRight");
  await page.getByRole("heading", { name: "What sex is guessed from" }).waitFor();
});

test("it shows which fields matter, a regression, clusters and a potential", async (t) => {
  const page = await open(t);
  let panel = await openTab(page, "What matters", "What sex is guessed from");
  assert.match(await panel.getByRole("listitem").first().innerText(), /body_mass_g|beak_depth_mm/);

  panel = await openTab(page, "Regression", "Linear fit of body_mass_g");
  // R: summary(lm(body_mass_g ~ ., penguins))$r.squared
  assert.match(await panel.innerText(), /0\.8752\s+R²/);
  await panel.locator("circle").nth(332).waitFor();
  await panel.getByLabel("Target").selectOption("sex");
  await page.getByRole("heading", { name: "Logistic fit of sex" }).waitFor();

  panel = await openTab(page, "Clusters", /clusters by k-means/);
  await panel.getByLabel("Clusters", { exact: true }).selectOption("3");
  await page.getByRole("heading", { name: "3 clusters by k-means" }).waitFor();
  const sizes = await panel.getByRole("row", { name: /^Rows/ }).getByRole("cell").allInnerTexts();
  // R: kmeans(scale(na.omit(penguins[3:6])), 3, nstart = 100)$size
  assert.deepEqual(
    sizes.map(Number).sort((a, b) => a - b),
    [87, 123, 132],
  );

  panel = await openTab(page, "Potential", "Morse fits best");
  const [, d0, r0] = (await panel.getByRole("row", { name: /Morse/ }).innerText()).match(/d0 ([\d.]+), r0 ([\d.]+)/);
  // The example is a Morse curve with these parameters, and noise of under 1% of its depth.
  assert.ok(Math.abs(d0 / 4.75 - 1) < 0.01 && Math.abs(r0 / 0.741 - 1) < 0.01, `${d0} ${r0}`);
});

test("markup in names and cells stays text in every view", async (t) => {
  const page = await open(t);
  const [name, label] = ["<i id=leak>x</i>", "<img id=leak src=icon.svg>"];
  const rows = Array.from(
    { length: 30 },
    (_, i) => `${i % 11},${(i * i) % 17},${i === 3 ? "" : i % 11 < 6 ? label : "b"}`,
  );
  await choose(page, `${label}.csv`, [`${name},__proto__,kind`, ...rows].join("\n"));
  await page.getByText("Filled 1 gap.").waitFor();
  assert.equal(await selected(page).innerText(), label);
  for (const [tab, heading] of [
    ["What matters", /guessed from/],
    ["Regression", /Linear fit/],
    ["Clusters", /k-means/],
  ]) {
    assert.ok((await (await openTab(page, tab, heading)).innerText()).includes(name), tab);
  }
  await page.getByRole("tabpanel").locator("svg text", { hasText: name }).waitFor();
  assert.equal(await page.locator("#leak").count(), 0);
});

test("the reader's errors and notes are in plain words, and the page works on after one", async (t) => {
  const page = await open(t);
  await choose(page, "broken.csv", 'a,b\n1,2\n3,"open\n5,6\n');
  const problem = await page.getByRole("alert").innerText();
  assert.match(problem, /^broken\.csv could not be read\..*line 3/i);
  assert.doesNotMatch(problem, /parseCsv|Error/);
  await button(page, "Next guess").click();
  assert.match(await inspector(page).innerText(), /The rows behind it/);

  await choose(page, "days.csv", "day,n\n03/04/2024,1\n07/09/2024,5\n11/02/2024,2\n");
  await page.getByRole("alert").getByText("“Date order: day first”").waitFor();
  await page.getByLabel("Date order").selectOption("day first");
  await page.getByRole("gridcell", { name: "2024-04-03" }).waitFor();

  await choose(page, "titled.csv", "Sales report\n\nshop,sold\na,1\nb,2\nc,4\nTotal,7\n");
  await page.locator("#about").getByText("titled.csv").waitFor();
  assert.match(await page.locator("#notes").innerText(), /skipped.*the reading option “Keep totals and notes”/is);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a large table draws only the rows in view, and its filling shows progress and can be cancelled", async (t) => {
  const page = await open(t);
  const cell = (i, j) => ((i + j) % 9 === 0 ? "" : Math.round(1000 * Math.sin(i * (j + 1))));
  const rows = Array.from({ length: 300_000 }, (_, i) => [0, 1, 2, 3, 4, 5].map((j) => cell(i, j)).join(","));
  await choose(page, "large.csv", ["a,b,c,d,e,f", ...rows].join("\n"));
  await page.locator("progress[aria-label='Filling the gaps'][value]").waitFor();
  await page.getByRole("grid").press("Control+End");
  assert.match(await inspector(page).innerText(), /Row 300,000 · f/);
  const [grid, last] = [await page.getByRole("grid").boundingBox(), await selected(page).boundingBox()];
  assert.ok(last.y > grid.y && last.y + last.height <= grid.y + grid.height, "the last row is in view");
  assert.ok((await page.getByRole("gridcell").count()) < 500);

  await button(page, "Cancel").click();
  await button(page, "Start again").waitFor();
  assert.ok(await button(page, "Download CSV").isDisabled());
  await button(page, "Cars").click();
  await page.getByText("Filled 14 gaps.").waitFor();
});

test("the test hides known cells and scores the guesses for them", async (t) => {
  const page = await open(t);
  await page.getByLabel(/Test: hide/).check();
  const summary = await page.getByText(/labels are right/).innerText();
  const [right, labels, within, numbers] = summary.match(/\d+/g).map(Number);
  assert.ok(right / labels > 0.6 && right <= labels && within / numbers > 0.7, summary);
});

test("no view is wider than a phone", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 740 } });
  const views = [
    ["What matters", /guessed from/],
    ["Regression", /fit of/],
    ["Clusters", /k-means/],
    ["Potential", /best$/],
    ["Fill gaps", /^Row/],
  ];
  for (const [tab, heading] of views) {
    await openTab(page, tab, heading);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, tab);
  }
});
