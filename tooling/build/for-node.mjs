// dist/library.cjs holds a whole package, and each entry is a thin NAME.cjs and NAME.mjs over it. One file starts
// far sooner than hundreds, and one copy means that every entry, imported or required, shares classes and state.
import { join } from "node:path";
import { compile, importPath, write } from "./compile.mjs";

/** esbuild writes `var Morse = class _Morse`, and users would see that name in `console.log` and stack traces. */
const restoreClassNames = {
  name: "restore-class-names",
  renderChunk(code) {
    const names = Array.from(code.matchAll(/^var ([A-Z]\w*) = class _\1\b/gm), (match) => match[1]);
    return names.length > 0 ? { code: code.replace(new RegExp(`\\b_(${names.join("|")})\\b`, "g"), "$1") } : undefined;
  },
};

function requirable({ name, names, sole }, library) {
  const list = `{ ${names.join(", ")} }`;
  const head = `"use strict";\nconst library = require("${library}");\nconst ${list} = library["${name}"];\n`;
  if (!sole) return `${head}module.exports = ${list};\n`;
  // Named and default imports that were compiled to `require` look for these properties.
  const properties = [...names.map((key) => `${key}: { value: ${key} }`), `default: { value: ${sole} }`];
  return `${head}module.exports = Object.defineProperties(${sole}, { ${properties.join(", ")} });\n`;
}

function importable({ names, hasDefault }, commonjs) {
  const named = `import entry from "${commonjs}";\nexport const { ${names.join(", ")} } = entry;\n`;
  return hasDefault ? `${named}export default entry;\n` : named;
}

export async function buildForNode(pkg, { entries }) {
  const contents = entries
    .map(({ name, source }) => `export * as "${name}" from ${JSON.stringify(source)};`)
    .join("\n");
  const allEntries = {
    name: "all-entries",
    setup(bundler) {
      bundler.onResolve({ filter: /^all-entries$/ }, ({ path }) => ({ path, namespace: "generated" }));
      bundler.onLoad({ filter: /./, namespace: "generated" }, () => ({ contents, resolveDir: pkg.folder }));
    },
  };
  await compile({
    entry: [entries[0].source],
    format: "cjs",
    // For "node", esbuild would append a list of exports that no one imports.
    platform: "neutral",
    external: [/^node:/],
    esbuildPlugins: [allEntries],
    esbuild: { entryPoints: { library: "all-entries" } },
    plugins: [restoreClassNames],
  });

  const dist = join(pkg.folder, "dist");
  for (const entry of entries) {
    const file = join(dist, `${entry.name}.cjs`);
    write(file, requirable(entry, importPath(file, join(dist, "library.cjs"))));
    write(join(dist, `${entry.name}.mjs`), importable(entry, importPath(file, file)));
  }
}
