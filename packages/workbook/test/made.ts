// Workbooks written out by hand, in a zip made with Node's zlib and none of the code under test.
import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function numbers(widths: string, ...values: number[]) {
  const parts = values.map((value, i) => {
    const part = Buffer.alloc(Number(widths[i]));
    part.writeUIntLE(value, 0, part.length);
    return part;
  });
  return Buffer.concat(parts);
}

export function zip(parts: Record<string, string>, claimedSizes: Record<string, number> = {}) {
  const [body, list] = [[], []];
  for (const [path, text] of Object.entries(parts)) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(data);
    const size = claimedSizes[path] ?? data.length;
    const shared = numbers("222444422", 20, 0, 8, 0, crc32(data), packed.length, size, name.length, 0);
    const place = numbers("22244", 0, 0, 0, 0, Buffer.concat(body).length);
    list.push(numbers("42", 0x02014b50, 20), shared, place, name);
    body.push(numbers("4", 0x04034b50), shared, name, packed);
  }
  const [count, listSize, bodySize] = [list.length / 4, Buffer.concat(list).length, Buffer.concat(body).length];
  return Buffer.concat([...body, ...list, numbers("4422442", 0x06054b50, 0, count, count, listSize, bodySize, 0)]);
}

export function unzip(bytes: Uint8Array) {
  const file = Buffer.from(bytes);
  const parts: Record<string, string> = {};
  for (let at = 0; file.readUInt32LE(at) === 0x04034b50;) {
    const start = at + 30 + file.readUInt16LE(at + 26);
    const data = inflateRawSync(file.subarray(start, start + file.readUInt32LE(at + 18)));
    if (crc32(data) !== file.readUInt32LE(at + 14)) throw new Error("A checksum is wrong");
    parts[file.toString("utf8", at + 30, start)] = data.toString();
    at = start + file.readUInt32LE(at + 18);
  }
  return parts;
}

/** The styles of `workbookParts`, by what they show. */
export const STYLE = { date: 1, time: 2, postcode: 3, days: 4, yellow: 5 };

export function workbookParts(sheets: Record<string, string>, { strings = [] as string[], settings = "" } = {}) {
  const names = Object.keys(sheets);
  const relations = (...pairs: string[][]) =>
    `<Relationships>${pairs.map(([kind, to], i) => `<Relationship Id="r${i}" Type="${RELATIONS}/${kind}" Target="${to}"/>`).join("")}</Relationships>`;
  const listed = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("");
  const formats =
    '<numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;;[Red]0"/>';
  const styles = [0, 14, 46, 164, 165, 0].map((id) => `<xf numFmtId="${id}"/>`).join("");
  return {
    "_rels/.rels": relations(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": relations(
      ...names.map((_, i) => ["worksheet", `/xl/sheet${i}.xml`]),
      ["sharedStrings", "strings.xml"],
      ["styles", "../xl/styles.xml"],
    ),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">${settings}<sheets>${listed}</sheets><extLst/></workbook>`,
    "xl/strings.xml": `<sst>${strings.map((body) => `<si>${body}</si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${formats}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles}</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, i) => [`xl/sheet${i}.xml`, sheets[name]])),
  };
}

/** A sheet of numbers and text. Null is a cell that is left out, and text that starts with "<" is a cell's own XML. */
export function sheetXml(rows: (number | string | null)[][], after = "") {
  const cell = (value, name) => {
    if (value === null) return "";
    if (typeof value === "number") return `<c r="${name}"><v>${value}</v></c>`;
    if (value[0] === "<") return value.replace("<c", `<c r="${name}"`);
    return `<c r="${name}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const lines = rows.map(
    (cells, i) =>
      `<row r="${i + 1}">${cells.map((value, j) => cell(value, `${"ABCDEFGH"[j]}${i + 1}`)).join("")}</row>`,
  );
  return `<worksheet xmlns="${MAIN}"><sheetData>${lines.join("")}</sheetData>${after}</worksheet>`;
}
