// Runs the named benchmarks in bench/, or all but accuracy. Usage: npm run bench -- [NAME...] [--flag...]
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../tooling/build/sources.mjs";

const known = readdirSync(join(root, "bench")).flatMap((file) => (file.endsWith(".mjs") ? [file.slice(0, -4)] : []));
const words = process.argv.slice(2);
const flags = words.filter((word) => word.startsWith("-"));
const named = words.filter((word) => !word.startsWith("-"));

const unknown = named.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${known.join(", ")}.`);
  process.exit(2);
}

const failed = (named.length > 0 ? named : known.filter((name) => name !== "accuracy")).filter((name) => {
  console.log(`\n## ${name}\n`);
  const args = ["scripts/run-source.mjs", "--expose-gc", `bench/${name}.mjs`, ...flags];
  return spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status !== 0;
});
if (failed.length > 0) {
  console.error(`\nFailed: ${failed.join(", ")}`);
  process.exitCode = 1;
}
