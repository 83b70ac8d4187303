// Scratch projects outside the checkout, where packages are installed as a user would install them.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagesFolder, readManifest, root } from "../build/sources.mjs";

const scratch = mkdtempSync(join(tmpdir(), "ogive-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const emptyFolder = () => mkdtempSync(join(scratch, "project-"));

/** The path of one of the checkout's tools, such as "tsc". */
export const tool = (name) => join(root, "node_modules", ".bin", name);

/** Runs a program and returns what it printed. Throws, with that output, unless it exits with 0. */
export function run(cwd, command, args, env = {}) {
  // The tools' launchers set NODE_PATH, through which a program could reach the checkout's packages.
  const options = { cwd, env: { ...process.env, NODE_PATH: "", ...env }, encoding: "utf8", timeout: 600_000 };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** What `npm run pack:all` made of the package in packages/ID. */
export function tarball(id) {
  const { name, version } = readManifest(join(packagesFolder, id));
  return join(root, "release", `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

/** A new project with `specs` installed by npm, and with a copy of programs/ and of cars.csv. */
export function projectWith(specs, env) {
  const folder = emptyFolder();
  writeFileSync(join(folder, "package.json"), '{ "name": "user", "private": true }\n');
  run(folder, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...specs], env);
  cpSync(join(import.meta.dirname, "programs"), folder, { recursive: true });
  cpSync(join(root, "datasets", "cars.csv"), join(folder, "cars.csv"));
  return folder;
}
