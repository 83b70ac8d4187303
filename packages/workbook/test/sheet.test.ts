import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openSheet, restoreText } from "@ogive/workbook";
import { sheetXml, STYLE, unzip, workbookParts, zip } from "./made.js";

const book = (sheet: string, options = {}) => zip(workbookParts({ Data: sheet }, options));
const styled = (style: number, value: number) => `<c s="${style}"><v>${value}</v></c>`;

async function cellsOf(file: Uint8Array) {
  const lines = new TextDecoder().decode((await openSheet(file)).text).split("\n");
  return lines.slice(0, -1).map((line) => line.split("\t").map(restoreText));
}

describe("reading", () => {
  // The serial numbers are the examples of ECMA-376, part 1, 18.17.4.1, and Excel's own for the start of 1900.
  test.each([
    ["", [1, 59, 61, 3687, 2958465], ["1900-01-01", "1900-02-28", "1900-03-01", "1910-02-03", "9999-12-31"]],
    ['<workbookPr date1904="1"/>', [0, 2225, 2225.75], ["1904-01-01", "1910-02-03", "1910-02-03T18:00:00"]],
  ])("dates, with settings %j", async (settings, serials, dates) => {
    const file = book(sheetXml([serials.map((serial) => styled(STYLE.date, serial))]), { settings });
    expect(await cellsOf(file)).toEqual([dates]);
  });

  test("a number is spelled as its format means it, to Excel's 15 digits", async () => {
    const cells = [styled(STYLE.time, 1.125), styled(STYLE.postcode, 501), styled(STYLE.days, 3)];
    const others = ["<c><v>5.0999999999999996</v></c>", "<c><v>1E-3</v></c>", '<c t="b"><v>1</v></c>'];
    expect(await cellsOf(book(sheetXml([[...cells, ...others]])))).toEqual([
      ["27:00:00", "00501", "3", "5.1", "0.001", "TRUE"],
    ]);
  });

  test("shared strings have their runs, entities and escapes, but no phonetic readings", async () => {
    const strings = [
      "<r><rPr><b/></rPr><t>a &amp;</t></r><r><t>&#x20;b</t></r>",
      "<t>東京</t><rPh><t>トウキョウ</t></rPh>",
      "<t>two_x000D_\nlines\t_x005F_x0041_</t>",
      "<t/>",
    ];
    const file = book(sheetXml([[3, 0, 1, 2].map((i) => `<c t="s"><v>${i}</v></c>`)]), { strings });
    expect(await cellsOf(file)).toEqual([["", "a & b", "東京", "two\nlines\t_x0041_"]]);
  });

  test("any XML will do: prefixes, comments, CDATA, single quotes and no references", async () => {
    const sheet = `\ufeff<?xml version="1.0"?><x:worksheet xmlns:x="m"><!-- <x:sheetData> --><x:sheetData>
      <x:row r = '2'><x:c note='a > b'><x:v>1<!-- x -->2</x:v></x:c><x:c/><x:c t='str'><x:v><![CDATA[<c>&amp;]]></x:v></x:c></x:row>
      <x:row><x:c><x:v>3</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
    const opened = await openSheet(book(sheet));
    const filled = await opened.write([{ row: 2, cells: [{ column: 1, value: 7, text: "7" }] }], () => []);
    expect(unzip(filled)["xl/sheet0.xml"]).toBe(sheet.replace("<x:c/>", '<x:c r="B2"><x:v>7</x:v></x:c>'));
    expect(await cellsOf(filled)).toEqual([
      ["", "", ""],
      ["12", "7", "<c>&amp;"],
      ["3", "", ""],
    ]);
  });

  test("formulas, the cells that they fill and the cells under a merged one are taken", async () => {
    const rows = [['<c t="str"><f>""</f><v></v></c>', '<c><f t="array" ref="B1:B3">X</f></c>', 1], [], [], [1]];
    const sheet = await openSheet(book(sheetXml(rows, '<mergeCells><mergeCell ref="C1:D2"/></mergeCells>')));
    expect([0, 1, 2, 3].map((column) => [...sheet.takenRows(column)])).toEqual([[1], [1, 2, 3], [2], [1, 2]]);
    expect(sheet.uncalculated).toBe(1);
  });

  test("the first sheet with a value is read, unless one is named", async () => {
    const file = zip(workbookParts({ Cover: sheetXml([]), "R&amp;D": sheetXml([[1]]), Sales: sheetXml([[2]]) }));
    expect(await openSheet(file)).toMatchObject({ name: "R&D", otherNames: ["Cover", "Sales"] });
    expect((await openSheet(file, { name: "sales" })).name).toBe("Sales");
    await expect(openSheet(file, { name: "Costs" })).rejects.toThrow(
      'no sheet "Costs". The workbook has "Cover", "R&D", "Sales".',
    );
  });
});

describe("writing", () => {
  test("any cells of any grid can be set to any text, and no other cell or part changes", async () => {
    const text = fc.oneof(
      fc.string({ unit: "binary", minLength: 1 }),
      fc.constantFrom("=1+1", "_x0041_", "]]>&<", " a\nb "),
    );
    const cell = fc.oneof(
      fc.record({ old: fc.nat() }),
      fc.record({ old: fc.constantFrom(null, "<c/>"), text: fc.option(text) }),
    );
    const grids = fc.array(fc.array(cell, { minLength: 4, maxLength: 4 }), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(grids, async (grid) => {
      const parts = workbookParts({
        Data: sheetXml([["a", "b", "c", "d"], ...grid.map((row) => row.map(({ old }) => old))]),
      });
      const edits = grid.map((row, i) => ({
        row: i + 2,
        cells: row.flatMap(({ text }, column) => (text ? { column, text, value: text } : [])),
      }));
      const filled = await (await openSheet(zip(parts))).write(edits, () => [1]);
      expect({ ...unzip(filled), "xl/sheet0.xml": "" }).toEqual({ ...parts, "xl/sheet0.xml": "" });
      const cells = await cellsOf(filled);
      grid.forEach((row, i) => {
        const expected = row.map(({ old, text }) => (typeof old === "number" ? `${old}` : restoreText(text ?? "")));
        expect(cells[i + 1] ?? ["", "", "", ""]).toEqual(expected.map((one) => one.replace(/\r\n?/g, "\n")));
      });
    });
    await fc.assert(property, { numRuns: 60 });
  });

  test("a cell is stored and styled like its column, and keeps a style of its own that fits", async () => {
    const first = [
      styled(STYLE.date, 1),
      styled(STYLE.time, 0),
      styled(STYLE.postcode, 1),
      1,
      '<c t="b"><v>0</v></c>',
      "12",
    ];
    const yellow = `<c s="${STYLE.yellow}"/>`;
    const sheet = await openSheet(book(sheetXml([first, [yellow, null, null, yellow, null, null, 1]])));
    const values = [new Date("1910-02-03"), "06:00:00", "00501", 2.5, true, 13];
    const cells = values.map((value, column) => ({ column, value, text: String(value) }));
    expect(unzip(await sheet.write([{ row: 2, cells }], () => [1]))["xl/sheet0.xml"]).toContain(
      '<row r="2"><c r="A2" s="1"><v>3687</v></c><c r="B2" s="2"><v>0.25</v></c><c r="C2" s="3"><v>501</v></c>' +
        '<c r="D2" s="5"><v>2.5</v></c><c r="E2" t="b"><v>1</v></c><c r="F2" t="inlineStr"><is><t xml:space="preserve">13</t></is></c>',
    );
  });

  test.each([
    ["", '<calcPr fullCalcOnLoad="1"/>'],
    ['<calcPr calcId="1" fullCalcOnLoad="0"/>', '<calcPr calcId="1" fullCalcOnLoad="1"/>'],
  ])("formulas are marked for calculation on opening, after %j", async (before, after) => {
    const parts = workbookParts({ Data: sheetXml([[null, "<c><f>A1</f><v>0</v></c>"]]) });
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("<extLst", `${before}<extLst`);
    const filled = await (
      await openSheet(zip(parts))
    ).write([{ row: 1, cells: [{ column: 0, value: 1, text: "1" }] }], () => []);
    expect(unzip(filled)["xl/workbook.xml"]).toContain(`</sheets>${after}<extLst/>`);
  });
});

describe("a formula loses its stored result if it reads a filled cell", () => {
  const formula = (text: string, attributes = "") => `<c><f${attributes}>${text}</f><v>7</v></c>`;

  /** Fills B2 of the sheet "My data", and lists the formulas' cells that have no result afterwards. */
  async function outdated(own: (string | null)[], others: string[] = []) {
    const data = sheetXml([1, 2, 3].map((row, i) => [row, row === 2 ? null : row, own[i] ?? null]));
    const parts = workbookParts({ "My data": data, Sums: sheetXml(others.map((cell) => [cell])) });
    const names = `<definedNames><definedName name="Prices">'My data'!$B:$B</definedName></definedNames>`;
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("<extLst", `${names}<extLst`);
    parts["xl/_rels/sheet0.xml.rels"] =
      '<Relationships><Relationship Type="x/table" Target="table.xml"/></Relationships>';
    parts["xl/table.xml"] =
      '<table displayName="Sales" ref="A1:C3"><tableColumn name="n"/><tableColumn name="unit price"/></table>';
    const sheet = await openSheet(zip(parts));
    const after = unzip(await sheet.write([{ row: 2, cells: [{ column: 1, value: 2, text: "2" }] }], () => []));
    const bare = (xml: string) => Array.from(xml.matchAll(/<c r="(\w+)"><f[^<]*<\/f><\/c>/g), ([, cell]) => cell);
    return [...bare(after["xl/sheet0.xml"]), ...bare(after["xl/sheet1.xml"])].join(" ");
  }

  test.each([
    "B2",
    "$B$2*2",
    "SUM(A1:B3)",
    "SUM(B:B)",
    "SUM(2:2)",
    "SUM(prices)",
    "SUM(Sales[unit price])",
    "ROWS(Sales[])",
  ])("%s does", async (text) => expect(await outdated([formula(text)])).toBe("C1"));

  test.each(["B1+B3+AB2+B20", '"B2"', "SUM(A:A)", "Sums!B2", "LOG10(Sales[n])", "Sales[[#This Row],[unit price]]"])(
    "%s does not",
    async (text) => expect(await outdated([formula(text)])).toBe(""),
  );

  test("a shared formula does so row by row", async () => {
    const shared = (text: string) => [text, "", ""].map((own) => formula(own, ' t="shared" si="0"'));
    expect(await outdated(shared("2*B1"))).toBe("C2");
    expect(await outdated(shared("SUM(B$1:B1)"))).toBe("C2 C3");
  });

  test("so does one that reads what an outdated array formula fills", async () => {
    expect(await outdated([formula("B1:B3", ' t="array" ref="C1:C3"')], [formula("'My data'!C3")])).toBe("C1 A1");
  });

  test("so does one that reads such a formula, in any sheet and order", async () => {
    const others = ["A2", "A3", "'my data'!C2", "B2"].map((text) => formula(text));
    expect(await outdated([formula("Sums!A1"), formula("B2")], others)).toBe("C1 C2 A1 A2 A3");
  });
});

describe("bad input", () => {
  const parts = workbookParts({ Data: sheetXml([[1, 2]]) });
  const oldOffice = (stream: string) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(632), Buffer.from(stream, "utf16le")]);
  const withSheet = (change: (sheet: string) => string) => book(change(parts["xl/sheet0.xml"]));
  const flipped = zip(parts);
  flipped[flipped.lastIndexOf("xl/sheet0.xml") - 30] ^= 1;

  test.each([
    ["in the old .xls format", oldOffice("Workbook")],
    ["an encrypted workbook", oldOffice("EncryptedPackage")],
    ["an OpenDocument file", zip({ "content.xml": "" })],
    ["a zip archive", zip({ "table.csv": "a,b" })],
    ["damaged: its list of parts cannot be read", zip(parts).subarray(0, -30)],
    ["does not unpack to what was stored", flipped],
    ["does not unpack to what was stored", zip(parts, { "xl/sheet0.xml": 20 })],
    ["unpacks to 2049 MiB or more, and the limit is 1 GiB", zip(parts, { "xl/sheet0.xml": 2 ** 31 })],
    ["its XML is cut short", withSheet((sheet) => sheet.slice(0, -30))],
    ["closes an element that is not open", withSheet((sheet) => sheet.replace("</v>", ""))],
    ["declares a document type", withSheet((sheet) => `<!DOCTYPE a [<!ENTITY b "c">]>${sheet}`)],
    ["out of order", withSheet((sheet) => sheet.replace("A1", "C1"))],
    ["the text of cell A1 is missing", withSheet((sheet) => sheet.replace('"A1"', '"A1" t="s"'))],
    ["reaches to XFD1048576", withSheet((sheet) => sheet.replace('r="1"', 'r="1048576"').replace("B1", "XFD1"))],
    ["is empty", book(sheetXml([]))],
  ])("%s", async (message, file) => {
    await expect(openSheet(file)).rejects.toThrow(message);
  });
});

test("it bundles for a browser, with nothing of Node's", () => {
  const entryPoints = [fileURLToPath(new URL("../src/index.ts", import.meta.url))];
  const tsconfig = fileURLToPath(new URL("../../../tsconfig.base.json", import.meta.url));
  const [{ text }] = buildSync({ entryPoints, tsconfig, bundle: true, platform: "browser", write: false }).outputFiles;
  expect(text).not.toMatch(/\b(?:Buffer|process|require)\b/);
});
