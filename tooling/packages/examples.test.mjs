// Runs examples/ against the installed tarball.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../browser/browsers.mjs";
import { root } from "../build/sources.mjs";
import { projectWith, run, tarball, tool } from "./project.mjs";

const folder = projectWith([tarball("ogive")]);
for (const name of ["examples", "datasets"]) cpSync(join(root, name), join(folder, name), { recursive: true });
cpSync(join(folder, "node_modules", "ogive"), join(folder, "packages", "ogive"), { recursive: true });

const example = (file, ...args) => run(folder, process.execPath, [join("examples", file), ...args]);

const PRINTS = {
  "clusters.mjs": /k-means[^]*class_2[^]*Ward linkage[^]*class_2/,
  "drop-ins.cjs": /^Median 173,[^]*At 1\.0: /,
  "fill-gaps.mjs": /ford pinto: about \d+ hp[^]*is from (Japan|Europe|USA) \(\d+% sure\)/,
  "potentials.mjs": /^Morse: R² = 1\.0+\n(\w+: R² = .*\n){4}$/,
  // R: lm(miles_per_gallon ~ weight_in_lbs + origin), and t.test(body_mass_g ~ sex).
  "regression.mjs": /weight_in_lbs: -0\.00702 [^]*does 28\.5 miles/,
  "statistics.mjs": /t = 8\.55, p = 4\.8e-16/,
};

for (const file of readdirSync(join(root, "examples", "node"))) {
  test(`node/${file}`, () => assert.match(example(`node/${file}`), PRINTS[file]));
}

const reference = join(root, "..", "shared", "data", "guess");
const hasReference = existsSync(reference) || process.env.REQUIRE_REFERENCE_DATA;
// The floors only catch a broken example. `npm run accuracy` measures the method.
const TABLES = [
  { name: "sonar", floor: 75, files: [] },
  { name: "letters", floor: 95, files: [] },
  { name: "mushroom", floor: 99, files: [] },
  { name: "wilt", floor: 75, files: ["wilt-training.csv", "wilt-testing.csv"] },
  { name: "eeg", floor: 95, files: ["eeg-eye-state.csv"] },
];

for (const { name, floor, files } of TABLES) {
  test(`tables/${name}.mjs`, { skip: files.length > 0 && !hasReference && "no reference data" }, () => {
    const printed = example(`tables/${name}.mjs`, ...files.map((file) => join(reference, file)));
    assert.ok(Number(/\(([\d.]+)%\)/.exec(printed)[1]) >= floor, printed);
  });
}

async function textOnPage(file, selector) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, "examples", file)).href);
    return await page.textContent(selector);
  } finally {
    await browser.close();
  }
}

test("script-tag/index.html", async () => {
  assert.match(await textOnPage("script-tag/index.html", "#output"), /robin,2,feathers,\w+\r?\nfox,4,fur/);
});

test("bundler/index.html", async () => {
  run(folder, tool("esbuild"), ["examples/bundler/main.js", "--bundle", "--minify", "--outdir=examples/bundler/dist"]);
  assert.match(await textOnPage("bundler/index.html", "output"), /^About 1\d{3} a month, and likely -?\d+ to \d+/);
});
