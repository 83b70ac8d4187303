import { expect, test } from "vitest";
import { dataset, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const table = writeFile(
  "table.csv",
  "n,2024,day,pet,same,none\n8,1,2024-01-01,<dog>,5,\n,2,2024-01-03,cat,5,\n14,3,2024-01-05,<dog>,5,\n20,4,,,5,\n",
);

test("prints each column's type, gaps and summary", () => {
  const { stdout, status } = ogive(["describe", table]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^4 rows, 6 fields\n/);
  expect(stdout).toMatch(/\nn +number +3 +1 +25\.0% +3\n2024 /);
  expect(stdout).toMatch(/\nn +14 +6 +8 +11 +14 +17 +20 /);
  expect(stdout).toMatch(/\nday +2024-01-01 +2024-01-03 +2024-01-05 /);
  expect(stdout).toMatch(/\npet +<dog> \(2\), cat \(1\)\n/);
});

test("gives R's summary of the penguins' mass as JSON", () => {
  const { rows, fields } = ogiveJson(["describe", dataset("penguins.csv")]);
  const mass = fields.find(({ field }) => /mass/i.test(field));
  expect(rows).toBe(344);
  expect(mass).toMatchObject({
    missing: 2,
    min: 2700,
    q1: 3550,
    median: 4050,
    q3: 4750,
    mean: expect.closeTo(4201.754, 3),
  });
});

test("draws every kind of field, with the user's text as text", () => {
  expect(ogive(["describe", table, "--plot", "table.svg", "--bins", "3"]).status).toBe(0);
  const svg = readFile("table.svg");
  for (const text of ["n (1 gap)", "&lt;dog&gt;", "no values"]) expect(svg).toContain(text);
  expect(svg).not.toContain("NaN");
});

test("keeps to the fields asked for, and refuses unknown ones and empty tables", () => {
  expect(ogiveJson(["describe", table, "-f", "pet"]).fields.map(({ field }) => field)).toEqual(["pet"]);
  expect(ogive(["describe", table, "-f", "pets"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"pet"'),
  });
  expect(ogive(["describe", "-"], { input: "[]" }).status).toBe(1);
});
