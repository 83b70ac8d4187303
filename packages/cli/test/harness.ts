import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";

const root = fileURLToPath(new URL("../../../", import.meta.url));
const cache = join(root, "node_modules", ".cache");
mkdirSync(cache, { recursive: true });
const builds = mkdtempSync(join(cache, "cli-"));

/** An empty folder for this test file, and the working folder of every run. */
export const folder = mkdtempSync(join(tmpdir(), "ogive-"));

afterAll(() => {
  for (const path of [builds, folder]) rmSync(path, { recursive: true, force: true });
});

const bundles = new Map<string, string>();

/** Bundles a script against the sources, once. It is split as the real build is, so a run loads only what it needs. */
export function bundle(entry = join(root, "packages/cli/src/bin.ts")): string {
  if (!bundles.has(entry)) {
    const outdir = join(builds, String(bundles.size));
    buildSync({
      entryPoints: { entry },
      outdir,
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      packages: "external",
      tsconfig: join(root, "tsconfig.base.json"),
    });
    bundles.set(entry, join(outdir, "entry.mjs"));
  }
  return bundles.get(entry)!;
}

interface RunOptions {
  /** Standard input. */
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

const environment = (env = {}) => ({ ...process.env, NO_COLOR: "", FORCE_COLOR: "", ...env });

/** Runs `ogive` to its end, in `folder`. */
export function ogive(words: string[], { input = "", env }: RunOptions = {}) {
  const options = { cwd: folder, input, env: environment(env), maxBuffer: 2 ** 30, timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [bundle(), ...words], options);
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

/** Runs `ogive` with `--json`, and parses what it prints. It throws unless the exit code is 0. */
export function ogiveJson(words: string[], options?: RunOptions) {
  const { status, stdout, stderr } = ogive([...words, "--json"], options);
  if (status !== 0) throw new Error(`ogive exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Starts `ogive`, for tests of pipes and signals. */
export const startOgive = (words: string[]) =>
  spawn(process.execPath, [bundle(), ...words], { cwd: folder, env: environment() });

/** The path of a sample table, such as `dataset("penguins.csv")`. */
export const dataset = (name: string) => join(root, "datasets", name);

/** Writes a file in `folder`, and returns its name. */
export function writeFile(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return name;
}

export const readFile = (name: string) => readFileSync(join(folder, name), "utf8");

/** Runs a line of bash in `folder`, in which `ogive` is the command. */
export function shell(line: string) {
  const script = `ogive() { "$NODE" "$OGIVE" "$@"; }; ${line}`;
  const env = environment({ NODE: process.execPath, OGIVE: bundle() });
  return spawnSync("bash", ["-o", "pipefail", "-c", script], { cwd: folder, env, encoding: "utf8" });
}
