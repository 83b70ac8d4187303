// Compiles each assembly/NAME.ts to src/generated/NAME.ts, which holds the module in hexadecimal, since
// that compresses a quarter better than base64.
// Usage: node build-wasm.mjs [NAME...]. A module whose sources have not changed is skipped.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const sources = join(import.meta.dirname, "assembly");
const generated = join(import.meta.dirname, "src", "generated");
const flags = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --use abort=".split(" ");

const sourcesIn = (folder) => readdirSync(folder).filter((file) => file.endsWith(".ts"));

function fingerprint(name) {
  const shared = sourcesIn(join(sources, "shared")).map((file) => join("shared", file));
  const hash = createHash("sha256").update(readFileSync(import.meta.filename));
  for (const file of [`${name}.ts`, ...shared]) hash.update(readFileSync(join(sources, file)));
  return hash.digest("hex").slice(0, 16);
}

async function compile(name) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main([`${name}.ts`, "--baseDir", sources, "--outFile", "out.wasm", ...flags], {
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw new Error(`assembly/${name}.ts did not compile:\n${stderr}`);
  return Buffer.from(binary).toString("hex");
}

mkdirSync(generated, { recursive: true });
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : sourcesIn(sources).map((file) => file.slice(0, -3))) {
  const file = join(generated, `${name}.ts`);
  const header = `// Built from assembly/${name}.ts (${fingerprint(name)}).\n`;
  if (existsSync(file) && readFileSync(file, "utf8").startsWith(header)) continue;
  writeFileSync(file, `${header}export const wasm: string = "${await compile(name)}";\n`);
}
