// What must hold of an installed `ogive`, however it got there.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../build/sources.mjs";
import { run, tool } from "./project.mjs";

const originalsChecker = join(root, "..", "shared", "originals", "check.mjs");

/** cars.csv quotes nothing, so splitting reads it, with none of our code. */
const cells = (text) => text.split("\n").map((line) => line.split(","));

export function testInstalledUmbrella(how, folder) {
  test(`${how}: brings papaparse and nothing else`, () => {
    const installed = readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."));
    assert.deepEqual(installed, ["ogive", "papaparse"]);
  });

  for (const program of ["by-import.mjs", "by-require.cjs", "entries.mjs"]) {
    test(`${how}: ${program} runs`, () => assert.equal(run(folder, process.execPath, [program]), "done\n"));
  }

  test(`${how}: the types hold under import and require, and refuse a misspelt field`, () => {
    copyFileSync(join(folder, "types.mts"), join(folder, "types.cts"));
    const flags = ["--noEmit", "--strict", "--target", "es2022", "--module", "node16"];
    run(folder, tool("tsc"), [...flags, "types.mts", "types.cts", "types-by-require.cts"]);
  });

  test(`${how}: npx ogive fill fills every gap of cars.csv and changes no other cell`, () => {
    const before = cells(readFileSync(join(folder, "cars.csv"), "utf8"));
    const after = cells(run(folder, "npx", ["--no", "ogive", "fill", "cars.csv"]));
    const isGap = (row, column) => before[row].length > 1 && before[row][column] === "";
    const guesses = after.flatMap((line, row) => line.filter((_, column) => isGap(row, column)));
    assert.equal(guesses.filter((cell) => Number(cell) > 0).length, 14);
    const blankedAgain = after.map((line, row) => line.map((cell, column) => (isGap(row, column) ? "" : cell)));
    assert.deepEqual(blankedAgain, before);
  });

  test(`${how}: --plot draws, with no package but ours`, () => {
    run(folder, "npx", ["--no", "ogive", "describe", "cars.csv", "--plot", "cars.svg"]);
    assert.match(readFileSync(join(folder, "cars.svg"), "utf8"), /<svg[^]*horsepower/);
  });

  const skip = !existsSync(originalsChecker) && !process.env.REQUIRE_REFERENCE_DATA && "no reference data";
  test(`${how}: the drop-ins give the results recorded from the originals`, { skip }, () => {
    const { stdout } = spawnSync(process.execPath, [originalsChecker, folder], { cwd: folder, encoding: "utf8" });
    // Where potprox stops in a local minimum, the recording holds SciPy's optimum instead.
    assert.equal(stdout.trim(), "originals: 258 passed, 0 failed");
  });
}
