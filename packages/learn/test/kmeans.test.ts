import { createRandom, randomNormal } from "@ogive/kernel/internal/random";
import { fitKMeans, silhouette } from "@ogive/learn";
import { describe, expect, test } from "vitest";
import { dataset, expectNear, expectRefusal, reference } from "./tables.js";

const scikit = reference("scikit");
const wine = dataset("wine");
const winePoints = wine.map((row) => Object.values(row).slice(0, -1));

function blobs(count, size) {
  const random = createRandom(2);
  const around = (angle) => [30 * Math.cos(angle) + randomNormal(random), 30 * Math.sin(angle) + randomNormal(random)];
  return Array.from({ length: count * size }, (_, i) => around((2 * Math.PI * i) / count));
}

describe("fitKMeans", () => {
  test.each(["wine", "sonar", "letters"])("on %s comes within one percent of scikit-learn's best of ten", (name) => {
    const rows = dataset(name).slice(0, 1500);
    for (const [k, inertia] of Object.entries(scikit.kmeans[name])) {
      expect(fitKMeans(rows, { k: Number(k) }).inertia).toBeLessThan(1.01 * inertia);
    }
  });

  test("from given centres is scikit-learn's run", () => {
    const model = fitKMeans(winePoints, { centers: winePoints.slice(0, 12) });
    expect(String.fromCharCode(...model.labels.map((label) => 97 + label))).toBe(scikit.wine.lloyd.labels);
    expectNear(model.inertia, scikit.wine.lloyd.inertia);
    expect(winePoints.map(model.predict)).toEqual(model.labels);
  });

  test("a model's own centres, given back as rows, are already settled", () => {
    const model = fitKMeans(wine, { k: 4 });
    expect(fitKMeans(wine, { centers: model.centers })).toMatchObject({ labels: model.labels, centers: model.centers });
  });

  test("a run that is cut short says so, and its labels are still the nearest centres", () => {
    const model = fitKMeans(winePoints, { centers: winePoints.slice(0, 5), maxIterations: 2 });
    expect(model).toMatchObject({ converged: false, iterations: 2, labels: winePoints.map(model.predict) });
  });

  const repeated = [...Array(4).fill([50, 50]), [60, 50], [50, 70]];
  test("no cluster is empty, whatever the seed or the start", () => {
    const expected = {
      centers: [
        [50, 50],
        [60, 50],
        [50, 70],
      ],
      sizes: [4, 1, 1],
      inertia: expect.closeTo(0, 20),
    };
    for (let seed = 0; seed < 20; seed++)
      expect(fitKMeans(repeated, { k: 3, seed, restarts: 1 })).toMatchObject(expected);
    expect(
      fitKMeans(repeated, {
        centers: [
          [0, 0],
          [0, 0],
          [-1e60, 0],
        ],
      }).sizes.sort(),
    ).toEqual([1, 1, 4]);
    const rows = repeated.map(([a, b]) => ({ a, b, c: 1 }));
    expect(fitKMeans(rows, { k: 3 }).centers).toEqual(rows.slice(3));
  });

  test.each([
    [1, 1760000000000],
    [1e-200, 0],
    [1e100, 0],
  ])("finds the same groups in units of %d from %d", (unit, origin) => {
    const points = [0, 1, 2, 10, 11, 30].map((value) => origin + value * unit);
    const model = fitKMeans(points, { k: 3 });
    expect([model.labels, points.map(model.predict)]).toEqual(Array(2).fill([0, 0, 0, 1, 1, 2]));
    expectNear(model.inertia, 2.5 * unit * unit);
  });

  test("labels stay in step with the rows, past a gap", () => {
    expect(fitKMeans([{ x: 1 }, { x: null }, { x: 9 }], { k: 2 })).toMatchObject({
      labels: [0, null, 1],
      rowsDropped: 1,
    });
  });

  test.each([
    [2, 20],
    [5, 20],
    [7, 500],
  ])('k: "auto" finds %d blobs of %d', (count, size) => {
    expect(fitKMeans(blobs(count, size), { k: "auto" }).sizes).toEqual(Array(count).fill(size));
  });

  test('k: "auto" is 1 for one distinct point', () => {
    expect(fitKMeans([{ x: 2 }, { x: 2 }], { k: "auto" })).toMatchObject({
      centers: [{ x: 2 }],
      sizes: [2],
      redundant: ["x"],
    });
  });

  test.each([
    ["TOO_FEW_ROWS", /only 3 distinct points. Lower k/, { k: 4 }],
    ["TOO_FEW_ROWS", /only 6 complete rows/, { k: 1e9 }],
    ["INVALID_OPTION", /k must be a whole number.*"auto"/, {}],
    ["INVALID_OPTION", /k must be 1, the number of centers/, { k: 2, centers: [[1, 1]] }],
    ["LENGTH_MISMATCH", /centers\[1\]/, { centers: [[1, 1], [2]] }],
  ])("%s: %s", (code, words, options) => expectRefusal(() => fitKMeans(repeated, options), code, words));
});

describe("silhouette", () => {
  const labels = wine.map((row) => row.cultivar);
  test("matches scikit-learn's, standardised for rows and as given for arrays", () => {
    expectNear([silhouette(wine, labels), silhouette(winePoints, labels)], scikit.wine.silhouette);
  });

  test("a point alone scores 0, and one with a gap or no label is left out", () => {
    expectNear(silhouette([0, 2, 10, null, 99], ["a", "a", "b", "b", null]), (8 / 10 + 6 / 8 + 0) / 3);
  });

  test("a sample estimates the whole", () => {
    expectNear(silhouette(wine, labels, { sample: 120 }), scikit.wine.silhouette[0], 0.1);
  });

  test("bad input", () => {
    expectRefusal(() => silhouette([1, 2, 3], [0, 1]), "LENGTH_MISMATCH", /2 labels for 3 points/);
    expectRefusal(() => silhouette([1, 2], [0, 0]), "ONE_CLASS", /at least two/);
    expectRefusal(() => silhouette([1, 2], "ab"), "INVALID_ARGUMENT", /labels must be an array/);
    const many = Array.from({ length: 100_001 }, (_, i) => i % 2);
    expectRefusal(() => silhouette(many, many), "TOO_LARGE", /Set sample/);
  });
});
