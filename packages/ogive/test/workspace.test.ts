import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publishedPackages, root } from "../../../tooling/build/sources.mjs";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");

test("the root package.json has the umbrella's version and entry points", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/sync-root.mjs", "--check"], { cwd: root });
  expect(status, String(stderr)).toBe(0);
});

test("the lockfile names no host, so it installs from whichever registry is configured", () => {
  const lines = read(root, "pnpm-lock.yaml").split("\n");
  // A deprecation notice is its author's prose, and may hold a link.
  expect(lines.filter((line) => /:\/\/|tarball:/.test(line) && !/^\s*deprecated:/.test(line))).toEqual([]);
});

test.each(publishedPackages())("$manifest.name has the licence, and no outside dependency but papaparse", (pkg) => {
  expect(read(pkg.folder, "LICENSE")).toBe(read(root, "LICENSE"));
  const outside = Object.keys(pkg.manifest.dependencies ?? {}).filter((name) => name !== "@ogive/kernel");
  expect(outside).toEqual(["csv", "ogive"].includes(pkg.id) ? ["papaparse"] : []);
});
