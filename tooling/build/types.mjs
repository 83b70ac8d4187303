// dist/types holds the declarations, and each entry has a thin NAME.d.ts and NAME.d.cts over them.
import { join } from "node:path";
import { compile, importPath, write } from "./compile.mjs";
import { root } from "./sources.mjs";

/** `export =` admits no other exports, so the names hang on the value, as they do at run time. */
function soleExport({ names, sole }, from) {
  const isClass = /^[A-Z]/.test(sole);
  const properties = [...names.map((name) => `${name}: typeof entry.${name}`), `default: typeof entry.${sole}`];
  return [
    `import * as entry from "${from}";`,
    `declare const ${sole}: typeof entry.${sole} & { ${properties.join("; ")} };`,
    ...(isClass ? [`type ${sole} = entry.${sole};`] : []),
    `export = ${sole};\n`,
  ].join("\n");
}

export async function buildTypes(pkg, { entries }) {
  await compile({
    entry: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
    outDir: "dist/types",
    format: ["esm", "cjs"],
    // tsup sets the deprecated baseUrl. Left at the package's folder, it would hide the sources that `paths` names.
    // Checking is left to `npm run typecheck`, which does it once and not for every package.
    dts: {
      only: true,
      compilerOptions: { baseUrl: root, ignoreDeprecations: "6.0", stripInternal: true, noCheck: true },
    },
  });

  const dist = join(pkg.folder, "dist");
  for (const entry of entries) {
    const file = join(dist, entry.name);
    const types = importPath(file, join(dist, "types", entry.name));
    const defaultExport = entry.hasDefault ? `export { default } from "${types}.js";\n` : "";
    write(`${file}.d.ts`, `export * from "${types}.js";\n${defaultExport}`);
    write(`${file}.d.cts`, entry.sole ? soleExport(entry, `${types}.cjs`) : `export * from "${types}.cjs";\n`);
  }
}
