import { createRandom } from "@ogive/kernel/internal/random";
import { buildSync } from "esbuild";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { renderReport, surveyTable } from "../src/report/index.js";
import { ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const textOf = (html: string, selector: string) =>
  [...parseHTML(html).document.querySelectorAll(selector)].map(({ textContent }) => textContent).join("\n");
const pageOf = (rows) => renderReport(surveyTable(rows), { title: "made" });

test("shows the gaps, their cause, a rule, the scores and a slipped decimal point", () => {
  const random = createRandom(1);
  const lines = Array.from({ length: 300 }, (_, i) => {
    const [net, tax] = [100 + Math.floor(100 * random()), Math.floor(30 * random())];
    const kilos = ((i === 40 ? 10 : 1) * (net / 10 + random())).toFixed(1);
    return [
      net,
      tax,
      i % 10 ? net + tax : "",
      kilos,
      ["web", "shop"][i % 2],
      i % 2 ? "" : random().toFixed(3),
      `secret${i % 3}`,
    ];
  });
  const file = writeFile("orders.csv", ["net,tax,total,kilos,channel,noise,hidden", ...lines].join("\n"));
  const found = ogiveJson(["report", file, "--ignore", "hidden", "-o", "orders.html"]);
  const html = readFile("orders.html");
  expect(textOf(html, ".findings")).toMatch(/180 gaps, in 2 fields[^]*total can be filled well[^]*little about noise/);
  expect(textOf(html, "#gaps")).toMatch(/noise.*channel is "shop"100%0%/);
  expect(textOf(html, "#rules")).toMatch(/total = (net \+ tax|tax \+ net)/);
  expect(textOf(html, "#suspects tbody tr")).toMatch(/^42kilos/);
  expect(html).not.toMatch(/secret|NaN|undefined/);
  expect(found.suspects[0]).toMatchObject({ row: 40, field: "kilos" });
});

test("scores a field without the one that goes missing with it", () => {
  const random = createRandom(2);
  const rows = Array.from({ length: 200 }, (_, i) => {
    const metres = i % 5 ? random() : null;
    return { metres, feet: metres && 3.28 * metres, other: random() };
  });
  expect(surveyTable(rows).scores.find(({ field }) => field === "feet")!.score).toBeLessThan(0.1);
});

test("lists a stray word among numbers, which would stop a fill", () => {
  const lines = Array.from({ length: 100 }, (_, i) => `${i % 37},${i === 7 ? "broken" : 2.5 * (i % 37) + (i % 3)}`);
  const file = writeFile("stray.csv", ["x,y", ...lines].join("\n"));
  expect(ogiveJson(["report", file]).suspects).toMatchObject([{ row: 7, field: "y", value: "broken" }]);
});

test("says so when a table has no gaps, or is too small to judge", () => {
  const html = pageOf([{ a: 1, b: "x", c: new Date(0), d: [1], e: true }]);
  expect(textOf(html, "#gaps")).toMatch(/has no gaps/);
  for (const id of ["#filling", "#rules", "#suspects"]) expect(textOf(html, id)).toMatch(/too small to judge/);
  expect(pageOf([{ a: null }, { a: 1, b: 1e300 }, { a: "x", b: -1e300 }])).not.toMatch(/NaN|undefined|Infinity/);
});

test("stays small for a wide table with long names and cells", () => {
  const long = "<&>".repeat(300);
  const row = (_, i: number) =>
    Object.fromEntries(Array.from({ length: 600 }, (_, j) => [j + long, (i + j) % 2 ? null : i + long]));
  const html = pageOf(Array.from({ length: 19 }, row));
  expect(html.length).toBeLessThan(1e6);
  expect(textOf(html, "#fields")).toMatch(/Not shown: 450 more fields/);
});

test("refuses a table with nothing in it, and will not write over its input", () => {
  const file = writeFile("empty.csv", "a,b\n");
  expect(ogive(["report", file])).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/no rows/) });
  expect(ogive(["report", file, "-o", file]).status).not.toBe(0);
  expect(readFile(file)).toBe("a,b\n");
});

test("the page's code bundles for a browser", () => {
  const entryPoints = [new URL("../src/report/index.ts", import.meta.url).pathname];
  const { metafile } = buildSync({ entryPoints, bundle: true, write: false, metafile: true, platform: "browser" });
  expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([]);
});
