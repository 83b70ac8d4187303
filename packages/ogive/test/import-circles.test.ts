import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root, sourceOf } from "../../../tooling/build/sources.mjs";

/** Each source file in a folder, with the files of ours that it imports. `import()` counts too. */
function importsIn(folder, countsTypes) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /^(?!generated).*\.ts$/.test(name));
  return new Map(
    files.map((name) => {
      const file = join(folder, name);
      const text = readFileSync(file, "utf8");
      const targets = ts
        .preProcessFile(countsTypes ? text : text.replace(/^(import|export) type [{*][^;]*;/gm, ""))
        .importedFiles.map(({ fileName }) =>
          fileName.startsWith(".") ? join(dirname(file), fileName.replace(/\.js$/, ".ts")) : sourceOf(fileName),
        );
      return [file, targets];
    }),
  );
}

/** A circle for each import that leads a depth-first walk back onto its own path. */
function findCircles(imports) {
  const [circles, seen] = [[], new Set()];
  function walk(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of new Set(imports.get(file))) walk(target, [...path, file]);
  }
  for (const file of imports.keys()) walk(file, []);
  return circles;
}

test("a circle is found, and two ways to one file are none", () => {
  const imports = new Map(Object.entries({ a: ["b", "c"], b: ["d"], c: ["d"], d: [] }));
  expect(findCircles(imports)).toEqual([]);
  expect(findCircles(imports.set("d", ["b"]))).toEqual([["b", "d", "b"]]);
});

const folders = readdirSync(join(root, "packages")).map((id) => join("packages", id, "src"));

test.each([...folders, join("examples", "playground")])("no imports go round in a circle in %s", (name) => {
  const folder = join(root, name);
  // A few of the guesser's modules name each other's types, which are gone when the code runs.
  const imports = importsIn(folder, !name.includes("infer"));
  expect([...imports.values()].flat().some((file) => imports.has(file))).toBe(true);
  expect(findCircles(imports).map((circle) => circle.map((file) => relative(folder, file)).join(" → "))).toEqual([]);
});
