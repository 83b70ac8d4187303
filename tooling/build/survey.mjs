import { resolve } from "node:path";
import { build } from "esbuild";
import { tsconfig } from "./compile.mjs";
import { entriesOf, root } from "./sources.mjs";

/** The drop-ins for libraries whose whole module was one class or function, with the name of that export. */
const SOLE_EXPORTS = { fussy: "Fussy", agglo: "agglo" };

/** What a package is made of: its entries, each with the names it exports, and every source file they reach. */
export async function survey(pkg) {
  const entries = entriesOf(pkg);
  const { metafile } = await build({
    entryPoints: entries.map(({ name, source }) => ({ in: source, out: name })),
    external: ["node:*", ...Object.keys(pkg.manifest.dependencies ?? {})],
    absWorkingDir: root,
    outdir: "out",
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
    logLevel: "error",
    tsconfig,
  });
  return {
    files: Object.keys(metafile.inputs).map((file) => resolve(root, file)),
    entries: entries.map((entry) => {
      const { exports } = metafile.outputs[`out/${entry.name}.js`];
      const names = exports.filter((name) => name !== "default");
      return { ...entry, names, hasDefault: exports.includes("default"), sole: SOLE_EXPORTS[entry.name] };
    }),
  };
}
