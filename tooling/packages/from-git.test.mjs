// These start from the last commit, not from the working tree.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../build/sources.mjs";
import { testInstalledUmbrella } from "./installed-umbrella.mjs";
import { emptyFolder, projectWith, run } from "./project.mjs";

// In a store of their own, everything that these installs fetch is seen.
const store = emptyFolder();
const env = { npm_config_store_dir: store };

function assertFetchedOnlyBuildTools() {
  const fetched = readdirSync(store, { recursive: true }).filter((file) => /[\\/]index[\\/].*\.json$/.test(file));
  assert.ok(fetched.some((file) => file.includes("tsup@")));
  assert.deepEqual(
    fetched.filter((file) => /duckdb|chdb|playwright|vitest|-ml-|simple-statistics|udsv/.test(file)),
    [],
  );
}

const commit = run(root, "git", ["rev-parse", "HEAD"]).trim();
const clone = join(emptyFolder(), "ogive");
run(root, "git", ["clone", "--quiet", root, clone]);

testInstalledUmbrella("git", projectWith([`git+${pathToFileURL(clone)}#${commit}`], env));

test("git: the install fetches only what a build needs", assertFetchedOnlyBuildTools);

test("npm start works alone in a fresh clone, and leaves it clean", () => {
  assert.match(run(clone, "npm", ["start"], env), /penguins/i);
  assert.equal(run(clone, "git", ["status", "--porcelain"]), "");
  assertFetchedOnlyBuildTools();
});
