import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { buildSync } from "esbuild";
import { launchChromium, launchFirefox, openPage, root, servePlayground } from "./browsers.mjs";

let browser, server, url;
before(async () => {
  [browser, server] = await Promise.all([launchChromium(), servePlayground()]);
  ({ url } = server);
});
after(async () => {
  server?.stop();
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
const summary = (page) => page.locator(".summary").first().innerText();
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}
const inspector = (page) => page.getByRole("complementary");

async function openTab(page, name, heading) {
  await page.getByRole("tab", { name }).click();
  await page.getByRole("heading", { name: heading }).waitFor();
  return page.getByRole("tabpanel");
}

async function download(page, name = "Download CSV") {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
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
  assert.match(await inspector(page).innerText(), /sex\s+(fe)?male guessed\s+>?\d+% chance that this is right/);
  const neighbor = inspector(page)
    .getByRole("button", { name: /Go to line/ })
    .first();
  const line = Number(await neighbor.innerText());
  const place = await inspector(page).getByRole("heading").first().innerText();
  await neighbor.click();
  assert.equal(await selected(page).innerText(), cellsOf(penguins)[line - 1].at(-1));
  await button(page, /Back to line/).click();
  assert.ok((await inspector(page).locator("[aria-live=polite]").innerText()).startsWith(place));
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
  const page = await openPage(t, browser, url);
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
  const page = await openPage(t, browser, url);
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
  assert.match(await inspector(page).innerText(), /Line 344 · island/);
  await page.keyboard.press("n");
  assert.match(await selected(page).getAttribute("aria-label"), /guess/);
  assert.match(await inspector(page).innerText(), /Line 5 · beak_length_mm/);
  for (let presses = 0; presses < 30 && (await focusedRole()) !== "tab"; presses++)
    await page.keyboard.press("Shift+Tab");
  await press(page, "ArrowRight", "ArrowRight");
  await page.getByRole("heading", { name: "What sex is guessed from" }).waitFor();
});

test("it shows which fields matter, a regression and clusters", async (t) => {
  const page = await open(t);
  let panel = await openTab(page, "What matters", "What sex is guessed from");
  assert.match(await panel.getByRole("listitem").first().innerText(), /body_mass_g|beak_depth_mm/);

  panel = await openTab(page, "Regression", "Linear fit of body_mass_g");
  // R: summary(lm(body_mass_g ~ ., penguins))$r.squared
  assert.match(await panel.innerText(), /0\.8752\s+R²/);
  await panel.locator("circle").nth(332).waitFor();
  await panel.getByRole("combobox", { name: "species" }).selectOption("Gentoo");
  await panel.getByRole("rowheader", { name: "species=Adelie" }).waitFor();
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
  const labels = cellsOf((await download(page, "Download with cluster labels")).text).map((cells) => cells.at(-1));
  assert.equal(labels[0], "cluster");
  assert.deepEqual(
    ["0", "1", "2"].map((label) => String(labels.filter((own) => own === label).length)),
    sizes,
  );
});

test("a potential is fitted to the table on screen, with warnings whose advice can be followed", async (t) => {
  const page = await open(t);
  await page.getByRole("tab", { name: "Potential" }).click();
  await page
    .getByRole("alert")
    .getByText(/Several columns hold numbers.*“Distance” and “Energy”/)
    .waitFor();

  // Total energies: a Morse well of depth 4.75 at 0.741 under a level of -20, with a high wall and a third column.
  const energy = (r) => -20 + 4.75 * ((1 - Math.exp(-1.94 * (r - 0.741))) ** 2 - 1) + 0.002 * Math.sin(99 * r);
  const rows = Array.from({ length: 50 }, (_, i) => 0.05 + 0.1 * i).map((r, i) => [r.toFixed(2), energy(r), i % 7]);
  await choose(page, "scan.csv", ["r,energy,steps", ...rows].join("\n"));
  await button(page, "Level at long range: fit").click();
  await page.getByRole("listitem").filter({ hasText: "rules the fit" }).getByRole("button").click();
  await page.getByText(/Left out \d+ points above “Highest energy”/).waitFor();
  await page.getByRole("heading", { name: "Morse fits best" }).waitFor();
  const parameters = await page.getByRole("region", { name: "Its parameters" }).innerText();
  for (const [name, truth] of Object.entries({ d0: 4.75, r0: 0.741, asymptote: -20 })) {
    const [, estimate, error] = parameters.match(new RegExp(`${name}[a-z ]+\\s+(\\S+)\\s+(\\S+)`)).map(Number);
    assert.ok(Math.abs(estimate - truth) < 0.01 && error > 0, parameters);
  }
});

