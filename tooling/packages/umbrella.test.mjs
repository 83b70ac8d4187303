import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { readManifest } from "../build/sources.mjs";
import { testInstalledUmbrella } from "./installed-umbrella.mjs";
import { projectWith, run, tarball } from "./project.mjs";

const folder = projectWith([tarball("ogive")]);
const installed = join(folder, "node_modules", "ogive");
const read = (file) => readFileSync(join(installed, file), "utf8");

testInstalledUmbrella("tarball", folder);

test("the command prints the package's version", () => {
  assert.equal(run(folder, "npx", ["--no", "--", "ogive", "--version"]).trim(), readManifest(installed).version);
});

test("the script defines one global, even on a page with an AMD loader", () => {
  const define = Object.assign(() => assert.fail("the script called define()"), { amd: {} });
  const page = { define, atob, TextDecoder, TextEncoder };
  const before = Object.keys(page);
  runInNewContext(read(readManifest(installed).unpkg), page);
  assert.deepEqual(
    Object.keys(page).filter((name) => !before.includes(name)),
    ["ogive"],
  );
  assert.equal(page.ogive.backend(), "wasm-simd");
  assert.equal(page.ogive.parseCsv("a,b\n1,2\n").rows[0].b, 2);
  assert.equal(page.ogive.ss.standard_deviation([2, 4, 4, 4, 5, 5, 7, 9]), 2);
});

test("the script of statistics works alone, and adds to the global of an earlier script", () => {
  const [alone, after] = [{}, { ogive: { earlier: true } }];
  for (const page of [alone, after]) runInNewContext(read("dist/ogive.stats.min.js"), page);
  assert.deepEqual(Object.keys(alone), ["ogive"]);
  assert.deepEqual([alone.ogive.median([5, 1, 3]), alone.ogive.Guesser], [3, undefined]);
  assert.deepEqual([after.ogive.adjustPValues([0.25, 1])[0], after.ogive.earlier], [0.5, true]);
});

test("the scripts are ASCII, so that they read the same in any page's encoding", () => {
  for (const file of ["ogive.min.js", "ogive.stats.min.js"]) {
    assert.equal(read(`dist/${file}`).match(/.{0,20}\P{ASCII}/u)?.[0], undefined, file);
  }
});

test("the script runs the main job, and its workers start from its own text", () => {
  const script = JSON.stringify(join(installed, readManifest(installed).unpkg));
  const code = `vm.runInThisContext(fs.readFileSync(${script}, "utf8")); require("./main-job.cjs")(ogive);`;
  assert.equal(run(folder, process.execPath, ["-e", code]), "done\n");
});

test("the bundles carry the licences of what they hold", () => {
  assert.match(read("dist/ogive.min.js.LICENSES.txt"), /^papaparse .*\n\n[^]*Permission/m);
  for (const name of ["commander", "@observablehq/plot", "d3-array"]) {
    assert.match(read("dist/cli/LICENSES.txt"), new RegExp(`^${name} \\d.*\n\n.*(Copyright|License)`, "m"));
  }
});
