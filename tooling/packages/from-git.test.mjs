// These start from the last commit, not from the working tree.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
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

const project = projectWith([`git+${pathToFileURL(clone)}#${commit}`], env);
testInstalledUmbrella("git", project);

test("git: the links of the installed README and manual lead to installed files, and so does the script's path", () => {
  const installed = join(project, "node_modules", "ogive");
  const pages = ["README.md", ...readdirSync(join(installed, "docs")).map((name) => join("docs", name))];
  const targets = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => {
      const links = readFileSync(join(installed, page), "utf8").matchAll(/\]\(([\w./-]+)[#)]/g);
      return Array.from(links, ([, link]) => join(dirname(page), link));
    });
  assert.ok(targets.includes(join("docs", "install.md")));
  const missing = [...targets, "packages/ogive/dist/ogive.min.js"].filter((file) => !existsSync(join(installed, file)));
  assert.deepEqual(missing, []);
});

test("git: the install fetches only what a build needs", assertFetchedOnlyBuildTools);

test("npm start works alone in a fresh clone, and leaves it clean", () => {
  assert.match(run(clone, "npm", ["start"], env), /penguins/i);
  assert.equal(run(clone, "git", ["status", "--porcelain"]), "");
  assertFetchedOnlyBuildTools();
});