test("markup in names and cells stays text in every view", async (t) => {
  const page = await openPage(t, browser, url);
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
  await page.getByRole("tabpanel").locator(".axis", { hasText: name }).waitFor();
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
  await page.getByText("Reading options", { exact: true }).click();
  await page.getByLabel("Extra gap marker").fill("Dream");
  await page.keyboard.press("Enter");
  // 124 of the penguins are from that island.
  await page
    .locator("#about", { hasText: `penguins.csv · 344 rows · 7 columns · ${penguinGaps + 124} gaps` })
    .waitFor();

  await choose(page, "days.csv", "day,n\n03/04/2024,1\n07/09/2024,5\n11/02/2024,2\n");
  await button(page, "Date order: day first").click();
  await page.getByRole("gridcell", { name: "2024-04-03" }).waitFor();

  await choose(page, "titled.csv", "Sales report\n\nshop,sold\na,1\nb,2\nc,4\nTotal,7\n");
  await page.locator("#about").getByText("titled.csv").waitFor();
  assert.match(await page.locator("#notes").innerText(), /skipped.*Keep totals and notes/is);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a large table draws only the rows in view, and its filling shows progress and can be cancelled", async (t) => {
  const page = await openPage(t, browser, url);
  const cell = (i, j) => ((i + j) % 9 === 0 ? "" : Math.round(1000 * Math.sin(i * (j + 1))));
  const rows = Array.from({ length: 300_000 }, (_, i) => [0, 1, 2, 3, 4, 5].map((j) => cell(i, j)).join(","));
  await choose(page, "large.csv", ["a,b,c,d,e,f", ...rows].join("\n"));
  await page.locator("#about").getByText("large.csv").waitFor();
  await page.locator("progress[aria-label='Filling the gaps'][value]").waitFor();
  await page.getByRole("grid").press("Control+End");
  assert.match(await inspector(page).innerText(), /Line 300,001 · f/);
  const [grid, last] = [await page.getByRole("grid").boundingBox(), await selected(page).boundingBox()];
  assert.ok(last.y > grid.y && last.y + last.height <= grid.y + grid.height, "the last row is in view");
  assert.ok((await page.getByRole("gridcell").count()) < 500);

  await button(page, "Cancel").click();
  await button(page, "Start again").waitFor();
  assert.ok(await button(page, "Download CSV").isDisabled());
  await page.getByRole("grid").press("Control+Home");
  await press(page, "Enter", "7", "Enter");
  await page.getByRole("gridcell", { name: "7, changed" }).waitFor();
  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Cars").click();
  await page.getByText("Filled 14 gaps.").waitFor();
});

test("the test hides known cells and scores the guesses for them", async (t) => {
  const page = await open(t);
  await page.getByLabel(/Test: hide/).check();
  const score = await page.getByText(/labels are right/).innerText();
  const [right, labels, within, numbers] = score.match(/\d+/g).map(Number);
  assert.ok(right / labels > 0.6 && right <= labels && within / numbers > 0.7, score);
});

