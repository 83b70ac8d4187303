import { damaged } from "./errors.js";
import { readString, unescapeText } from "./strings.js";
import type { Xml } from "./xml.js";

/** A sheet's own limits. */
export const MAX_ROW = 1_048_576;
export const MAX_COLUMN = 16_383;

/** A rectangle of cells. Rows count from 1 as a sheet shows them, and columns from 0. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export function readRange(reference = ""): Range {
  const corners = Array.from(reference.matchAll(/([A-Z]+)\$?(\d+)/g), ([, letters, digits]) => ({
    column: [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1,
    row: Math.min(MAX_ROW, Number(digits)),
  }));
  const [first = { column: 0, row: 0 }, last = first] = corners;
  return { top: first.row, bottom: last.row, left: first.column, right: last.column };
}

/** The whole number whose digits start at a place. */
export function wholeAt(bytes: Uint8Array, start: number): number {
  let value = 0;
  for (let at = start; bytes[at] >= 48 && bytes[at] <= 57; at++) value = 10 * value + bytes[at] - 48;
  return value;
}

/** The number of the row that the current tag opens, given that of the one before. */
export function rowNumber(xml: Xml, previous: number): number {
  const reference = xml.attributeStart("r");
  const row = reference < 0 ? previous + 1 : wholeAt(xml.bytes, reference);
  if (row <= previous || row > MAX_ROW) throw damaged("the rows of a sheet are out of order");
  return row;
}

/** Goes through the cells of a row, one at a time. */
export class Cells {
  column = -1;
  style = 0;
  /** "n" for a number, "s" for a shared string, "b", "e" for an error, "d", "str" or "inlineStr". */
  type = "n";
  /** Whether a formula or a picture stands behind the value. */
  isComputed = false;
  /** The cells that this one's formula fills. */
  spill: Range | undefined;
  /** The value, unless it is only digits, signs and points. Then it lies between `valueStart` and `valueEnd`. */
  text: string | undefined;
  valueStart = 0;
  valueEnd = 0;
  /** Where the element lies. */
  start = 0;
  end = 0;
  /** Where its formula's element starts, or -1, and where its value's element lies. */
  formulaStart = -1;
  resultStart = 0;
  resultEnd = 0;
  #level = 0;

  constructor(readonly xml: Xml) {}

  get hasValue(): boolean {
    return this.text === undefined ? this.valueEnd > this.valueStart : this.text !== "";
  }

  /** Whether a formula's result is stored. Only text may be empty. */
  get hasResult(): boolean {
    return this.resultEnd > this.resultStart;
  }

  /** Starts on the row that the current tag opens. */
  enter(): this {
    this.#level = this.xml.level;
    this.column = -1;
    return this;
  }

  next(): boolean {
    const { xml } = this;
    do {
      if (!xml.nextChild(this.#level)) return false;
    } while (!xml.is("c"));
    this.start = xml.start;
    this.#readAttributes();
    this.text = this.spill = undefined;
    this.valueStart = this.valueEnd = this.resultStart = this.resultEnd = 0;
    this.formulaStart = -1;
    for (const { level } = xml; xml.nextChild(level);) {
      if (xml.is("v")) this.#readValue();
      else if (xml.is("is")) this.text = readString(xml);
      else if (xml.is("f")) {
        this.isComputed = true;
        this.formulaStart = xml.start;
        const kind = xml.attribute("t");
        if (kind === "array" || kind === "dataTable") this.spill = readRange(xml.attribute("ref"));
      }
    }
    this.end = xml.end;
    return true;
  }

  #readAttributes(): void {
    const { xml } = this;
    const { bytes } = xml;
    const reference = xml.attributeStart("r");
    let count = reference < 0 ? this.column + 2 : 0;
    for (let at = reference; at >= 0 && bytes[at] >= 65; at++) count = 26 * count + (bytes[at] & 31);
    if (count - 1 <= this.column || count - 1 > MAX_COLUMN) throw damaged("the cells of a sheet are out of order");
    this.column = count - 1;
    const style = xml.attributeStart("s");
    this.style = style < 0 ? 0 : wholeAt(bytes, style);
    this.type = xml.attribute("t") ?? "n";
    this.isComputed = xml.attributeStart("vm") >= 0;
  }

  #readValue(): void {
    const { xml } = this;
    const { bytes } = xml;
    const { start } = xml;
    let end = xml.end;
    while (bytes[end] >= 45 && bytes[end] <= 57) end++;
    // The two bytes that start a closing tag.
    if (!xml.isEmpty && bytes[end] === 60 && bytes[end + 1] === 47) {
      this.valueStart = xml.end;
      this.valueEnd = end;
    } else this.text = unescapeText(xml.text());
    xml.skip();
    if (!this.hasValue && this.type !== "str") return;
    this.resultStart = start;
    this.resultEnd = xml.end;
  }
}
