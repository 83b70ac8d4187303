// The workbook's own part: its sheets, its date system, and when it calculates.
import { ByteList, decode } from "./bytes.js";
import type { Codec } from "./codec.js";
import { damaged, encrypted, unsupported } from "./errors.js";
import { Xml } from "./xml.js";
import { Zip } from "./zip.js";

export interface Book {
  zip: Zip;
  /** The names of parts. */
  path: string;
  stringsPath: string | undefined;
  stylesPath: string | undefined;
  bytes: Uint8Array;
  is1904: boolean;
  definedNames: [name: string, formula: string][];
  /** The sheets that have cells, as opposed to one chart. */
  sheets: { name: string; path: string; isHidden: boolean }[];
}

const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
/** The elements that the schema puts before calcPr. */
const BEFORE_CALCULATION = ["sheets", "functionGroups", "externalReferences", "definedNames"];

/** The old Office container holds an .xls file, and also an encrypted .xlsx one. Its list of contents is in UTF-16. */
function refuseOldOffice(bytes: Uint8Array): void {
  if (!OLD_OFFICE.every((byte, i) => bytes[i] === byte)) return;
  const name = Array.from("EncryptedPackage", (letter) => letter.charCodeAt(0));
  for (let at = 512; at < bytes.length; at += 128) {
    if (name.every((code, i) => bytes[at + 2 * i] === code)) throw encrypted();
  }
  throw unsupported("in the old .xls format");
}

/** The parts that a part refers to. `kind` is the last word of a relationship's type. */
export async function relationsOf(zip: Zip, path: string): Promise<{ id?: string; kind: string; path: string }[]> {
  const list = path.replace(/[^/]*$/, "_rels/$&.rels");
  if (!zip.has(list)) return [];
  const xml = new Xml(await zip.unpack(list));
  const relations = [];
  while (xml.find("Relationship")) {
    const target = xml.attribute("Target") ?? "";
    const folders = target.startsWith("/") ? [] : path.split("/").slice(0, -1);
    for (const step of target.split("/")) {
      if (step === "..") folders.pop();
      else if (step !== "" && step !== ".") folders.push(step);
    }
    const kind = (xml.attribute("Type") ?? "").replace(/.*\//, "");
    relations.push({ id: xml.attribute("Id"), kind, path: folders.join("/") });
  }
  return relations;
}

export async function openBook(file: Uint8Array, codec: Codec): Promise<Book> {
  refuseOldOffice(file);
  const zip = new Zip(file, codec);
  if (zip.has("content.xml")) throw unsupported("an OpenDocument file");
  if (!zip.has("_rels/.rels") && !zip.has("xl/workbook.xml")) throw unsupported("a zip archive", "Unpack it first.");
  const path = (await relationsOf(zip, "")).find(({ kind }) => kind === "officeDocument")?.path;
  if (path === undefined) throw damaged("it names no main part");
  if (path.endsWith(".bin")) throw unsupported("in the binary .xlsb format");
  const bytes = await zip.unpack(path);
  const xml = new Xml(bytes);
  if (!xml.next() || !xml.is("workbook")) throw unsupported("an Office document", "Copy its table into a workbook.");
  const relations = await relationsOf(zip, path);
  const [stringsPath, stylesPath] = ["sharedStrings", "styles"].map(
    (wanted) => relations.find(({ kind, path: part }) => kind === wanted && zip.has(part))?.path,
  );
  const book: Book = { zip, path, stringsPath, stylesPath, bytes, is1904: false, definedNames: [], sheets: [] };
  for (const { level } = xml; xml.nextChild(level);) {
    if (xml.is("workbookPr")) book.is1904 = /^(?:1|true)$/.test(xml.attribute("date1904") ?? "");
    for (const { level: list } = xml; xml.nextChild(list);) {
      if (xml.is("definedName")) book.definedNames.push([xml.attribute("name") ?? "", xml.text()]);
      if (!xml.is("sheet")) continue;
      const relation = relations.find(({ id }) => id === xml.attribute("id"));
      const isHidden = (xml.attribute("state") ?? "visible") !== "visible";
      if (relation?.kind === "worksheet")
        book.sheets.push({ name: xml.attribute("name") ?? "", path: relation.path, isHidden });
    }
  }
  if (book.sheets.length === 0) throw damaged("it lists no sheet of cells");
  return book;
}

/** The workbook's part, marked so that every formula is calculated afresh on opening. */
export function markedForCalculation({ bytes }: Book): Uint8Array {
  const xml = new Xml(bytes);
  xml.next();
  let edit = { start: 0, end: 0, text: "" };
  for (const { level, prefix } = xml; xml.nextChild(level);) {
    const { start, end } = xml;
    if (xml.is("calcPr")) {
      const tag = decode(bytes, start, end).replace(/\sfullCalcOnLoad\s*=\s*(["']).*?\1/, "");
      edit = { start, end, text: tag.replace(/\s*\/?>$/, ' fullCalcOnLoad="1"$&') };
      break;
    }
    if (!BEFORE_CALCULATION.some((name) => xml.is(name))) continue;
    xml.skip();
    edit = { start: xml.end, end: xml.end, text: `<${prefix}calcPr fullCalcOnLoad="1"/>` };
  }
  const output = new ByteList();
  output.add(bytes, 0, edit.start);
  output.addText(edit.text);
  output.add(bytes, edit.end);
  return output.bytes;
}
