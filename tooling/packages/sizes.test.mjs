// What each import costs a web page, minified and gzipped.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build, transform } from "esbuild";
import { rollup } from "rollup";
import { projectWith, run, tarball } from "./project.mjs";

const folder = projectWith([tarball("ogive")]);

// `kib` is the budget. One that is not met has a `ceiling` too, a little above today's size.
const BUDGETS = [
  { name: "mean", kib: 1, use: "mean([1, 2, 6])", prints: "3" },
  { name: "Morse", kib: 6, use: "new Morse({ d0: 2, r0: 1, a: 1 }).at(1)", prints: "-2" },
  {
    name: "Guesser",
    kib: 56,
    ceiling: 89,
    use: 'new Guesser([{ a: 1, b: "x" }, { a: 9, b: "y" }]).guess("b", { a: 8 }).value',
    prints: "y",
  },
];

/** Each bundle reads every module of the package, so the parsed ones are kept for the next. */
let rollupCache;

const bundlers = {
  async esbuild(input) {
    const { outputFiles } = await build({
      entryPoints: [input],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return outputFiles[0].text;
  },
  async rollup(input) {
    const plugins = [nodeResolve({ browser: true }), commonjs()];
    const bundle = await rollup({ input, plugins, cache: rollupCache, onwarn: ({ message }) => assert.fail(message) });
    rollupCache = bundle.cache;
    const { output } = await bundle.generate({ format: "es" });
    return (await transform(output[0].code, { minify: true, format: "esm" })).code;
  },
};

const SCRIPT_BUDGETS = [
  { file: "ogive.min.js", kib: 220, ceiling: 253 },
  { file: "ogive.stats.min.js", kib: 35 },
];

/** A budget with a ceiling is reported as a to-do, and the ceiling is what fails the run. */
async function checkSize(context, what, code, { kib, ceiling }) {
  const size = gzipSync(code).length / 1024;
  const measured = `it is ${size.toFixed(2)} KiB`;
  context.diagnostic(`${what}: ${size.toFixed(2)}`);
  const todo = ceiling !== undefined && `budget not met: ${measured}`;
  await context.test(`${what} is within its budget of ${kib} KiB`, { todo }, () => assert.ok(size <= kib, measured));
  if (!todo) return;
  assert.ok(size <= ceiling, `${measured}, above even the ceiling of ${ceiling}`);
  assert.ok(size > kib, `${measured}, which meets the budget: remove the ceiling`);
}

for (const [bundler, bundle] of Object.entries(bundlers)) {
  for (const { name, use, prints, ...limits } of BUDGETS) {
    test(`${name} under ${bundler} works, within ${limits.ceiling ?? limits.kib} KiB`, async (context) => {
      const [input, output] = [join(folder, `${name}.mjs`), join(folder, `${name}.bundle.mjs`)];
      writeFileSync(input, `import { ${name} } from "ogive";\nconsole.log(${use});\n`);
      const code = await bundle(input);
      writeFileSync(output, code);
      assert.equal(run(folder, process.execPath, [output]).trim(), prints);
      await checkSize(context, `${name} under ${bundler}`, code, limits);
    });
  }

  test(`the whole library under ${bundler} runs the main job, with workers`, async () => {
    writeFileSync(join(folder, "whole.mjs"), 'export * from "ogive";\n');
    writeFileSync(join(folder, `${bundler}.mjs`), await bundle(join(folder, "whole.mjs")));
    const code = `import("./${bundler}.mjs").then(require("./main-job.cjs"))`;
    assert.equal(run(folder, process.execPath, ["-e", code]), "done\n");
  });
}

for (const { file, ...limits } of SCRIPT_BUDGETS) {
  test(`${file} is within ${limits.ceiling ?? limits.kib} KiB`, (context) =>
    checkSize(context, file, readFileSync(join(folder, "node_modules/ogive/dist", file)), limits));
}
