import { expect, test } from "vitest";
import { dataset, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const penguins = dataset("penguins.csv");
const table = writeFile("groups.csv", "g,y,ok\n<a>,1,no\n<a>,2,no\n<a>,4,no\nb,7,yes\nb,9,yes\nb,,no\nc,5,yes\n");

test("gives R's tests of the penguins' mass", () => {
  // R 4.2: oneway.test, TukeyHSD(aov()) and kruskal.test of body_mass_g ~ species.
  const json = (...flags) => ogiveJson(["compare", penguins, "-t", "BODY_MASS_G", "--by", "species", ...flags]);
  expect(json()).toMatchObject({ rowsDropped: 2, test: { statistic: expect.closeTo(317.572267104, 7) } });
  expect(json("--equal-variance").pairs[0].pValue).toBeCloseTo(0.880666586509, 8);
  expect(json("--method", "ranks").test.statistic).toBeCloseTo(217.599241437, 7);
});

test("prints the groups, the test and the pairs", () => {
  const { stdout, stderr } = ogive(["compare", table, "-t", "y", "--by", "g", "--min-count", "2", "--plot", "y.svg"]);
  expect(stdout).toMatch(/^y by g: 5 rows, 2 left out\n[^]*\nb +2 +8 [^]*Welch's t test[^]*\nb +<a> +5\.667 /);
  expect(stderr).toContain('under 2 rows: "c"');
  expect(readFile("y.svg")).toContain("&lt;a&gt;");
  expect(readFile("y.svg")).not.toContain("NaN");
});

test("counts a target of categories", () => {
  const { stdout } = ogive(["compare", penguins, "-t", "island", "--by", "species", "--plot", "island.svg"]);
  expect(stdout).toMatch(/\nGentoo +124 +124 \(100\.0%\)[^]*Chi-squared test\nstatistic +299\.6\n/);
  expect(readFile("island.svg")).toContain("Torgersen");
});

test("bad input gets a remedy in the command's own words", () => {
  const failure = (input, ...flags) => ogive(["compare", "-", "-t", "y", "--by", "g", ...flags], { input });
  const says = (status, pattern) => ({ status, stdout: "", stderr: expect.stringMatching(pattern) });
  expect(failure("g,y\na,1\na,2\nb,3\n")).toMatchObject(says(1, /only line 4.*--min-count 2/));
  expect(failure("g,y\na,1\na,2\nb,3\nb,3\n")).toMatchObject(says(1, /--method ranks/));
  expect(failure("g,y\na,1\na,2\na,4\nb,3\nb,oops\nb,6\n")).toMatchObject(says(1, /--also-missing y=oops/));
  expect(failure("g,z\na,1\n")).toMatchObject(says(2, /"y"/));
  expect(failure("g,y\na,1\n", "--level", "95")).toMatchObject(says(2, /--level must be/));
});
