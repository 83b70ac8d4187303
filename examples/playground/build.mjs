// dist/page.js and dist/worker.js, straight from the packages' sources.
import { join } from "node:path";
import { compile } from "../../tooling/build/compile.mjs";

export function buildPlayground() {
  const here = import.meta.dirname;
  return compile({
    entry: { page: join(here, "page", "main.ts"), worker: join(here, "worker", "main.ts") },
    outDir: join(here, "dist"),
    clean: true,
    format: "iife",
    platform: "browser",
    minify: true,
    outExtension: () => ({ js: ".js" }),
    esbuild: { external: ["node:*"], legalComments: "eof" },
  });
}
