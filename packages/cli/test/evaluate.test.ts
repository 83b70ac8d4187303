import { Guesser } from "@ogive/infer";
import { expect, test } from "vitest";
import { ogive, ogiveJson, readFile, writeFile } from "./harness.js";

// The side follows from x alone, 15 rows to 25 with a wide gap between, and the height is a line in x.
const rows = Array.from({ length: 40 }, (_, i) => {
  const x = i < 15 ? i : i + 30;
  return `r${i},${x},${(i * 17) % 23},${i < 15 ? "left" : "right"},${3 * x + 1},`;
});
const table = writeFile("sides.csv", ["id,x,noise,side,height,blank", ...rows].join("\n"));

test("it scores a named field against its baseline, and ranks the others", () => {
  const { rows, folds, fields } = ogiveJson(["evaluate", table, "-f", "SIDE", "--ignore", "height", "--folds", "4"]);
  expect([rows, folds, fields.length]).toEqual([40, 4, 1]);
  expect(fields[0]).toMatchObject({ field: "side", metric: "accuracy", score: 1, baseline: 25 / 40, tested: 40 });
  const names = fields[0].importance.map(({ field }) => field);
  expect([names[0], names.includes("height")]).toEqual(["x", false]);
  expect(fields[0].importance.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 9);
});

test("by default it prints a line for every field worth guessing, notes the rest, and can draw them", () => {
  const { status, stdout, stderr } = ogive(["evaluate", table, "--plot", "sides.svg"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^side +accuracy +1\.000 +0\.625 +(x|height) \d+%/m);
  expect(stdout).toMatch(/^height +R² +(0\.99\d|1\.000) +0\.000/m);
  expect(stdout).not.toMatch(/^(id|blank) /m);
  expect(stderr).toMatch(/identifiers: "id"[^]*two values: "blank"/);
  expect(readFile("sides.svg")).toContain(">side: accuracy 100.0%<");
  expect(readFile("sides.svg").match(/aria-label="bar"/g)).toHaveLength(4);
});

test("a stray word among numbers is an error that --type settles", () => {
  const input = Array.from({ length: 30 }, (_, i) => JSON.stringify({ a: i, b: i === 6 ? "lots" : 2 * i })).join("\n");
  const refused = ogive(["evaluate", "-", "-f", "b"], { input });
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringMatching(/line 7 has "lots"[^]*--type b=number/)]);
  expect(ogiveJson(["evaluate", "-", "-f", "b", "--type", "b=number"], { input }).fields[0].metric).toBe("rSquared");
});

test.each([
  [[table, "-f", "hieght"], 2, /Did you mean "height"\?/],
  [[table, "-f", "x", "--ignore", "X"], 2, /both evaluated and ignored/],
  [[table, "--time", "x", "--ignore", "x"], 2, /both arrange the series and be ignored/],
  [[table, "--by", "sidee"], 2, /Did you mean "side"\?/],
  [[table, "-f", "blank"], 1, /^error: No row has a value for the field "blank"/m],
  [[writeFile("one.csv", "a,b\n1,2\n")], 1, /two rows/],
])("%j is refused", (words, exitCode, message) => {
  const { status, stdout, stderr } = ogive(["evaluate", ...words]);
  expect([status, stdout, stderr]).toEqual([exitCode, "", expect.stringMatching(message)]);
});

test("--time and --by reach the guesser, and so does --no-time", () => {
  const lines = Array.from({ length: 20 }, (_, i) => (i * 7) % 20).map((i) => [
    i >> 1,
    i % 2,
    Math.round(99 * Math.sin(i / 7 + 3 * (i % 2))),
  ]);
  const panel = writeFile("panel.csv", ["u,g,level", ...lines].join("\n"));
  const rows = lines.map(([u, g, level]) => ({ u, g, level }));
  const scores = [
    [["--time", "U", "--by", "g"], { time: "u", by: "g" }],
    [["--no-time"], { time: false }],
  ].map(([words, options]) => {
    const [{ score }] = ogiveJson(["evaluate", panel, "-f", "level", ...words]).fields;
    expect(score).toBe(new Guesser(rows, options).evaluate("level").score);
    return score;
  });
  expect(scores[0]).not.toBe(scores[1]);
});
