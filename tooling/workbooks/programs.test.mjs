// Workbooks that openpyxl and LibreOffice wrote, filled by the built command and judged by those two.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../build/sources.mjs";
import { emptyFolder, run } from "../packages/project.mjs";

const folder = emptyFolder();
const python = (script, ...words) =>
  run(folder, process.env.PYTHON ?? "/usr/bin/python3", [join(import.meta.dirname, script), ...words]);
const ogive = (...words) => run(folder, process.execPath, [join(root, "packages/ogive/dist/cli/ogive.js"), ...words]);
const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
const convert = (format, outdir, ...files) =>
  run(folder, "soffice", [profile, "--headless", "--convert-to", format, "--outdir", outdir, ...files]);

for (const system of ["1900", "1904"]) python("make.py", `${system}.xlsx`, system);
convert("xlsx", "saved", "1900.xlsx");
const FILES = { plain: "1900.xlsx", mac: "1904.xlsx", saved: "saved/1900.xlsx" };
for (const [name, file] of Object.entries(FILES)) ogive("fill", file, "-o", `${name}.xlsx`);
// The last option writes every sheet to a file of its own.
const CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1";
convert(CSV, "shown", ...Object.keys(FILES).map((name) => `${name}.xlsx`));

for (const [name, file] of Object.entries(FILES)) {
  test(`${file}: openpyxl finds the six gaps filled in their columns' formats, and no other change`, () => {
    const { parts, cells, formats } = JSON.parse(python("compare.py", file, `${name}.xlsx`));
    // Only LibreOffice stores the result of the other sheet's sum, which the fill outdates.
    const sheets = name === "saved" ? ["sheet1", "sheet2"] : ["sheet1"];
    assert.deepEqual(
      parts.filter((part) => part !== "xl/workbook.xml"),
      sheets.map((sheet) => `xl/worksheets/${sheet}.xml`),
    );
    assert.deepEqual(cells, {
      A11: ["large", "s", formats.A, cells.A11?.[3]],
      B13: ["40.25", "n", formats.B, "00000000"],
      C15: ["2024-06-01 00:00:00", "d", formats.C, "00000000"],
      D17: ["17:00:00", "d", formats.D, "00000000"],
      E19: ["True", "b", formats.E, "00000000"],
      F21: ["=L & <XL>", "s", formats.F, "00000000"],
    });
    assert.match(cells.A11[3], /FFFF00$/);
  });

  test(`${file}: LibreOffice shows the filled rows like the others, with the formulas calculated afresh`, () => {
    const shown = (sheet) => readFileSync(join(folder, "shown", `${name}-${sheet}.csv`), "utf8").split("\n");
    const lines = shown("Orders");
    assert.match(lines[4], /^large,40\.25 kr,.*,=L & <XL>,80\.5$/);
    for (let row = 11; row <= 21; row += 2) assert.equal(lines[row - 1], lines[4]);
    assert.equal(shown("Total")[0], String(20 * 2.5 + 20 * 40.25));
  });
}

test("an .xls file and an OpenDocument one are refused by name", () => {
  for (const [format, message] of Object.entries({ xls: /old \.xls format/, ods: /OpenDocument/ })) {
    convert(format, ".", "1900.xlsx");
    assert.throws(() => ogive("describe", `1900.${format}`), message);
  }
});
