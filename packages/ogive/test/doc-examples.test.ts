import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { entriesOf, publishedPackages, root } from "../../../tooling/build/sources.mjs";
import { type DocExample, findExamples, toModule } from "../../../tooling/check/doc-example.js";

const pages = [
  "README.md",
  "examples/README.md",
  ...readdirSync(join(root, "docs")).map((file) => `docs/${file}`),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md"));
const examples = pages.flatMap((page) => findExamples(page, readFileSync(join(root, page), "utf8")));

const entries = publishedPackages().flatMap(entriesOf);
const cache = join(root, "node_modules", ".cache");
let folder: string;

beforeAll(async () => {
  mkdirSync(cache, { recursive: true });
  folder = mkdtempSync(join(cache, "doc-examples-"));
  await build({
    entryPoints: entries.map(({ source, specifier }) => ({ in: source, out: specifier })),
    outdir: folder,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    packages: "external",
    tsconfig: join(root, "tsconfig.base.json"),
  });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

const locate = (name: string) =>
  entries.some(({ specifier }) => specifier === name) ? pathToFileURL(join(folder, `${name}.mjs`)).href : undefined;

/** Runs an example in its own process, in a stand-in for the project's root, so that what it writes is thrown away. */
async function run(example: DocExample) {
  const cwd = mkdtempSync(join(folder, "run-"));
  for (const name of ["datasets", "examples"]) symlinkSync(join(root, name), join(cwd, name), "junction");
  writeFileSync(join(cwd, "example.mjs"), toModule(example, locate));
  await promisify(execFile)(process.execPath, ["example.mjs"], { cwd, timeout: 100_000 });
}

describe.concurrent("the examples in the docs", () => {
  test("are found", () => expect(examples.length).toBeGreaterThan(0));
  test.each(examples)("$page:$line runs and gives the values shown", run);
});

describe.concurrent("the runner of examples", () => {
  const runCode = (code: string) => run({ page: "page.md", line: 1, code });

  test("accepts values that round to the digits shown", () =>
    runCode(`
      import { mean } from "ogive";
      mean([1, 2, 2]); // => 1.667
      const pair = { a: [-2 / 3, "x"], 1: null }; // => { a: [-0.67, "x"], 1: null }
      console.log(Float64Array.of(1.26e-9, 2));
      // => [
      //   1.3e-9, 2
      // ]
    `));

  test.each([
    "5 / 3; // => 1.666",
    "-1.5; // => 1.5",
    "1.26e-9; // => 1.2e-9",
    "NaN; // => 0",
    "'1'; // => 1",
    "const x = 'a'; // => 'b'",
    "[1, 2];\n// => [1]",
    "console.log({ a: 1, b: 2 }); // => { a: 1 }",
  ])("fails on %j", (code) => expect(runCode(code)).rejects.toThrow(/Error: page\.md:1 shows .* but the value is/));

  test("fails on a claim that it cannot check", () =>
    expect(runCode("[1, // => 1\n2];")).rejects.toThrow("follows no statement"));
});
