// What must hold alike in every subcommand.
import { expect, test } from "vitest";
import { ogive, ogiveJson, writeFile } from "./harness.js";

const rows = [1, 2, 3, 5, 8, 13].map((n) => ({ n, at: { x: n % 4, y: n % 3 }, m: 2 * n + (n % 2) }));
const nested = writeFile("nested.json", JSON.stringify(rows));

test.each(["kmeans", "cluster"])("%s takes more clusters than rows for bad usage", (command) => {
  expect(ogive([command, nested, "-k", "7"])).toMatchObject({ status: 2, stderr: expect.stringContaining("-k ") });
});

test("the name of a nested object stands for its fields", () => {
  const fields = (...words: string[]) => ogiveJson(words).fields.map(({ field }: { field: string }) => field);
  expect(fields("describe", nested, "--field", "AT")).toEqual(["at.x", "at.y"]);
  expect(fields("evaluate", nested, "--ignore", "at")).toEqual(["n", "m"]);
  expect(ogiveJson(["kmeans", nested, "-k", "2", "--feature", "at"]).features).toEqual(["at.x", "at.y"]);
  expect(ogiveJson(["regress", nested, "-t", "m", "--ignore", "at"]).features).toEqual(["n"]);
});

test("a dot in a CSV name makes no object", () => {
  expect(ogive(["describe", "-", "-f", "at"], { input: "at.x,at.y\n1,2\n" }).status).toBe(2);
});

test("fill leaves an ignored object alone, even where a row has null for it", () => {
  const input = JSON.stringify([{ n: 4, at: null, m: 8 }, ...rows]);
  expect(ogive(["fill", "-", "--ignore", "at"], { input }).stdout).toBe(input);
});

test("one word in a target of numbers does not make the regression logistic", () => {
  const input = "x,y\n1,2\n2,4\n3,unknown\n4,8\n5,9\n6,12\n";
  const refusal = expect.stringMatching(/--also-missing y=unknown[^]*--model logistic/);
  expect(ogive(["regress", "-", "-t", "y"], { input })).toMatchObject({ status: 1, stderr: refusal });
  expect(ogiveJson(["regress", "-", "-t", "y", "--missing=unknown"], { input }).model).toBe("linear");
});

test("an infinite cell gets a remedy that a CSV file can follow", () => {
  const input = "a,b\n1,2\n2,Inf\n3,4\n";
  expect(ogive(["describe", "-"], { input }).stderr).toContain("--also-missing");
  expect(ogive(["describe", "-", "--also-missing", "Inf"], { input }).status).toBe(0);
});

test("labelled rows keep the separator, decimal mark and line ends", () => {
  const { stdout } = ogive(["kmeans", "-", "-k", "1", "-o", "-"], { input: "x;y\r\n1,5;2\r\n2,5;3\r\n" });
  expect(stdout).toBe("x;y;cluster\r\n1,5;2;0\r\n2,5;3;0\r\n");
});

test("the report gives a day's range in days", () => {
  const input = "n,day\n1,2024-01-01\n2,2024-01-04\n3,\n4,2024-01-09\n5,2024-01-17\n";
  const { stdout } = ogive(["fill", "-", "-o", "days.csv", "--report", "-"], { input });
  expect(stdout).toMatch(/,day,[\d-]{10},,[\d-]{10},[\d-]{10},/);
});

test.each([
  ["regress", "-t", "y"],
  ["kmeans", "-k", "2"],
  ["cluster", "-k", "2"],
])("%s leaves out a row number, and remarks on a column that counts like one", (command, ...flags) => {
  const lines = Array.from(
    { length: 30 },
    (_, i) => `${i + 1},${Math.sin(i).toFixed(3)},${Math.cos(i * i).toFixed(3)}\n`,
  );
  const run = (name, ...more) => {
    const { stdout, stderr } = ogive([command, "-", ...flags, ...more, "--json"], {
      input: `${name},x,y\n${lines.join("")}`,
    });
    return [JSON.parse(stdout).features.includes(name), stderr];
  };
  expect(run("id")).toEqual([false, expect.stringMatching(/Left out as row numbers.*"id"/)]);
  expect(run("id", "--feature", "id")).toEqual([true, ""]);
  expect(run("week")).toEqual([true, expect.stringMatching(/looks like a row number.*"week"/)]);
});
