import { loadModel } from "@ogive/learn";
import { expect, test } from "vitest";
import { dataset, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const points = writeFile("points.csv", "cluster,x,y\na,0,0\n=b,2,0\nc,,1\nd,50,70\ne,52,70\n");

test("prints each cluster's size and centre, and notes what it left out", () => {
  const { stdout, stderr } = ogive(["kmeans", points, "-k", "2", "--no-scale"]);
  expect(stdout).toMatch(/0 +2 +50\.0% +1 +0\n +1 +2 +50\.0% +51 +70\n\ninertia +4\n/);
  expect(stderr).toMatch(/not numbers: "cluster"[^]*1 row with a gap/);
});

test("chooses k by itself: three for the three cultivars of wine", () => {
  const result = ogiveJson(["kmeans", dataset("wine.csv"), "--plot", "wine.svg"]);
  // scikit-learn's KMeans and silhouette_score, on standardised fields.
  expect(result).toMatchObject({ k: 3, inertia: expect.closeTo(1277.928, 2), silhouette: expect.closeTo(0.28486, 4) });
  expect(readFile("wine.svg")).toContain("component 1 (36% of variance)");
});

test("writes the rows with their cluster, under a name that is free", () => {
  const { stdout } = ogive(["kmeans", points, "-k", "2", "-o", "-", "--save", "model.json"]);
  expect(stdout.replaceAll('"', "")).toBe("cluster,x,y,cluster_2\na,0,0,0\n'=b,2,0,0\nc,,1,\nd,50,70,1\ne,52,70,1\n");
  expect(loadModel(readFile("model.json")).predict({ x: 40, y: 60 })).toBe(1);
});

test("draws one field, and a table where nothing varies", () => {
  expect(ogive(["kmeans", points, "--ignore", "y", "--plot", "one.svg"]).status).toBe(0);
  expect(ogive(["kmeans", "-", "--plot", "none.svg"], { input: "x\n1\n1\n" }).status).toBe(0);
  for (const name of ["one.svg", "none.svg"]) expect(readFile(name)).not.toContain("NaN");
});

test.each([
  [["-k", "0"], 2, /at least 1/],
  [["-k", "5"], 2, /only 4 complete rows/],
  [["--feature", "cluster"], 1, /not a number/],
  [["--ignore", "x", "--ignore", "y"], 1, /No field holds numbers/],
  [["-o", "-", "--json"], 2, /standard output/],
])("%j exits with %d", (words, code, message) => {
  expect(ogive(["kmeans", points, ...words])).toMatchObject({
    status: code,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
