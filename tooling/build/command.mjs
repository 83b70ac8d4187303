// dist/cli: the `ogive` command. Whatever its source loads with `import()` becomes a chunk that is read only then.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "./compile.mjs";
import { writeNotices } from "./notices.mjs";
import { packagesFolder } from "./sources.mjs";

// commander is CommonJS, and requires Node's modules.
const REQUIRE =
  'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);';

/**
 * esbuild makes a chunk for each set of lazy modules that reach some code, and every file slows the start. With all of
 * them reaching all the code that they share with the start, that code is one chunk.
 */
const shareOneChunk = {
  name: "share-one-chunk",
  setup(bundler) {
    const shared = ["frame/errors.ts", "output/messages.ts"].map((file) => join(packagesFolder, "cli", "src", file));
    const imports = shared.map((file) => `import ${JSON.stringify(file)};`).join("");
    bundler.onLoad({ filter: /[\\/]cli[\\/]src[\\/](actions|fill|input|plots)[\\/]/ }, ({ path }) => ({
      contents: imports + readFileSync(path, "utf8"),
      loader: "ts",
    }));
  },
};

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
    esbuildPlugins: [shareOneChunk, writeNotices("dist/cli/LICENSES.txt")],
  });
}
