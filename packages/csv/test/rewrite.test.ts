import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCsv } from "@ogive/csv";
import { byteRewriter, checkSettings, readWhole, rewriteCsv } from "@ogive/csv/internal";
import { libraryVoice } from "../src/wording.js";
import { cut } from "./support.js";

function fillWith(input, values: object, options = {}) {
  const { rows } = parseCsv(input, options);
  const filled = rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, value ?? values[name]])),
  );
  return rewriteCsv(input, filled, options);
}

const day = new Date("2024-03-02T15:04:05.678Z");

test.each([
  [["1.50", "2.25"], 3.1, "3.10"],
  [["1.5", "2"], 3.04, "3"],
  [["7", "8"], -0.2, "0"],
  [["1,5", "2,25"], 1234.567, "1234,57"],
  [["1.234,50 €", "7,00 €"], -12345.6, "-12.345,60 €"],
  [["£1,200", "(£5.5)"], -7000, "(£7,000)"],
  [["1 200", "35"], 4500, "4 500"],
  [["12.5%", "7.0%"], 0.333333, "33.3%"],
  [["1.20E-03", "4.50E+02"], 0.000056789, "5.68E-05"],
  [["0.5", "1e-9", "0.25"], 3e-8, "3e-8"],
  [["TRUE", "TRUE"], false, "FALSE"],
  [["Wahr", "Wahr"], false, "Falsch"],
  [["2020-01-31", "2021-01-01"], day, "2024-03-03"],
  [["31.01.2020", "01.01.2021"], day, "03.03.2024"],
  [["1/31/20 9:30 AM", "12/1/21 10:00 PM"], day, "3/2/24 3:04 PM"],
  [["31-JAN-2020", "01-MAY-2021"], day, "03-MAR-2024"],
  [["31. Januar 2020", "1. Mai 2021"], day, "3. März 2024"],
  [["Friday, January 31st, 2020", "Saturday, May 1st, 2021"], day, "Sunday, March 3rd, 2024"],
  [["2020-01-31T10:00:00.0+05:30", "2020-01-31T10:00:00.0+05:30"], day, "2024-03-02T20:34:05.7+05:30"],
  [["a", "b"], 'x;"y"', '"x;""y"""'],
  [['"a"', '"b"'], "c", '"c"'],
])("among %j, %j is written %s", (cells, value, written) => {
  const start = `id;x\n${cells.map((cell) => `r;${cell}\n`).join("")}`;
  expect(fillWith(`${start}r;\n`, { x: value })).toBe(`${start}r;${written}\n`);
});

test("changes nothing but the gaps", () => {
  const make = (a: string, b: string, c: string) =>
    `\ufeffsep=;\r\nTitle\r\n\r\nname; x ;y;\r\n"Ann\nLee"; ${a} ;1,0;\n\n "Bob" ;+2,50;${b};\rCy;3,00${c}\r\n\r\nSource: us`;
  expect(fillWith(make("NA", '""', ""), { x: 7, y: 8 })).toBe(make("+7,00", "8,0", ";8,0"));
});

test.each([
  ["UTF-16", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(), "é", {}],
  ["Windows-1252", (text: string) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"), "€", {}],
  [
    "Shift JIS",
    (text: string) => Buffer.from(text.replaceAll("表", "\x95\x5c"), "latin1"),
    "表",
    { encoding: "shift_jis" },
  ],
  [
    "UTF-8 with a stray byte",
    (text: string) => Buffer.concat([Buffer.from(text), Buffer.from("3,\xe9\n", "latin1")]),
    "😀",
    {},
  ],
])("keeps %s", (_, encode, label, options) => {
  const filled = fillWith(encode(`n,x\n1,${label}\n2,\n`), { x: label }, options);
  expect(Buffer.from(filled)).toEqual(encode(`n,x\n1,${label}\n2,${label}\n`));
});

test("the result does not depend on where the chunks are cut", () => {
  const make = (gap: string) => Buffer.from(`a,b\r\n${`"é\r\n""x""",1\r\ny,${gap}\r\n`.repeat(1200)}`);
  const voice = libraryVoice("test");
  const { reader, rows, lines } = readWhole<{ b: unknown }>(make(""), checkSettings(voice, {}));
  const edits = lines.filter((_, i) => rows[i].b === null).map((line) => ({ line, cells: [{ index: 1, text: "5" }] }));
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 }), (lengths) => {
      const rewrite = byteRewriter(voice, reader, edits);
      const parts = [...cut(make(""), lengths).map((chunk) => rewrite(chunk, false)), rewrite(new Uint8Array(0), true)];
      expect(Buffer.concat(parts).equals(make("5"))).toBe(true);
    }),
    { numRuns: 20 },
  );
});
