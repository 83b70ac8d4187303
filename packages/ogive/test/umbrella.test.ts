import { join } from "node:path";
import * as ogive from "ogive";
import { describe, expect, test } from "vitest";
import { publishedPackages } from "../../../tooling/build/sources.mjs";

const scoped = publishedPackages().filter(({ id }) => id !== "ogive");

// A name that two packages export would drop out of `export *` without a word.
test.each(scoped)("ogive exports all of $manifest.name", async ({ folder }) => {
  const exports = Object.entries(await import(join(folder, "src", "index.ts")));
  for (const [name, value] of exports.filter(([name]) => name !== "loadModel")) expect(ogive[name], name).toBe(value);
});

describe("loadModel", () => {
  const rows = Array.from({ length: 20 }, (_, i) => ({ x: i, y: (i * 7) % 11, side: i % 3 ? "left" : "right" }));
  const features = ["x", "y"] as const;
  const points = [...new ogive.Morse().points()];
  const models = [
    new ogive.Guesser(rows),
    ogive.fitLinear(rows, { target: "y" }),
    ogive.fitLogistic(rows, { target: "side" }),
    ogive.fitSvm(rows, { target: "side" }),
    ogive.fitNaiveBayes(rows, { target: "side" }),
    ogive.fitKMeans(rows, { k: 2, features }),
    ogive.fitPca(rows, { features }),
    ogive.fitCurve(rows, { target: "y", model: ({ x }, { a }) => a * x, start: { a: 1 } }),
    ogive.fitHierarchy(rows, { features }),
    ogive.fitPotential(points, { type: "Morse" }),
    new ogive.Moments([1, 2, 6]),
  ].map((model) => ({ text: JSON.stringify(model), type: model.toJSON().type }));

  test.each(models)("restores a $type from its JSON, and from that as text", ({ text }) => {
    expect(JSON.parse(JSON.stringify(ogive.loadModel(text)))).toEqual(JSON.parse(text));
    expect(JSON.parse(JSON.stringify(ogive.loadModel(JSON.parse(text))))).toEqual(JSON.parse(text));
  });

  test.each(models)("refuses a newer or a damaged $type", ({ text, type }) => {
    const failure = (code: string) => expect.objectContaining({ code });
    expect(() => ogive.loadModel({ ...JSON.parse(text), version: 99 })).toThrow(failure("NEWER_MODEL"));
    expect(() => ogive.loadModel({ type, version: 1 })).toThrow(failure("DAMAGED_MODEL"));
  });

  test("lists every type that it reads when it meets another", () => {
    for (const { type } of models) expect(() => ogive.loadModel({ type: "forest", version: 1 })).toThrow(`"${type}"`);
  });
});
