import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sheetXml, STYLE, unzip, workbookParts, zip } from "../../workbook/test/made.js";
import { folder, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const date = (serial: number) => `<c s="${STYLE.date}"><v>${serial}</v></c>`;
const SMALL = ["mouse", 1.5, date(45_292), "=small\nthing"];
const LARGE = ["deer", 90.25, date(45_444), "=large\nthing"];
const HEAD = [
  ["Animals seen"],
  [],
  ["kind", "Mass\n(kg)", "day", "note"],
  ...Array(10).fill(SMALL),
  ...Array(10).fill(LARGE),
];
const made = (last: unknown[][], after = "") =>
  workbookParts({ Animals: sheetXml([...HEAD, ...last], after), Other: sheetXml([["n"], [1]]) });
const partsOf = (name: string) => unzip(readFileSync(join(folder, name)));

test("fill sets the gaps of the table below a title, as their columns are stored, and nothing else", () => {
  const name = writeFile("animals.xlsx", zip(made([["deer", "NA", null, "<c/>"]])));
  const { status, stderr } = ogive(["fill", name, "-o", name, "--report", "report.csv"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/sheet "Animals".*"Other"[^]*Filled 3 gaps/)]);
  const note = '<c t="inlineStr"><is><t xml:space="preserve">=large\nthing</t></is></c>';
  const expected = made([[...LARGE.slice(0, 3), note]]);
  expected["xl/workbook.xml"] = expected["xl/workbook.xml"].replace("<extLst", '<calcPr fullCalcOnLoad="1"/><extLst');
  expect(partsOf(name)).toEqual(expected);
  expect(readFile("report.csv")).toContain("21,24,Mass (kg),90.25");
});

test("formulas, merged cells and a remark to one side are no gaps", () => {
  const blank = '<c t="str"><f>""</f><v></v></c>';
  const error = '<c t="e"><f>NA()</f><v>#N/A</v></c>';
  const last = [
    ["deer", blank, ...LARGE.slice(2), null, "check this"],
    [null, error, ...LARGE.slice(2)],
  ];
  const input = zip(made(last, '<mergeCells><mergeCell ref="A24:A25"/></mergeCells>'));
  const { bytes, stderr } = ogive(["fill", "-"], { input });
  expect([bytes.equals(input), stderr]).toEqual([true, expect.stringContaining("Found no gaps")]);
  expect(ogiveJson(["fill", "-"], { input }).at(-1)).toMatchObject({ kind: "deer", note: "=large\nthing" });
});

test("other commands read a sheet, by its name", () => {
  const name = writeFile(
    "animals.xlsx",
    zip(made([LARGE, [null, ...LARGE.slice(1)]], '<mergeCells><mergeCell ref="A24:A25"/></mergeCells>')),
  );
  const described = JSON.stringify(ogiveJson(["describe", name]));
  expect(described).toMatch(/"kind".*"count":22.*"Mass \(kg\)".*"day".*2024-06-01.*=large\\nthing/);
  expect(JSON.stringify(ogiveJson(["describe", name, "--sheet", "other"]))).toContain('"field":"n"');
  expect(ogive(["describe", name, "--sheet", "Plants"])).toMatchObject({
    status: 2,
    stderr: 'error: There is no sheet "Plants". The workbook has "Animals", "Other".\n',
  });
  expect(ogive(["describe", "-", "--sheet", "Plants"], { input: "a\n1\n" }).status).toBe(2);
});

test("numbers stored as text tell their own decimal mark, and stored numbers are never in doubt", () => {
  const rowsOf = (...rows) =>
    ogiveJson(["fill", "-"], { input: zip(workbookParts({ Data: sheetXml([["a", "b"], ...rows]) })) });
  expect(rowsOf(["39,1", "3.750"], ["40,25", "4.100"])[0]).toEqual({ a: 39.1, b: 3750 });
  expect(rowsOf([1, 3.755], [2, 4.125])[0]).toEqual({ a: 1, b: 3.755 });
});
