import { expect, test } from "vitest";
import { ogive, ogiveJson, readFile, writeFile } from "./harness.js";

/** Evenly spread numbers from 0 to 1, which differ for each `stream`. */
const spread = (i: number, stream: number): number => (Math.sin(12.9898 * i + 78.233 * stream) * 43758.5453 + 1e6) % 1;
const table = (name: string, header: string, count: number, line: (i: number) => unknown[]): string =>
  writeFile(name, [header, ...Array.from({ length: count }, (_, i) => line(i).join())].join("\n"));
const person = (i: number): unknown[] => {
  const cm = Math.round(150 + 50 * spread(i, 1));
  return [cm, (cm - 104 + 8 * spread(i, 2)).toFixed(1), i % 2 ? "owner" : "tenant"];
};

test("check lists wrong cells and repeated rows, and fails on them only with --strict", () => {
  const spoiled: Record<number, unknown[]> = { 4: [180, 8.1, "owner"], 9: [170, 70, "ownr"], 20: person(3) };
  const file = table("people.csv", "cm,kilos,home", 120, (i) => spoiled[i] ?? person(i));
  const { status, stdout } = ogive(["check", file]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ *5 +kilos +8\.1 .*10 times too small/m);
  expect(stdout).toMatch(/^ *10 +home +"ownr" +"owner"/m);
  expect(stdout).toContain("row 21 repeats row 4");
  const strict = ogive(["check", file, "--strict", "--json", "-f", "home"]);
  expect(strict.status).toBe(1);
  expect(JSON.parse(strict.stdout).suspects).toMatchObject([{ row: 10, line: 11, expected: { value: "owner" } }]);
  expect(ogive(["check", file, "--strict", "--allow-repeats", "-f", "home", "--min-score", "0.99"]).status).toBe(0);
});

test("check says that a table is too small to judge", () => {
  expect(ogive(["check", "-"], { input: "a\n1\n2\n" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("10 rows"),
  });
});

test("fill names cautions and blind fields, and its thresholds leave gaps", () => {
  const file = table("homes.csv", "dog,rooms,dogKilos,coin", 150, (i) => [
    i % 2 ? "yes" : "no",
    Math.ceil(6 * spread(i, 1)),
    i % 2 && i % 15 ? Math.ceil(40 * spread(i, 2)) : "",
    i % 10 ? (spread(i, 3) < 0.5 ? "heads" : "tails") : "",
  ]);
  const { stderr } = ogive(["fill", file, "-o", "all.csv", "--report", "guesses.csv", "--threads", "2"]);
  expect(stderr).toMatch(/75 guesses at dogKilos, in rows of a kind that never has it[^]*blind guess.*coin/);
  expect(readFile("guesses.csv")).toContain(",never-present");
  const summary = ogiveJson(["fill", file, "-o", "some.csv", "--skip-cautions", "--min-confidence", "0.9"]);
  expect(summary).toMatchObject({ filled: 5, skipped: { "not-accepted": 75, "low-confidence": 15 } });
});

test("regress --impute pools, and says when there is nothing to impute", () => {
  const file = table("gaps.csv", "cm,kilos,home", 100, (i) => (i % 4 ? person(i) : person(i).with(0, "")));
  const { imputations, terms } = ogiveJson(["regress", file, "-t", "kilos", "--imputations", "8"]);
  // The table was made with a slope of 1.
  const { interval, missingInformation } = terms.find(({ name }: { name: string }) => name === "cm");
  expect([imputations, interval[0] < 1, interval[1] > 1, missingInformation > 0]).toEqual([8, true, true, true]);
  expect(ogive(["regress", file, "-t", "kilos", "--feature", "home", "--impute"]).stderr).toContain(
    "nothing to impute",
  );
  expect(ogive(["regress", file, "-t", "kilos", "--impute", "--save", "model.json"]).status).toBe(2);
});
