// Builds the umbrella for a git install. npm asks for that twice, as it installs the clone and as it packs it, so
// nothing is built if the sources and the build are just as the last call left them.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../tooling/build/sources.mjs";

const WATCHED = ["packages", "tooling/build", "package.json", "pnpm-lock.yaml", "tsconfig.base.json"];
const record = join(root, "node_modules", ".prepared");

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => (name === "node_modules" ? [] : filesIn(join(path, name))));
}

function fingerprint() {
  const hash = createHash("sha256");
  for (const file of WATCHED.flatMap((path) => filesIn(join(root, path)))) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

if (!existsSync(record) || readFileSync(record, "utf8") !== fingerprint()) {
  const run = (...words) => execFileSync(process.execPath, words, { cwd: root, stdio: "inherit" });
  run("scripts/setup.mjs", "--build-only");
  run("tooling/build/build.mjs", "ogive");
  writeFileSync(record, fingerprint());
}