test("on a phone no view is too wide, and a tapped cell is in sight with its explanation", async (t) => {
  const page = await open(t, { viewport: { width: 390, height: 740 } });
  const views = [
    ["What matters", /guessed from/],
    ["Regression", /fit of/],
    ["Clusters", /k-means/],
    ["Check", /Rules/],
    ["Fill gaps", /^Line/],
  ];
  for (const [tab, heading] of views) {
    await openTab(page, tab, heading);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390, tab);
  }
  await selected(page).click();
  for (const part of [selected(page), button(page, "Accept")]) {
    const { y, height } = await part.boundingBox();
    assert.ok(y >= 0 && y + height <= 740, `${y}`);
  }
  await button(page, "Hydrogen ion").click();
  await button(page, "Level at long range: fit").click();
  await page.getByRole("heading", { name: /fits best/ }).waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});

/** Decides the four guesses for numbers on line 5 by keyboard: accepted, rejected, changed, and rejected but undone. */
async function decideSome(page) {
  await page.getByRole("grid").press("Control+Home");
  await press(page, "n", "a", "n", "r", "n", "Enter");
  await page.keyboard.type("long\n");
  assert.match(
    await inspector(page).locator(".refusal:visible").innerText(),
    /“long” does not fit: flipper_length_mm holds numbers/,
  );
  await page.getByLabel("Your own value").fill("222");
  await page.keyboard.press("Enter");
  await page.getByRole("gridcell", { name: "222, changed" }).waitFor();
  await press(page, "n", "r", "z");
  assert.equal(await summary(page), `Filled ${penguinGaps - 1} gaps. 1 accepted · 1 changed · 1 rejected`);
}

const DECIDED_LINE = /^Adelie,Torgersen,[\d.]+,,222,\d+,(fe)?male$/;

test("guesses are accepted, rejected, changed and held back, and the downloads follow", async (t) => {
  const page = await open(t);
  await decideSome(page);
  assert.match(cellsOf((await download(page)).text)[4].join(), DECIDED_LINE);

  await page.getByLabel("Least confidence").fill("90");
  const [titles, ...entries] = cellsOf((await download(page, "List of guesses")).text);
  const guesses = entries.map((cells) => Object.fromEntries(titles.map((title, j) => [title, cells[j]])));
  assert.deepEqual(
    guesses.slice(0, 4).map(({ decision }) => decision),
    ["accepted", "rejected", "changed", "guessed"],
  );
  const written = cellsOf((await download(page)).text);
  const labels = guesses.filter(({ field }) => field === "sex");
  assert.equal(new Set(labels.map(({ decision }) => decision)).size, 2);
  for (const { line, value, confidence } of labels) assert.equal(written[line - 1][6], confidence < 0.9 ? "" : value);
});

test("opening another file warns of edits that have not been downloaded", async (t) => {
  const page = await open(t);
  const warnings = [];
  page.on("dialog", (dialog) => dialog.dismiss(warnings.push(dialog.message())));
  await button(page, "Reject").click();
  await button(page, "Cars").click();
  assert.match(warnings.join(), /edits to penguins\.csv have not been downloaded/);
  assert.equal((await download(page)).name, "penguins-filled.csv");
  await button(page, "Cars").click();
  await page.getByText("Filled 14 gaps.").waitFor();
  assert.equal(warnings.length, 1);
});

test("a header sets its column's type or leaves it alone, by keyboard, and decisions outlast that", async (t) => {
  const page = await open(t);
  await page.getByRole("grid").press("Control+Home");
  await press(page, "n", "r", "Control+Home", "ArrowUp", "End", "Enter", "End", "Tab", "Enter");
  await page.getByText("Filled 7 gaps.").waitFor();
  await press(page, "ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown");
  assert.match(await inspector(page).innerText(), /stays a gap, because this column is left alone/);
  assert.match(cellsOf((await download(page)).text)[4].join(), /^Adelie,Torgersen,,[\d.]+,\d+,\d+,$/);

  await page.getByRole("columnheader", { name: "body_mass_g" }).click();
  await page.getByLabel("Type", { exact: true }).selectOption("category");
  await button(page, "Apply").click();
  await page.getByRole("gridcell", { name: /guess/ }).first().waitFor();
  await page.getByRole("columnheader", { name: /body_mass_g category/ }).waitFor();
  await page.getByText("Filled 7 gaps.").waitFor();
  await page.locator(".filled[data-column='5']").click();
  assert.match(await inspector(page).innerText(), /chance that this is right/);
});

