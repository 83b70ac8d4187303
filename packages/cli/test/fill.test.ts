import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseCsv } from "@ogive/csv";
import { dataset, folder, ogive, ogiveJson, readFile, startOgive, writeFile } from "./harness.js";

/** Twenty rows in two groups whose fields never vary, and then the given lines. The right fills are plain to see. */
const groups = (header: string, small: string, large: string, ...rest: string[]) =>
  [header, ...Array(10).fill(small), ...Array(10).fill(large), ...rest, ""].join("\n");

test("fills every gap of a real file, changes no other cell, and reports each guess", () => {
  const { stdout, stderr, status } = ogive(["fill", dataset("cars.csv"), "--report", "report.csv"]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("Filled 14 gaps in a table of 406 rows")]);
  const report = parseCsv<Record<string, never>>(readFile("report.csv")).rows;
  const lines = readFileSync(dataset("cars.csv"), "utf8")
    .split("\n")
    .map((line) => line.split(","));
  for (const { row, line, field, value, interval_low, interval_high, neighbors } of report) {
    const place = lines[0].indexOf(field);
    expect([lines[line - 1][place], line]).toEqual(["", row + 1]);
    expect(interval_low <= value && value <= interval_high).toBe(true);
    for (const neighbor of String(neighbors).split(" ")) expect(lines[Number(neighbor)][place]).not.toBe("");
    lines[line - 1][place] = String(value);
  }
  expect([report.length, stdout]).toEqual([14, lines.map((cells) => cells.join(",")).join("\n")]);
});

test("writes a European file back in its own form, in place", () => {
  const make = (price: string, day: string, ok: string) => {
    const rest = [`groß;${price};${day};${ok}`, ";;;", "Quelle: wir;;;"];
    const table = groups(
      "Art;Preis;Tag;gut",
      "klein;7,50 €;13.01.2024;FALSCH",
      "groß;1.200,00 €;20.06.2024;WAHR",
      ...rest,
    );
    return Buffer.from(`Preise;;;\n${table}`.replaceAll("\n", "\r\n").replaceAll("€", "\x80"), "latin1");
  };
  const name = writeFile("preise.csv", make("#NV", "20.06.2024", ""));
  expect(ogive(["fill", name, "-o", name]).status).toBe(0);
  expect(readFileSync(join(folder, name)).toString("latin1")).toBe(
    make("1.200,00 €", "20.06.2024", "WAHR").toString("latin1"),
  );
});

test("reads standard input, and fills only the named fields, in any letter case", () => {
  const make = (last: string) => groups("kind,Size,mass", "a,1,10", "b,5,50", last);
  expect(ogive(["fill", "-", "--field", "size"], { input: make("b,,") }).stdout).toBe(make("b,5,"));
  expect(ogive(["fill", "-", "--ignore", "SIZE", "--missing=-999"], { input: make("b,,-999") }).stdout).toBe(
    make("b,,50"),
  );
  const wrong = ogive(["fill", "-", "--field", "sise"], { input: make("b,,") });
  expect([wrong.status, wrong.stderr]).toEqual([2, expect.stringContaining('Did you mean "Size"?')]);
});

test("--json gives the rows, or with -o a summary", () => {
  const input = groups("kind,size", "a,1", "b,5", "b,");
  expect(ogiveJson(["fill", "-"], { input }).at(-1)).toEqual({ kind: "b", size: 5 });
  const summary = ogiveJson(["fill", "-", "-o", "out.csv"], { input });
  expect(summary).toMatchObject({ rows: 21, filled: 1, left: 0, fields: [{ field: "size", filled: 1 }] });
});

describe("JSON keeps every character but for the gaps", () => {
  const small = '{"kind": "a", "at": {"x": 1.0}, "day": "2024-01-01", "big": 12345678901234567890}';
  const large = '{"kind": "b", "at": {"x": 5.0}, "day": "2024-06-01", "big": 12345678901234567890}';
  const gaps = '{"kind": "b", "at": null, "big": 12345678901234567890}';
  const filled = '{"kind": "b", "at": {"x":5}, "big": 12345678901234567890, "day": "2024-06-01"}';
  const lines = (last: string) => groups(small, small, large, last);
  const array = (last: string) => `[\n  ${lines(last).trim().replaceAll("\n", ",\n  ")}\n]`;

  test.each([
    ["JSON Lines", lines],
    ["an array", array],
    ["a wrapped array", (last: string) => `\ufeff{"count": 22, "data": ${array(last)}}\n`],
  ])("%s", (_, make) => {
    expect(ogive(["fill", "-"], { input: make(gaps) }).stdout).toBe(make(filled));
  });
});

describe("a stray word among numbers", () => {
  const make = (stray: string, gap: string) => groups("kind,size", "a,1", "b,5", `b,${stray}`, `b,${gap}`);
  const input = make("big", "");

  test("stops the fill with its line, and leaves the files alone", () => {
    const name = writeFile("stray.csv", input);
    const { status, stderr } = ogive(["fill", name, "-o", name, "--report", "never.csv"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('"size" holds numbers, but line 22 has "big"')]);
    expect([readFile(name), existsSync(join(folder, "never.csv"))]).toEqual([input, false]);
  });

  test("can be passed over, or filled", () => {
    expect(ogive(["fill", "-", "--type", "size=number"], { input }).stdout).toBe(make("big", "5"));
    expect(ogive(["fill", "-", "--missing", "big"], { input }).stdout).toBe(make("5", "5"));
  });
});

test("a report may not take the place of the input or the output", () => {
  const name = writeFile("plain.csv", "a,b\n1,2\n");
  expect(ogive(["fill", name, "--report", name]).status).toBe(2);
  expect(ogive(["fill", name, "-o", "same.csv", "--report", "same.csv"]).status).toBe(2);
});

test("a file with no gaps, or no rows, comes out as it went in", () => {
  for (const input of ["a,b\r\n1,2", "a,b\n", "[]"]) {
    expect(ogive(["fill", "-"], { input })).toMatchObject({ status: 0, stdout: input });
  }
});

test("Ctrl-C leaves the input as it was, and no other file", async () => {
  const rows = Array.from({ length: 60_000 }, (_, i) => `${i % 97},${i % 13 ? i % 89 : "NA"},${i % 83}\n`);
  const input = `a,b,c\n${rows.join("")}`;
  const name = writeFile("long.csv", input);
  const before = readdirSync(folder);
  const child = startOgive(["fill", name, "-o", name, "--report", "long-report.csv"]);
  // The note on NA comes once the file is read, as the guessing starts.
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect((await once(child, "exit"))[1]).toBe("SIGINT");
  expect([readFile(name) === input, readdirSync(folder)]).toEqual([true, before]);
});
