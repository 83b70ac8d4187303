import { loadModel } from "@ogive/cluster";
import { parseCsv } from "@ogive/csv";
import { expect, test } from "vitest";
import { dataset, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const towns = writeFile("towns.csv", "name,x,kind\n<b>&,0,a\nSt John's,1,a\nGap,,b\nFar,10,b\nFarther,12,b\n");

test("Ward on the wines gives SciPy's three clusters", () => {
  const result = ogiveJson(["cluster", dataset("wine.csv"), "--linkage", "ward", "--ignore", "cultivar"]);
  // SciPy 1.10: linkage(zscore(X), "ward") on the 13 measurements, and fcluster(Z, 3, "maxclust").
  expect(result.sizes).toEqual([64, 58, 56]);
  expect(result.merges.at(-1).height).toBeCloseTo(35.401533831347436, 9);
});

test("prints each cluster's means, and notes what it left out", () => {
  const { stdout, stderr } = ogive(["cluster", towns]);
  expect(stdout).toContain("2 clusters of 4 rows, by average linkage and euclidean distance");
  expect(stdout).toMatch(/0 +2 +50.0% +0.5\n +1 +2 +50.0% +11/);
  expect(stderr).toMatch(/"name", "kind"[^]*Left out 1 row with a gap/);
});

test("writes labelled rows, Newick, the saved tree and a dendrogram in which names stay text", () => {
  const outputs = ["-o", "-", "--newick", "t.nwk", "--save", "t.json", "--plot", "t.svg"];
  const { stdout } = ogive(["cluster", towns, "--height", "1.5", "--no-scale", "--label", "name", ...outputs]);
  expect(parseCsv(stdout).rows.map((row) => row.cluster)).toEqual([0, 0, null, 1, 2]);
  expect(readFile("t.nwk")).toBe("(('<b>&':1,'St John''s':1):9.5,(Far:2,Farther:2):8.5);\n");
  expect(loadModel(readFile("t.json")).cut({ k: 2 })).toEqual([0, 0, -1, 1, 1]);
  expect(readFile("t.svg")).toContain("&lt;b&gt;&amp;");
});

test("turns to Gower's distance for a category, and then keeps rows with gaps", () => {
  const result = ogiveJson(["cluster", towns, "--feature", "x", "--feature", "kind", "-k", "2"]);
  expect(result).toMatchObject({ distance: "gower", labels: [0, 0, 1, 1, 1] });
});

test("labelled rows keep the file's columns, in order", () => {
  const { stdout } = ogive(["cluster", "-", "-k", "2", "-o", "-"], { input: "cluster,2020\na,1\nb,5\n" });
  expect(stdout).toBe("cluster,2020,cluster_2\na,1,0\nb,5,1\n");
});

test("clusters and draws one row", () => {
  expect(ogiveJson(["cluster", "-", "--plot", "one.svg"], { input: "x,y\n1,2\n" })).toMatchObject({ k: 1, merges: [] });
  expect(readFile("one.svg")).not.toContain("NaN");
});

test.each([
  [["-k", "9"], /-k must be a whole number from 1 to 4/],
  [["-k", "2", "--height", "1"], /--height/],
  [["--linkage", "ward", "--distance", "gower"], /defined only for the "euclidean" distance/],
  [["--label", "nam"], /Did you mean "name"/],
])("%j is bad usage", (words, message) => {
  const { status, stdout, stderr } = ogive(["cluster", towns, ...words]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});
