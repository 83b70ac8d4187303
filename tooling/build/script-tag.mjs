// dist/ogive.min.js: everything in one classic script, which defines the global `ogive`.
import { compile } from "./compile.mjs";
import { writeNotices } from "./notices.mjs";

export function buildScriptTag({ manifest }) {
  return compile({
    entry: { "ogive.min": "src/script-tag.ts" },
    format: "iife",
    globalName: "ogive",
    platform: "browser",
    minify: true,
    outExtension: () => ({ js: ".js" }),
    // On a page with an AMD loader, papaparse would hand itself to that loader and not to us.
    define: { define: "undefined" },
    banner: { js: `/*! ogive ${manifest.version}, MIT licence. Holds Papa Parse: see ogive.min.js.LICENSES.txt. */` },
    esbuild: { external: ["node:*"] },
    esbuildPlugins: [writeNotices("dist/ogive.min.js.LICENSES.txt")],
  });
}
