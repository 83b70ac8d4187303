// Compiles each assembly/NAME.ts of every package to that package's src/generated/NAME.ts, which holds the module in
// hexadecimal, since that compresses a quarter better than base64.
// Usage: node build-wasm.mjs [NAME...]. A module whose sources have not changed is skipped.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";

const packages = join(import.meta.dirname, "..");
const flags = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --use abort=".split(" ");

const sourcesIn = (folder) =>
  existsSync(folder)
    ? readdirSync(folder)
        .filter((file) => file.endsWith(".ts"))
        .map((file) => join(folder, file))
    : [];

/** A module may import from its own package's shared/ and from the kernel's. */
function fingerprint(source) {
  const shared = [dirname(source), join(import.meta.dirname, "assembly")].flatMap((folder) =>
    sourcesIn(join(folder, "shared")),
  );
  const hash = createHash("sha256").update(readFileSync(import.meta.filename));
  for (const file of [source, ...shared]) hash.update(readFileSync(file));
  return hash.digest("hex").slice(0, 16);
}

async function compile(source) {
  const entry = relative(packages, source).replaceAll(sep, "/");
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main([entry, "--baseDir", packages, "--outFile", "out.wasm", ...flags], {
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${entry} did not compile:\n${stderr}`);
  return Buffer.from(binary).toString("hex");
}

const chosen = process.argv.slice(2);
for (const source of readdirSync(packages).flatMap((id) => sourcesIn(join(packages, id, "assembly")))) {
  const name = basename(source, ".ts");
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const file = join(source, "..", "..", "src", "generated", `${name}.ts`);
  const header = `// Built from assembly/${name}.ts (${fingerprint(source)}).\n`;
  if (existsSync(file) && readFileSync(file, "utf8").startsWith(header)) continue;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${header}export const wasm: string = "${await compile(source)}";\n`);
}
