import { fitPca } from "@ogive/learn";
import { expect, test } from "vitest";
import { dataset, expectNear, expectRefusal, reference } from "./tables.js";

const scikit = reference("scikit");
const wine = dataset("wine");
const numbersOf = (row) => Object.values(row).filter((value) => typeof value === "number");

test.each(["wine", "sonar", "letters"])("the variance ratios of %s match scikit-learn's", (name) => {
  const rows = dataset(name).slice(0, 1500);
  const ratios = (data, components) => fitPca(data, { components }).explainedVarianceRatio;
  expectNear(ratios(rows, 13), scikit.pca[name].scaled);
  expectNear(ratios(rows.map(numbersOf), 13), scikit.pca[name].raw);
  expectNear(ratios(rows.slice(0, 8).map(numbersOf), 7), scikit.pca[name].wide);
});

test("variances and scores match scikit-learn's, but for sign", () => {
  const model = fitPca(wine, { components: 2 });
  expectNear(
    [model.explainedVariance, model.transform(wine[0]).map(Math.abs)],
    [scikit.wine.variances, scikit.wine.scores],
  );
  expect(model.transform(wine.slice(0, 2))).toEqual([model.transform(wine[0]), model.transform(wine[1])]);
});

test.each([178, 5])(
  "with all components of %d rows, the axes are orthonormal and inverse undoes transform",
  (count) => {
    const points = wine.slice(0, count).map(numbersOf);
    const { components, transform, inverse } = fitPca(points);
    expectNear(inverse(transform(points)), points);
    for (const a of components) {
      for (const b of components)
        expect(a.reduce((sum, value, j) => sum + value * b[j], 0)).toBeCloseTo(Number(a === b), 12);
    }
  },
);

test("rows come back as rows, constant fields included", () => {
  const model = fitPca(
    [1, 2, 3].map((x) => ({ x: 1e12 + x, y: -2 * x, z: 7 })),
    { components: 1 },
  );
  expect(model.components).toEqual([{ x: expect.closeTo(Math.SQRT1_2, 12), y: expect.closeTo(-Math.SQRT1_2, 12) }]);
  expect(model.inverse([0])).toEqual({ x: 1e12 + 2, y: -4, z: 7 });
});

test("a share keeps the fewest components that explain it", () => {
  // scikit-learn's ratios add up to 0.736 at four and 0.802 at five.
  expect(fitPca(wine, { components: 0.8 }).components).toHaveLength(5);
});

test("bad input", () => {
  expectRefusal(() => fitPca(wine, { components: 14 }), "INVALID_OPTION", /from 1 to 13/);
  expectRefusal(
    () =>
      fitPca([
        [1, 2],
        [1, 2],
      ]),
    "TOO_FEW_ROWS",
    /one distinct point/,
  );
  expectRefusal(() => fitPca([[1e200], [-1e200]]), "NOT_FINITE", /Set scale/);
  expectRefusal(() => fitPca(wine).inverse([1]), "LENGTH_MISMATCH", /13 scores/);
});
