// dist/esm: one ES module for each source file. With `sideEffects: false`, a bundler then drops whole files, so
// papaparse and the WebAssembly stay out of a program that does not use them.
import { join, relative, resolve } from "node:path";
import { compile, importPath, write } from "./compile.mjs";
import { packagesFolder, sourceOf } from "./sources.mjs";

export async function buildForBundlers(pkg, { entries, files }) {
  const outputOf = (source) =>
    join(
      pkg.folder,
      "dist",
      "esm",
      relative(packagesFolder, source)
        .replace(/[\\/]src(?=[\\/])/, "")
        .replace(/\.ts$/, ".js"),
    );

  const linkBundledPackages = {
    name: "link-bundled-packages",
    renderChunk: (code, { path }) => ({
      code: code.replace(/(?<=\b(?:from |import |import\()")@ogive\/[\w/-]+(?=")/g, (specifier) => {
        const source = sourceOf(specifier);
        return files.includes(source) ? importPath(resolve(path), outputOf(source)) : specifier;
      }),
    }),
  };

  await compile({
    entry: Object.fromEntries(files.map((file) => [relative(pkg.folder, outputOf(file)).slice(0, -3), file])),
    outDir: ".",
    format: "esm",
    platform: "neutral",
    bundle: false,
    splitting: false,
    plugins: [linkBundledPackages],
  });

  for (const { name, source, hasDefault } of entries) {
    const file = join(pkg.folder, "dist", `${name}.js`);
    const from = `from "${importPath(file, outputOf(source))}";\n`;
    write(file, `export * ${from}${hasDefault ? `export { default } ${from}` : ""}`);
  }
}
