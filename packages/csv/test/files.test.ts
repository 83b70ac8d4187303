import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { parseCsv, readCsv, streamCsv } from "@ogive/csv";
import { rewriteCsv } from "@ogive/csv/internal";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { collect, cut, failure } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "ogive-csv-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("encodings", () => {
  const text = "name,price\nZoë,€5\nJosé,€6\n";
  const rows = [
    { name: "Zoë", price: 5 },
    { name: "José", price: 6 },
  ];

  test.each([
    ["utf-8", false, Buffer.from(text)],
    ["utf-8", true, Buffer.from(`\ufeff${text}`)],
    ["utf-16le", true, Buffer.from(`\ufeff${text}`, "utf16le")],
    ["utf-16be", true, Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["utf-16le", false, Buffer.from(text, "utf16le")],
    ["utf-16be", false, Buffer.from(text, "utf16le").swap16()],
    ["windows-1252", false, Buffer.from(text.replaceAll("€", "\x80"), "latin1")],
  ])("%s, with a mark: %s", (encoding, bom, bytes) => {
    expect(parseCsv(bytes)).toMatchObject({ rows, dialect: { encoding, bom } });
  });

  test("the first accent may come late", () => {
    const { rows } = parseCsv(Buffer.from(`name\n${"Ann\n".repeat(50_000)}Zoë\n`, "latin1"));
    expect(rows.at(-1)).toEqual({ name: "Zoë" });
  });

  test("a stray byte in UTF-8 is read and noted", () => {
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from("René,7\n", "latin1")]);
    expect(parseCsv(bytes)).toMatchObject({
      rows: [...rows, { name: "René" }],
      notes: [expect.stringContaining("mixes")],
    });
  });

  test("another script's code page is asked for", () => {
    const bytes = Buffer.from("name\n\xcc\xee\xf1\xea\xe2\xe0\n", "latin1");
    expect(failure(() => parseCsv(bytes))).toMatch(/^UNKNOWN_ENCODING.*encoding: "windows-1251"/);
    expect(parseCsv(bytes, { encoding: "windows-1251" }).rows).toEqual([{ name: "Москва" }]);
    expect(failure(() => parseCsv(bytes))).toContain('encoding: "windows-1252"');
  });

  // The bytes are those of Python's codecs cp949, gb18030 and big5.
  const withName = (hex: string, cell = "") =>
    Buffer.concat([Buffer.from("name,n\n"), Buffer.from(hex, "hex"), Buffer.from(`,${cell}\nx,2\n`)]);

  test.each([
    ["euc-kr", "8c63b9e6", "똠방"],
    ["euc-kr", "8141c652a2e6cad7", "갂힣€看"],
    ["gb18030", "a2e3", "€"],
    ["gbk", "d6d08130873295328236", "中Ä𠀀"],
    ["big5", "adbbb4e4", "香港"],
  ])("%s %s is read and written back", async (encoding, hex, name) => {
    const bytes = withName(hex);
    expect(parseCsv(bytes, { encoding }).rows[0].name).toBe(name);
    expect((await collect(streamCsv(cut(bytes, [1]), { encoding })))[0].name).toBe(name);
    expect(Buffer.from(rewriteCsv(bytes, [{ n: 1 }, {}], { encoding }))).toEqual(withName(hex, "1"));
  });

  test("Hong Kong's characters are read rightly or refused", () => {
    let name: unknown;
    const fault = failure(() => (name = parseCsv(withName("9def"), { encoding: "big5" }).rows[0].name));
    expect(name ?? fault).toMatch(/^嘅$|^UNKNOWN_ENCODING.*Hong Kong/);
    expect(failure(() => parseCsv(withName("8c"), { encoding: "euc-kr" }))).toMatch(/^UNKNOWN_ENCODING/);
  });
});