test("a stray word stops the fill with a choice, and a postcode among numbers is no stray", async (t) => {
  const page = await openPage(t, browser, url);
  const rows = Array.from({ length: 60 }, (_, i) => [i === 9 ? "M7A 1A1" : 10001 + (i % 4), i === 7 ? "lost" : i % 13]);
  await choose(page, "post.csv", ["postcode,age", ...rows].join("\n"));
  assert.match(await page.getByRole("alert").innerText(), /line 9 has "lost"/);
  assert.equal(await page.getByRole("row", { name: /lost/ }).getByRole("rowheader").innerText(), "9");
  await button(page, "Make “lost” a gap in age").click();
  await page.getByText("Filled 1 gap.").waitFor();
  const { text } = await download(page);
  assert.ok(text.includes("M7A 1A1") && !text.includes("lost"));
});

test("it draws a series, names a rule, steps through suspects, and distrusts a field that is noise", async (t) => {
  const page = await openPage(t, browser, url);
  const rows = Array.from({ length: 300 }, (_, i) => {
    const [heat, a, b] = [10 + 6 * Math.sin(i / 3.82) + 0.3 * Math.sin(i * i), (i * 7) % 23, (i * i) % 17];
    const time = new Date(Date.UTC(2024, 0, 1, i)).toISOString();
    const reading = i > 40 && i < 46 ? "" : (i === 100 ? 100 * heat : heat).toFixed(1);
    return [time, reading, a, b, i === 60 ? "" : a + b, Math.floor(((Math.sin(i ** 3) + 1) * 1e6) % 997)];
  });
  await choose(page, "hours.csv", ["time,heat,a,b,total,noise", ...rows].join("\n"));
  await page.getByText(/own rules: “total = a \+ b” \(1 gap\)/).waitFor();
  await page.getByRole("img", { name: "heat over time, with its fills" }).waitFor();
  assert.equal(await page.locator("line.interval").count(), 5);
  await button(page, "Previous guess").click();
  assert.match(await inspector(page).innerText(), /By the table's own rule: total = a \+ b/);

  const panel = await openTab(page, "Check", "Rules that the table follows");
  await panel.getByRole("rowheader", { name: "total = a + b" }).waitFor();
  await button(page, "Next suspect").click();
  await button(page, "Previous suspect").click();
  assert.match(await inspector(page).innerText(), /Line 102 · heat[^]*100 times too large/);
  assert.match((await download(page, "Download the report")).text, /^<!doctype html>[^]*100 times too large/i);

  await openTab(page, "What matters", /guessed from/);
  await page.getByLabel("Field to guess").selectOption("noise");
  await page.getByText("no better than a blind guess").waitFor();
  assert.equal(await page.getByRole("tabpanel").locator(".bar").count(), 0);
});

test("the time, the groups and the longest gap are set by keyboard, and a gap that is too long says so", async (t) => {
  const page = await openPage(t, browser, url);
  // Plant a grows by 2 a week, so by hand its week 2 is 12. Its weeks 6 and 7 are a run of two gaps.
  const rows = ["a,1,10", "b,1,50", "a,2,", "b,2,41", "a,5,18", "b,5,77", "a,6,", "a,7,", "a,8,24"];
  await choose(page, "plants.csv", ["plant,w,cm", ...rows].join("\n"));
  await page.getByText("Filled 3 gaps.").waitFor();
  await page.getByText("Time series").press("Enter");
  await press(page, "Tab", "w", "Tab");
  await page.getByLabel("plant", { exact: true }).check();
  await page.getByLabel("Longest gap").pressSequentially("1\n");
  await page.getByText("Took the table as a series in order of w, one for each plant.").waitFor();
  await page.getByText("“Longest gap” refused 2 guesses.").waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.innerText), "Fill again");
  assert.equal((await download(page)).text, ["plant,w,cm", ...rows.with(2, "a,2,12")].join("\n"));
  await page.getByRole("gridcell", { name: "gap" }).first().click();
  assert.match(await inspector(page).innerText(), /Line 8 · cm[^]*longer than your limit of 1\./);

  await page.getByLabel("Time", { exact: true }).selectOption("none: it is no series");
  await button(page, "Fill again").click();
  await page.getByText(/“Longest gap” had no effect/).waitFor();
  await button(page, "Reset").click();
  await page.getByText(/had no effect/).waitFor({ state: "detached" });
  assert.equal(await page.getByLabel("Longest gap").inputValue(), "");
});

