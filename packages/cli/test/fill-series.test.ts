import { expect, test } from "vitest";
import { ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const lines = ["a,1,10", "b,1,50", "a,2,", "b,2,41", "a,5,18", "b,5,77"];
const file = writeFile("plants.csv", ["plant,week,cm", ...lines, ""].join("\n"));

test("--time and --by make a series, which the summary and the report name", () => {
  const { stdout, stderr } = ogive(["fill", file, "--time", "week", "--by", "plant", "--report", "why.csv"]);
  expect(stdout).toContain("a,2,12\n");
  expect(stderr).toContain("in order of week, one for each plant");
  expect(readFile("why.csv")).toContain(",series,");
});

test("--json names the series that was found, and --no-time finds none", () => {
  const days = Array.from({ length: 40 }, (_, i) => `${i},${i === 20 ? "" : Math.sin(i / 5).toFixed(3)}`);
  const wave = writeFile("wave.csv", ["day,level", ...days, ""].join("\n"));
  const seriesOf = (...flags: string[]) => ogiveJson(["fill", wave, "-o", "out.csv", ...flags]).series;
  expect(seriesOf()).toEqual({ time: ["day"], by: [] });
  expect(seriesOf("--no-time")).toBeNull();
});

test("a time that no row has is named", () => {
  expect(ogive(["fill", file, "--time", "weak"]).stderr).toContain('"weak"');
  expect(ogive(["fill", file, "--time", "plant"]).stderr).toContain('"plant"');
});
