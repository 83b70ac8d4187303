// dist/ogive.SUBJECT.min.js: one scoped package as a classic script, for a page that needs only that subject.
import { join } from "node:path";
import { build } from "esbuild";
import { minify } from "terser";
import { tsconfig, write } from "./compile.mjs";
import { sourceOf } from "./sources.mjs";

/** The packages that get a script. One that holds other people's code would also need `writeNotices`. */
const SUBJECTS = ["stats"];

async function buildSubjectScript({ folder, manifest }, subject) {
  const specifier = `@ogive/${subject}`;
  const shared = { bundle: true, format: "esm", target: "es2022", write: false, tsconfig };
  const { metafile } = await build({ ...shared, entryPoints: [sourceOf(specifier)], metafile: true });
  const names = Object.values(metafile.outputs)[0].exports.join(", ");
  // Each script adds to the global `ogive`, and leaves what an earlier one put there.
  const contents = `import { ${names} } from "${specifier}"; globalThis.ogive = { ${names}, ...globalThis.ogive };`;
  const { outputFiles } = await build({
    ...shared,
    stdin: { contents, resolveDir: folder },
    format: "iife",
    minify: true,
  });
  // Terser's output gzips 4% smaller than esbuild's. It must not inline: hot loops are apart so that each is compiled whole.
  const { code } = await minify(outputFiles[0].text, {
    compress: { reduce_funcs: false, inline: 1 },
    format: { ascii_only: true },
  });
  write(join(folder, "dist", `ogive.${subject}.min.js`), `/*! ogive ${manifest.version}, MIT licence. */\n${code}\n`);
}

export const buildSubjectScripts = (pkg) => Promise.all(SUBJECTS.map((subject) => buildSubjectScript(pkg, subject)));
