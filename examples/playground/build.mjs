// dist/rewrite.js: the writer behind "ogive fill", which the script bundle leaves out. It defines `csvWriter`.
import { join } from "node:path";
import { compile } from "../../tooling/build/compile.mjs";

export function buildWriter() {
  return compile({
    entry: { rewrite: join(import.meta.dirname, "..", "..", "packages", "csv", "src", "rewrite", "rewriter.ts") },
    outDir: join(import.meta.dirname, "dist"),
    format: "iife",
    globalName: "csvWriter",
    platform: "browser",
    minify: true,
    outExtension: () => ({ js: ".js" }),
    esbuild: { external: ["node:*"], legalComments: "eof" },
  });
}
