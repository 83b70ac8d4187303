import { expect, test } from "vitest";
import { parseCsv } from "@ogive/csv";
import { ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const lines = Array.from({ length: 60 }, (_, i) => {
  const [net, postage] = [10 + ((i * i * 7) % 97), (i * 5) % 13];
  return `${net},${postage},${net + postage}`;
});
const file = writeFile(
  "orders.csv",
  ["net,postage,gross", ...lines, "1234567,,1234574", "1234560,7,", "40,,", ""].join("\n"),
);

test("the summary and the report name the rule that gave a value", () => {
  const { stdout, stderr } = ogive(["fill", file, "--report", "why.csv"]);
  expect(stdout).toContain("1234567,7,1234574\n1234560,7,1234567\n");
  expect(stderr).toContain("gross = net + postage (2 gaps)");
  const report = parseCsv(readFile("why.csv")).rows;
  expect(report.map(({ basis }) => basis)).toEqual(["rule", "rule", "similar", "similar"]);
  expect(report[1]).toMatchObject({ rule: "gross = net + postage", interval_low: 1234567, interval_high: 1234567 });
});

test("--json lists the rules used, and --no-rules uses none", () => {
  const rulesOf = (...flags: string[]) => ogiveJson(["fill", file, "-o", "out.csv", ...flags]).rules;
  expect(rulesOf()).toEqual([{ text: "gross = net + postage", filled: 2 }]);
  expect(rulesOf("--no-rules")).toEqual([]);
});
