import assert from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { entriesOf, publishedPackages } from "../build/sources.mjs";
import { projectWith, run, tarball, tool } from "./project.mjs";

// For each package, an expression over its module `it`, and the value that can be seen at a glance.
const line = "[{ x: 0, y: 1 }, { x: 1, y: 3 }, { x: 2, y: 5 }, { x: 3, y: 7 }]";
const pets = '[{ says: "woof", is: "dog" }, { says: "meow", is: "cat" }, { says: "woof", is: null }]';
const JOBS = {
  kernel: ["it.backend()", "wasm-simd"],
  stats: ["it.median([5, 1, 3])", "3"],
  infer: [`it.fillMissing(${pets})[2].is`, "dog"],
  learn: [`it.fitLinear(${line}, { target: "y" }).predict({ x: 10 })?.toFixed(6)`, "21.000000"],
  cluster: ['it.fitHierarchy([[0], [1], [10]], { linkage: "single" }).merges[1].height', "9"],
  potentials: ["new it.Morse({ d0: 2, r0: 1, a: 1 }).at(1)", "-2"],
  csv: ['it.readCsv("cars.csv").rows.length', "406"],
};

const node = (folder, type, code) => run(folder, process.execPath, [`--input-type=${type}`, "-e", code]).trim();
const ways = [
  ["module", (name) => `await import("${name}")`],
  ["commonjs", (name) => `require("${name}")`],
];
const scoped = publishedPackages().filter(({ id }) => id !== "ogive");

for (const pkg of scoped) {
  const { name } = pkg.manifest;
  test(`${name} installs and runs without the umbrella`, () => {
    const folder = projectWith([...new Set([tarball("kernel"), tarball(pkg.id)])]);
    assert.ok(!existsSync(join(folder, "node_modules", "ogive")));
    const [job, answer] = JOBS[pkg.id];
    for (const [type, load] of ways) {
      const loadAll = entriesOf(pkg).map(({ specifier }) => `${load(specifier)};`);
      assert.equal(node(folder, type, `${loadAll.join("")} const it = ${load(name)}; console.log(${job})`), answer);
    }
  });
}

const together = projectWith(scoped.map(({ id }) => tarball(id)));

for (const [type, load] of ways) {
  test(`setBackend reaches the other packages (${type})`, () => {
    const instancesOn = (backend) => {
      const code = `
        let count = 0;
        WebAssembly.Instance = class extends WebAssembly.Instance { counted = count++; };
        (${load("@ogive/kernel")}).setBackend("${backend}");
        const { rows } = (${load("@ogive/csv")}).readCsv("cars.csv");
        (${load("@ogive/infer")}).fillMissing(rows, { fields: ["horsepower"] });
        (${load("@ogive/learn")}).fitKMeans([[0], [1], [10]], { k: 2 });
        console.log(count);`;
      return Number(node(together, type, code));
    };
    assert.equal(instancesOn("js"), 0);
    assert.ok(instancesOn("wasm-simd") > 0);
  });
}

test("the scoped packages' types and bundler builds resolve", () => {
  const imports = scoped.map(({ id, manifest }) => `import * as ${id} from "${manifest.name}";`);
  const jobs = scoped.map(({ id }) => `console.log(${JOBS[id][0].replace("it.", `${id}.`)});`);
  const files = ["scoped.mts", "scoped.cts"];
  for (const file of files) writeFileSync(join(together, file), [...imports, ...jobs].join("\n"));
  run(together, tool("tsc"), ["--noEmit", "--strict", "--target", "es2022", "--module", "node16", ...files]);
  run(together, tool("esbuild"), ["scoped.mts", "--bundle", "--outfile=bundle.cjs"]);
  assert.equal(run(together, process.execPath, ["bundle.cjs"]), scoped.map(({ id }) => `${JOBS[id][1]}\n`).join(""));
});
