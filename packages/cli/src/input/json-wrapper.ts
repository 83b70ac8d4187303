// Rows often come inside one object, as in { "data": [...] }. Only the end of that object tells it from the first row of
// JSON Lines, so it is looked through once, without holding its rows.
import { isRecord } from "@ogive/kernel/internal/table";
import { dataError } from "../frame/errors.js";
import { listMembers } from "./json-members.js";
import { checkRowLength, JSON_ADVICE, parseRow } from "./json-row.js";

const [LINE_FEED, SPACE, QUOTE, OPEN_LIST, BACKSLASH, OPEN_OBJECT] = Array.from('\n "[\\{', (sign) =>
  sign.charCodeAt(0),
);
/** A square bracket differs from its curly one in this bit alone. */
const CURLY = 32;
const CLOSE_OBJECT = "}".charCodeAt(0);

/** Follows the object that a text starts with, chunk by chunk. */
export class Outline {
  /** The text so far, in which each member that is a list of objects has only one, empty, and its line breaks. */
  skeleton = "";
  /** The position of the first object of the first such list. */
  firstRow: number | undefined;
  state: "before" | "inside" | "after" | "not a lone object" = "before";
  #position = 0;
  #depth = 0;
  #isInString = false;
  #isEscaped = false;
  #isAtListStart = false;
  /** While in a list of objects: the line breaks met in it. */
  #skippedLines: number | undefined;

  push(text: string): void {
    let copied = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.#isInString) {
        this.#isInString = this.#isEscaped || code !== QUOTE;
        this.#isEscaped = !this.#isEscaped && code === BACKSLASH;
        continue;
      }
      if (code === LINE_FEED && this.#skippedLines !== undefined) this.#skippedLines++;
      if (code <= SPACE || code === 0xfeff) continue;
      if (this.#depth === 0) {
        this.state = this.state === "before" && code === OPEN_OBJECT ? "inside" : "not a lone object";
        if (this.state !== "inside") return;
      }
      if (this.#isAtListStart && code === OPEN_OBJECT) {
        this.firstRow ??= this.#position + at;
        this.skeleton += `${text.slice(copied, at)}{}`;
        this.#skippedLines = 0;
      }
      this.#isAtListStart = code === OPEN_LIST && this.#depth === 1;
      if (code === QUOTE) this.#isInString = true;
      else if ((code | CURLY) === OPEN_OBJECT) this.#depth++;
      else if ((code | CURLY) === CLOSE_OBJECT) {
        if (--this.#depth === 0) this.state = "after";
        if (this.#depth !== 1 || this.#skippedLines === undefined) continue;
        this.skeleton += "\n".repeat(this.#skippedLines);
        this.#skippedLines = undefined;
        copied = at;
      }
    }
    if (this.#skippedLines === undefined) this.skeleton += text.slice(copied);
    this.#position += text.length;
    checkRowLength(this.skeleton.length, 1);
  }
}

/** The key under which the rows lie, if the text is one object that wraps them. Any other lone object is one row. */
export async function findWrapperKey(texts: AsyncIterable<string>): Promise<string | undefined> {
  const outline = new Outline();
  for await (const text of texts) {
    outline.push(text);
    if (outline.state === "not a lone object") return undefined;
  }
  if (outline.state === "inside" && outline.firstRow !== undefined) {
    throw dataError("The object that the file starts with is never closed. Is the file cut short?");
  }
  if (outline.state !== "after") return undefined;
  const row = outline.skeleton.replace("\ufeff", "");
  const values = Object.values(parseRow({ row, line: 1 }));
  const lists = listMembers(row).filter(({ start, end }) => /^\[\s*\{/.test(row.slice(start, end)));
  if (lists.length > 1) {
    const keys = lists.map(({ key }) => JSON.stringify(key)).join(", ");
    throw dataError(`The file has several lists of rows: ${keys}. ${JSON_ADVICE}`);
  }
  const isByColumn = values.length > 1 && values.every((value) => isRecord(value) || Array.isArray(value));
  if (lists.length === 0 && isByColumn) {
    throw dataError(`The file is one object of columns or keyed rows. ${JSON_ADVICE}`);
  }
  return lists[0]?.key;
}
