// dist/ogive.min.js: everything in one classic script, which defines the global `ogive`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { minify } from "terser";
import { compile } from "./compile.mjs";
import { writeNotices } from "./notices.mjs";
import { packagesFolder } from "./sources.mjs";

const WORKER = join(packagesFolder, "infer", "src", "parallel", "worker.ts");

/**
 * The worker's string would be a second copy of the guesser. So the whole script is one function, `program(inWorker)`,
 * and a worker starts from that function's own text. Only there does the code below the imports of worker.ts run.
 */
const workerFromOwnText = {
  name: "worker-from-own-text",
  setup(bundler) {
    bundler.onResolve({ filter: /^worker-program$/ }, () => ({ path: WORKER, sideEffects: true }));
    bundler.onLoad({ filter: /generated[\\/]worker\.ts$/ }, () => ({
      contents: 'import "worker-program"; export const workerSource = `(${program})(true)`;',
    }));
    bundler.onLoad({ filter: /parallel[\\/]worker\.ts$/ }, () => {
      const [, imports, body] = /^([^]* from "[^"]+";)([^]*)$/.exec(readFileSync(WORKER, "utf8"));
      return { contents: `${imports}\nif (inWorker) {${body}}`, loader: "ts" };
    });
  },
};

/**
 * Terser's output gzips 5% smaller than esbuild's. It must not inline: hot loops are apart so that each is compiled whole.
 * The text stays ASCII, since a page reads a classic script in the page's own encoding.
 */
const shrink = {
  name: "shrink",
  async renderChunk(text) {
    const { code } = await minify(text, { compress: { reduce_funcs: false, inline: 1 }, format: { ascii_only: true } });
    return { code };
  },
};

export function buildScriptTag({ manifest }, { isQuick }) {
  const notice = `/*! ogive ${manifest.version}, MIT licence. Holds Papa Parse: see ogive.min.js.LICENSES.txt. */`;
  return compile({
    entry: { "ogive.min": "src/script-tag.ts" },
    format: "iife",
    globalName: "ogive",
    platform: "browser",
    minify: true,
    outExtension: () => ({ js: ".js" }),
    // On a page with an AMD loader, papaparse would hand itself to that loader and not to us.
    define: { define: "undefined" },
    banner: { js: `${notice}\nvar ogive=(function program(inWorker){` },
    footer: { js: "return ogive})(false);" },
    esbuild: { external: ["node:*"] },
    esbuildPlugins: [workerFromOwnText, writeNotices("dist/ogive.min.js.LICENSES.txt")],
    plugins: isQuick ? [] : [shrink],
  });
}
