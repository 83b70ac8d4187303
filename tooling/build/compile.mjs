// The tsup settings that every build shares.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { build } from "tsup";
import { root } from "./sources.mjs";

export const tsconfig = join(root, "tsconfig.base.json");

/** Runs tsup in the current package. ES2022 keeps class fields and private names native: lowered, they are slow. */
export function compile({ esbuild, ...options }) {
  // esbuild would otherwise stay in the folder where it first started.
  const overrides = { absWorkingDir: process.cwd(), ...esbuild };
  const esbuildOptions = (settings) => void Object.assign(settings, overrides);
  const shared = { config: false, silent: true, tsconfig, target: "es2022", removeNodeProtocol: false };
  return build({ ...shared, esbuildOptions, ...options });
}

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** How the file `from` names the file `to` in an import. */
export function importPath(from, to) {
  const path = relative(dirname(from), to).replaceAll(sep, "/");
  return path.startsWith(".") ? path : `./${path}`;
}
