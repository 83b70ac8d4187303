// Installs the locked dependencies and writes the generated sources, skipping whatever is up to date.
// With --build-only, leaves out what only the tests and benchmarks need.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../tooling/build/sources.mjs";

/** Runs a script, and shows its output only if it fails. */
function run(script, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { cwd: root, encoding: "utf8" });
  if (status === 0) return;
  console.error(stdout + stderr);
  process.exit(status ?? 1);
}

function install(wanted) {
  const modules = join(root, "node_modules");
  const record = join(modules, ".installed");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  // A plain `npm install` removes the tools and leaves the record.
  const hasTools = existsSync(join(modules, "tsup"));
  const [oldScope, oldLock] = hasTools && existsSync(record) ? readFileSync(record, "utf8").split(" ") : [];
  const scope = oldScope === "all" ? "all" : wanted;
  if (scope === oldScope && lock === oldLock) return;

  // Adding to a partial install, pnpm hoists the wrong versions: an old @types/node, for one.
  if (!hasTools || (oldScope && scope !== oldScope)) rmSync(modules, { recursive: true, force: true });
  console.error("Installing the tools and compiling the kernel. This happens once.");
  // NODE_ENV=production must not leave out the tools. With scripts on, the root's `prepare` would start this again.
  const flags = ["--frozen-lockfile", "--prod=false", "--ignore-scripts", "--config.confirmModulesPurge=false"];
  if (scope === "build") flags.push("--filter=!@ogive/tooling-check", "--filter=!@ogive/bench");
  run("scripts/pnpm.mjs", "install", ...flags);
  writeFileSync(record, `${scope} ${lock}`);
}

install(process.argv.includes("--build-only") ? "build" : "all");
run("packages/kernel/build-wasm.mjs");
run("packages/infer/build-worker.mjs");
