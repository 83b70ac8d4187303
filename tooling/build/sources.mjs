// Which source file lies behind each published name. tsconfig.base.json says the same to the type checker.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));
export const packagesFolder = join(root, "packages");

export const aliases = [
  [/^@ogive\/kernel\/internal\/([\w-]+)$/, "kernel/src/$1/index.ts"],
  [/^@ogive\/(\w+)\/([\w-]+)$/, "$1/src/$2.ts"],
  [/^@ogive\/(\w+)$/, "$1/src/index.ts"],
  [/^ogive\/([\w/-]+)$/, "ogive/src/$1.ts"],
  [/^ogive$/, "ogive/src/index.ts"],
].map(([find, file]) => ({ find, replacement: join(packagesFolder, file) }));

/** The source file of a specifier such as "@ogive/cluster/agglo", or undefined if it is not one of ours. */
export function sourceOf(specifier) {
  const alias = aliases.find(({ find }) => find.test(specifier));
  return alias && specifier.replace(alias.find, alias.replacement);
}

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Every package that is published, as `{ id, folder, manifest }`. The id is the name of its folder. */
export function publishedPackages() {
  return readdirSync(packagesFolder)
    .map((id) => ({ id, folder: join(packagesFolder, id), manifest: readManifest(join(packagesFolder, id)) }))
    .filter(({ manifest }) => !manifest.private);
}

/** A package's importable modules, from its `exports`, as `{ name, specifier, source }`. The main one is "index". */
export function entriesOf({ folder, manifest }) {
  const areas = () =>
    readdirSync(join(folder, "src")).filter((area) => existsSync(join(folder, "src", area, "index.ts")));
  return Object.entries(manifest.exports)
    .filter(([, target]) => typeof target === "object")
    .flatMap(([path]) => (path.endsWith("*") ? areas().map((area) => path.replace("*", area)) : [path]))
    .map((path) => {
      const specifier = manifest.name + path.slice(1);
      return { name: path === "." ? "index" : path.slice(2), specifier, source: sourceOf(specifier) };
    });
}
