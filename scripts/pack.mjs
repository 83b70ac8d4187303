// Packs every published package, as it is built now, into release/. pnpm turns `workspace:*` into exact versions.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages, root } from "../tooling/build/sources.mjs";

const release = join(root, "release");
// By path, since the root is named "ogive" too.
const filters = publishedPackages().map(({ id }) => `--filter=./packages/${id}`);
const args = [...filters, "pack", "--config.ignore-scripts=true", "--pack-destination", release];

rmSync(release, { recursive: true, force: true });
execFileSync(process.execPath, ["scripts/pnpm.mjs", ...args], { cwd: root, encoding: "utf8" });
for (const file of readdirSync(release)) console.log(`release/${file}`);
