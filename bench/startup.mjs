// How long the built command and library take to start, beside an empty Node program.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { report, time } from "./lib/race.mjs";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });

node("tooling/build/build.mjs", "--no-types", "ogive");

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function program(name, code) {
  writeFileSync(join(folder, name), code);
  return [join(folder, name)];
}

const library = new URL("../packages/ogive/dist/index.mjs", import.meta.url);
const importer = program("import.mjs", `import { mean } from "${library}"; console.log(mean([1, 3]));`);
const empty = program("empty.cjs", "");
const tasks = [
  { task: "ogive --help", args: ["packages/ogive/dist/cli/ogive.js", "--help"], prints: "Usage:" },
  { task: 'import "ogive"', args: importer, prints: "2" },
];

for (const { task, args, prints } of tasks) {
  let ms = Infinity;
  let emptyMs = Infinity;
  // Taking turns, both sides meet the same noise.
  for (let round = 0; round < 30; round++) {
    const run = time(() => node(...args), 1);
    if (!run.result.includes(prints)) throw new Error(`${task} printed: ${run.result}`);
    ms = Math.min(ms, run.ms);
    emptyMs = Math.min(emptyMs, time(() => node(...empty), 1).ms);
  }
  report(task, ms, "an empty Node program", emptyMs);
  console.log(`${"".padEnd(40)} ${(ms / emptyMs).toFixed(2)} times as long`);
}
