// dist/cli: the `ogive` command. Whatever its source loads with `import()` becomes a chunk that is read only then.
import { join } from "node:path";
import { compile } from "./compile.mjs";
import { writeNotices } from "./notices.mjs";
import { packagesFolder } from "./sources.mjs";

// commander is CommonJS, and requires Node's modules.
const REQUIRE =
  'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);';

export function buildCommand() {
  return compile({
    entry: { ogive: join(packagesFolder, "cli", "src", "bin.ts") },
    outDir: "dist/cli",
    format: "esm",
    platform: "node",
    minify: true,
    // linkedom tries this native add-on, and does without.
    external: ["canvas"],
    banner: { js: REQUIRE },
    esbuildPlugins: [writeNotices("dist/cli/LICENSES.txt")],
  });
}