describe("what is not a table gets its own message", () => {
  test.each([
    [Buffer.from("PK\x03\x04\x14\0"), "workbook"],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), "Excel workbook"],
    [gzipSync("a,b\n"), "gzip"],
    [Uint8Array.from({ length: 999 }, (_, i) => (i * 151) % 256), "binary"],
    [new Uint8Array(64), "binary"],
  ])("case %#", (bytes, cause) => {
    expect(failure(() => parseCsv(bytes))).toMatch(new RegExp(`^NOT_CSV.*${cause}`));
  });

  test("a folder, a missing file, an empty file, and text in place of a path", async () => {
    writeFileSync(join(folder, "empty.csv"), "");
    expect(failure(() => readCsv(folder))).toMatch(/^EISDIR.*is a folder/);
    expect(failure(() => readCsv(join(folder, "none.csv")))).toMatch(/^ENOENT.*no file ".*none.csv"/);
    expect(failure(() => readCsv(join(folder, "empty.csv")))).toMatch(/^EMPTY_FILE/);
    expect(failure(() => readCsv("a,b\n1,2"))).toContain("parseCsv");
    expect(failure(() => parseCsv(5 as never))).toMatch(/^INVALID_ARGUMENT/);
    await expect(collect(streamCsv(folder))).rejects.toThrow("is a folder");
    await expect(collect(streamCsv(join(folder, "none.csv")))).rejects.toThrow("no file");
  });

  test("a file too large to read whole points to streamCsv", () => {
    const path = join(folder, "large.csv");
    writeFileSync(path, "");
    truncateSync(path, 2 ** 28 + 1);
    expect(failure(() => readCsv(path))).toMatch(/^TOO_LARGE.*streamCsv/);
  });
});

describe.skipIf(!hasReferenceData)("published files", () => {
  const real = (name: string) => readCsv(referencePath(`csv/real/${name}.csv`));

  test("csv-spectrum", () => {
    const names = readdirSync(referencePath("csv/spectrum")).filter((name) => name.endsWith(".csv"));
    expect(names.length).toBeGreaterThan(10);
    for (const path of names.map((name) => referencePath(`csv/spectrum/${name}`))) {
      expect(readCsv(path, { infer: false }).rows).toEqual(
        JSON.parse(readFileSync(path.replace(/csv$/, "json"), "utf8")),
      );
    }
  });

  test("files as their publishers saved them have the recorded shape", () => {
    const listed = JSON.parse(readFileSync(referencePath("csv/public/expected.json"), "utf8"));
    for (const { file, rows, columns } of listed) {
      // Two need an option: 2.404 between semicolons is ambiguous, and the polls' quotation marks are garbled.
      const options = {
        "rmcelrea-metal_bands.csv": { decimal: "." },
        "fivethir-ahca_polls.csv": { encoding: "latin1" },
      }[file];
      const table = readCsv(referencePath(`csv/public/${file}`), options);
      // The record counts this file's row of names. March 1958 to July 2017 is 713 months.
      const count = file === "slantedl-co2_mm_mlo.txt" ? 713 : rows;
      expect([file, table.rows.length, table.columns.length]).toEqual([file, count, columns]);
    }
  });

  test("São Paulo's traffic: semicolons and decimal commas", () => {
    const { rows, columns } = real("sao-paulo-traffic");
    expect([rows.length, columns.map(({ type }) => type)]).toEqual([135, Array(18).fill("number")]);
    expect(rows.slice(0, 2).map((row) => row[columns[17].name])).toEqual([4.1, 6.6]);
  });

  test("Mexico's spending: Latin-1 and thousands", () => {
    expect(real("mexico-spending-latin1").rows[0]).toMatchObject({
      "Gasto total 2011": 229932.5,
      Descripción: expect.stringContaining("gestión"),
    });
  });

  test("NHS admissions: UTF-16 and padding", () => {
    const { rows } = real("nhs-admissions-utf16");
    expect([rows.length, rows[0].Part_II_patients, rows[1].Part_II_patients]).toEqual([327, 2, 69]);
    expect(rows[0]).toMatchObject({ Reporting_period: "2010-11", Organisation_classification: "NHS Facilities" });
  });

  test("card spending: a title, pounds and day-first dates", () => {
    const { rows, columns } = real("uk-card-spend");
    expect([rows.length, columns.length]).toEqual([5, 6]);
    expect(rows[0]).toMatchObject({ "FIN.Transaction Amount": 512.2, "Posting Date": new Date("2017-07-14") });
  });

  test.each([
    ["uk-staff-numbers", 9, 0, { "Permanently employed staff1": 609, "2012-13 Total Restated": 641 }],
    ["uk-co2", 13, 0, { Year: "Timber", 2000: 2666 }],
    ["uk-workforce", 10, 1, { "Payroll staff AO/AA Headcount": 4250 }],
    ["german-doctors", 60, 7, { column1: "Unfallchirurgie", 1985: null, 1993: 1613 }],
  ])("the report %s gives its main table, with notes", (name, count, at, row) => {
    const { rows, notes } = real(name);
    expect([rows.length, notes.length > 0]).toEqual([count, true]);
    expect(rows[at]).toMatchObject(row);
  });
});
