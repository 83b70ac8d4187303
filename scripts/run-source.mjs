// Bundles one script against the package sources and runs it, with no build. For benchmarks and experiments.
// Usage: node scripts/run-source.mjs [--node-flag...] FILE [argument...]
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const root = resolve(import.meta.dirname, "..");
const words = process.argv.slice(2);
const fileAt = words.findIndex((word) => !word.startsWith("--"));
const file = resolve(words[fileAt]);
const folder = join(root, "node_modules", ".cache");
const outfile = join(folder, `run-${process.pid}.mjs`);

mkdirSync(folder, { recursive: true });
await build({
  entryPoints: [file],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
  tsconfig: join(root, "tsconfig.base.json"),
  define: { "import.meta.url": JSON.stringify(pathToFileURL(file).href) },
});
const { status } = spawnSync(process.execPath, [...words.slice(0, fileAt), outfile, ...words.slice(fileAt + 1)], {
  stdio: "inherit",
});
rmSync(outfile);
process.exitCode = status ?? 1;
