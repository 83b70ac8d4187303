import { existsSync } from "node:fs";
import { join } from "node:path";
import { fitLinear } from "@ogive/learn";
import { expect, test } from "vitest";
import { folder, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const rows = [1, 2, 3, 4, 5, 6].map((size, i) => ({ size, code: i % 2 ? "7" : "A", price: [3, 9, 8, 12, 11, 17][i] }));
const model = fitLinear(rows, { target: "price", categories: ["code"] });
const saved = writeFile("model.json", JSON.stringify(model));
const save = (words, input) => (ogive([...words, "--save", "other.json"], { input }), "other.json");

test("adds the prediction and its interval, reading codes as the model knew them", () => {
  const { stdout, stderr } = ogive(["predict", saved, "-", "--level", "0.9"], { input: "name,Size,code\nx,10,7\n" });
  const row = { size: 10, code: "7" };
  const cells = [model.predict(row), ...model.predictInterval(row, { level: 0.9 })];
  expect([stdout, stderr]).toEqual([
    `name,Size,code,predicted_price,interval_low,interval_high\nx,10,7,${cells}\n`,
    "",
  ]);
});

test("says where it met a gap or a new label", () => {
  const { stderr } = ogive(["predict", saved, "-", "-o", "out.csv"], {
    input: "size,code,interval_low\n,A,1\n2,B,1\n",
  });
  expect(stderr).toMatch(/In 1 row, a gap[^]*"code" is new to the model.*"B"[^]*Wrote 2 rows/);
  expect(readFile("out.csv")).toContain("interval_low,predicted_price,interval_low_2,");
});

test("gives a class with its chances, a count for the row's exposure, and a cluster", () => {
  const input = "area,sold,n,years\na,no,2,1\na,yes,4,3\nb,yes,9,2\nb,no,3,2\nb,yes,6,2\n";
  const last = (words) => ogiveJson(["predict", save(words, input), "-"], { input }).at(-1);
  expect(last(["regress", "-", "-t", "sold", "--feature", "area"])).toMatchObject({
    predicted_sold: "yes",
    chance_yes: expect.closeTo(2 / 3, 9),
  });
  expect(last(["regress", "-", "-t", "n", "--feature", "area", "--exposure", "years"]).predicted_n).toBeCloseTo(6, 9);
  expect(last(["kmeans", "-", "-k", "2", "--feature", "n"]).cluster).toBe(1);
});

test("names a missing column before it writes anything", () => {
  const result = ogive(["predict", saved, "-", "-o", "never.csv"], { input: "sise,code\n1,A\n" });
  expect(result).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/no column "size".*needs "size", "code"/),
  });
  expect(existsSync(join(folder, "never.csv"))).toBe(false);
});

const table = writeFile("table.csv", "size,code\n1,A\nbig,A\n");

test.each([
  [[saved], 2, /FILE/],
  [[saved, table], 1, /"big"/],
  [[table, saved], 1, /model comes first/],
  [["absent.json", table], 1, /no such file/],
  [[writeFile("tree.json", '{"type":"hierarchy"}'), table], 1, /ogive kmeans --save/],
  [[writeFile("damaged.json", '{"type":"linear","version":1}'), table], 1, /damaged/],
  [[saved, table, "-o", saved], 2, /model\.json/],
  [[saved, table, "--level", "95"], 2, /--level must be/],
])("%j exits with %d", (words, status, message) => {
  expect(ogive(["predict", ...words])).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});