test("a caution is shown above the table and at its cell, and can hold the guess back", async (t) => {
  const page = await openPage(t, browser, url);
  const rows = Array.from({ length: 120 }, (_, i) => (i * 37) % 101).map((x, i) => [x, 3 * x + ((i * i) % 23)]);
  await choose(page, "far.csv", ["x,y", ...rows, "50,", "9000,"].join("\n"));
  await page.getByText("1 guess at y, from a number far beyond the others").waitFor();
  await page.getByRole("grid").press("Control+End");
  assert.match(await selected(page).getAttribute("aria-label"), /an unsure guess/);
  assert.match(await inspector(page).locator("[aria-live=polite]").innerText(), /Caution: this row has a number far/);
  await page.getByLabel("Hold back unsure guesses").check();
  assert.equal(await summary(page), "Filled 1 gap. 1 held back");
  assert.match((await download(page)).text, /\n50,1\d\d\n9000,$/);
});

test("a workbook's chosen sheet is filled, and the others come back as they were", async (t) => {
  const entryPoints = [join(root, "packages", "workbook", "test", "made.ts")];
  const [{ text }] = buildSync({ entryPoints, format: "esm", write: false }).outputFiles;
  const { sheetXml, unzip, workbookParts, zip } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const parts = workbookParts({
    Shops: sheetXml([
      ["shop", "staff"],
      ["north", 3],
      ["south", 5],
    ]),
    Fruit: sheetXml([
      ["size", "fruit"],
      [2, "cherry"],
      [3, "cherry"],
      [20, "melon"],
      [21, "melon"],
      [22, null],
    ]),
  });
  const page = await openPage(t, browser, url);
  await choose(page, "book.xlsx", zip(parts));
  await page.getByLabel("Sheet", { exact: true }).selectOption("Fruit");
  await page.getByText("Filled 1 gap.").waitFor();
  const { name, bytes } = await download(page, "Download workbook");
  assert.equal(name, "book-filled.xlsx");
  assert.match(unzip(bytes)["xl/sheet1.xml"], /<c r="B6"[^>]*>(<[^>]+>)*melon</);
  assert.equal(unzip(bytes)["xl/sheet0.xml"], parts["xl/sheet0.xml"]);
});

test("in Firefox a table is filled, decided and downloaded", { timeout: 120_000 }, async (t) => {
  const firefox = await launchFirefox();
  const downloadPath = mkdtempSync(join(tmpdir(), "ogive-"));
  t.after(() => firefox.close().finally(() => rmSync(downloadPath, { recursive: true })));
  const context = await firefox.createBrowserContext({ downloadBehavior: { policy: "allow", downloadPath } });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const see = (text) => page.waitForSelector(`::-p-text(${text})`);
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(url);
  await see(`Filled ${penguinGaps} gaps.`);

  await page.click("[role=gridcell][data-position='3'][data-column='3']");
  await press(page, "r", "n", "Enter", "2", "2", "2", "Enter");
  await see("1 changed · 1 rejected");
  await page.click("::-p-text(Download CSV)");
  const path = join(downloadPath, "penguins-filled.csv");
  const written = () => (existsSync(path) ? cellsOf(readFileSync(path, "utf8")) : []);
  while (written().length < cellsOf(penguins).length) await pause(50, undefined, { signal: t.signal });
  assert.match(written()[4].join(), DECIDED_LINE);

  await page.click("::-p-text(Regression)");
  await see("0.8752");
  assert.deepEqual(faults, []);
});
