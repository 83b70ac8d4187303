// A field that is constant but for rounding is no signal, however it is scaled.
import * as ogive from "ogive";
import { expect, test } from "vitest";

const tenths = (count) =>
  Array(count)
    .fill(0.1)
    .reduce((sum, part) => sum + part);
const clean = Array.from({ length: 40 }, (_, i) => ({ grams: (i < 20 ? 20 : 26) + Math.sin(i), dose: 0.3, total: 3 }));
const noisy = clean.map((row, i) => (i % 2 ? row : { ...row, dose: 0.1 + 0.2, total: tenths(30) }));
const labels = clean.map((_, i) => Number(i >= 20));

test.each([
  ["k-means", (rows) => ogive.fitKMeans(rows, { k: 2 }).labels],
  ["k-means of scaled arrays", (rows) => ogive.fitKMeans(rows.map(Object.values), { k: 2, scale: true }).labels],
  ["Ward's linkage", (rows) => ogive.fitHierarchy(rows, { linkage: "ward" }).cut({ k: 2 })],
  ["Gower's distance", (rows) => ogive.fitHierarchy(rows, { distance: "gower" }).cut({ k: 2 })],
])("%s finds the two groups", (_, cluster) => expect(cluster(noisy)).toEqual(labels));

test("the silhouette, components, regression and naive Bayes are those of the clean rows", () => {
  const figures = (rows) => [
    ogive.silhouette(rows, labels),
    ogive.fitPca(rows).redundant,
    ogive.fitLinear(rows, { target: "grams" }).redundant,
    ogive.fitNaiveBayes(
      rows.map((row, i) => ({ ...row, odd: i % 2 })),
      { target: "odd" },
    ).features,
  ];
  expect(figures(noisy)).toEqual(figures(clean));
});

test("large whole numbers that differ by one still differ", () => {
  const rows = labels.map((label) => ({ micros: 1.7e15 + label }));
  expect(ogive.fitKMeans(rows, { k: 2 }).labels).toEqual(labels);
});
