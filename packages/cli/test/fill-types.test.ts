import { expect, test } from "vitest";
import { ogive } from "./harness.js";

const table = (header: string, count: number, line: (i: number) => string) =>
  [header, ...Array.from({ length: count }, (_, i) => line(i)), ""].join("\n");

test("postcodes with leading zeros stop nothing, and keep their digits", () => {
  const input = table("plz;sum", 60, (i) => `${i < 2 ? `0${1067 + i}` : 10_115 + 977 * i};${i === 9 ? "" : `${i},50`}`);
  const { status, stdout } = ogive(["fill", "-"], { input });
  expect([status, stdout.replace(/^18908;\d+,\d0$/m, "18908;")]).toEqual([0, input]);
  expect(stdout).not.toBe(input);
});

test("says what it took each column for, and does not advise making gaps of real values", () => {
  const input = table("place,bought,celsius,remark", 60, (i) =>
    [
      i === 4 ? "M7A" : 10_000 + (i % 15),
      `${2000 + i}-03${i === 5 ? "" : "-11"}`,
      i === 6 ? -999 : i,
      i === 7 ? "" : `At door ${i}`,
    ].join(),
  );
  const { stdout, stderr } = ogive(["fill", "-"], { input });
  expect(stdout).toBe(input);
  expect(stderr).toMatch(
    /"place" as codes; "bought" as dates[^]*-999 is taken to mean unknown[^]*"remark" is not filled/,
  );
  expect(stderr).not.toMatch(/M7A|2005-03/);
});

test("a column read as text is not guessed as numbers", () => {
  const input = table(
    "size,part",
    80,
    (i) => `${i % 20 === 9 ? 9.5 : i % 20},${i % 20 === 9 ? "" : 100 + 70 * (i % 20)}`,
  );
  const { stdout } = ogive(["fill", "-", "--read-as", "part=text"], { input });
  expect(Number(/^9\.5,(\d+)$/m.exec(stdout)![1]) % 70).toBe(30);
});

test.each([90, 40])(
  "lists every stray word among %i rows, and offers to make gaps only of those with no digit",
  (count) => {
    const input = table("i,net kg", count, (i) => `${i},${{ 3: "heavy", 9: "<5", 12: "not weighed" }[i] ?? i}`);
    const { status, stderr } = ogive(["fill", "-"], { input });
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('line 5 has "heavy", and other lines have "<5", "not weighed".'),
    ]);
    expect(stderr).toContain('--also-missing "net kg=heavy" --also-missing "net kg=not weighed"\n');
    expect(ogive(["fill", "-", "--type", "net kg=number"], { input }).stdout).toBe(input);
  },
);

test("the remedy for stray words works as written, and touches no other column", () => {
  const input = table("build,kg", 60, (i) => `${i % 2 ? "heavy" : "slim"},${{ 3: "heavy", 9: "tbc" }[i] ?? i}`);
  const flags = /^ +(--also-missing.*)$/m.exec(ogive(["fill", "-"], { input }).stderr)![1].split(" ");
  const { stdout, stderr } = ogive(["fill", "-", ...flags], { input });
  expect(stderr).toContain("Filled 2 gaps in a table of 60 rows: kg (2).");
  expect(stdout.match(/^heavy,\d+$/gm)).toHaveLength(30);
});
