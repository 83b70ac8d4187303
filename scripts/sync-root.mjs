// Copies the umbrella's version and entry points to the root package.json. A git install packs the root, and a program
// inside the checkout resolves "ogive" through it. With --check, only says whether the two agree.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { packagesFolder, readManifest, root } from "../tooling/build/sources.mjs";

const SHARED =
  "version description engines sideEffects main module types unpkg jsdelivr bin exports typesVersions dependencies";

function fromRoot(value) {
  if (typeof value === "string") return value.replace(/^\.\/dist\//, "./packages/ogive/dist/");
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(fromRoot);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fromRoot(item)]));
}

const umbrella = readManifest(join(packagesFolder, "ogive"));
const current = readManifest(root);
// A git install gets the root's README, which links to the manual, and that to a few examples.
const MANUAL = [
  "docs/*.md",
  "docs/*.png",
  "examples/playground/README.md",
  "examples/bundler/main.js",
  "examples/script-tag/index.html",
  "examples/sql",
  "datasets/hydrogen-ion.*",
];
const wanted = { ...current, files: ["packages/ogive/dist", ...MANUAL] };
for (const key of SHARED.split(" ")) wanted[key] = fromRoot(umbrella[key]);

if (!process.argv.includes("--check")) {
  writeFileSync(join(root, "package.json"), `${JSON.stringify(wanted, null, 2)}\n`);
} else if (!isDeepStrictEqual(current, wanted)) {
  console.error("package.json differs from packages/ogive/package.json. Run: node scripts/sync-root.mjs");
  process.exitCode = 1;
}
