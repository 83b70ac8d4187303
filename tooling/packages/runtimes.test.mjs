// The installed umbrella on every runtime that we name. Each comes from its npm package, and is kept for the next run.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../build/sources.mjs";
import { projectWith, run, tarball } from "./project.mjs";

const RUNTIMES = [
  { name: "node", version: "20.16.0", flags: [] },
  { name: "node", version: "22.23.3", flags: [] },
  { name: "node", version: "24.21.0", flags: [] },
  { name: "bun", version: "1.5.0", flags: [] },
  { name: "deno", version: "2.9.6", flags: ["run", "--allow-read"] },
];

function install(name, version) {
  const home = join(root, "node_modules", ".cache", "runtimes", `${name}-${version}`);
  const binary = join(home, "node_modules", ".bin", name);
  if (!existsSync(binary)) {
    mkdirSync(home, { recursive: true });
    writeFileSync(join(home, "package.json"), "{}\n");
    run(home, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", `${name}@${version}`]);
  }
  return binary;
}

const folder = projectWith([tarball("ogive")]);
const filled = run(folder, "npx", ["--no", "ogive", "fill", "cars.csv"]);
const offline = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

for (const { name, version, flags } of RUNTIMES) {
  test(`${name} ${version} runs the main job by import, by require and as the command`, () => {
    const binary = install(name, version);
    assert.ok(run(folder, binary, ["--version"], offline).includes(version));
    for (const program of ["by-import.mjs", "by-require.cjs", "entries.mjs"]) {
      assert.equal(run(folder, binary, [...flags, program], offline), "done\n");
    }
    const command = ["node_modules/ogive/dist/cli/ogive.js", "fill", "cars.csv"];
    const commandFlags = name === "deno" ? [...flags, "--allow-env", "--allow-sys"] : flags;
    assert.equal(run(folder, binary, [...commandFlags, ...command], offline), filled);
  });
}
