// A pull tokenizer for XML in UTF-8. It works on bytes and allocates nothing for a tag, since a sheet may be longer than
// any string, and patching needs each tag's place.
import { decode } from "./bytes.js";
import { damaged, unsupported } from "./errors.js";

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON, OPEN, EQUALS, CLOSE, QUESTION] = Array.from(
  " !\"'/:<=>?",
  (sign) => sign.charCodeAt(0),
);
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
/** What may stand between tags besides text, by how it starts and ends. A document type is not among it. */
const ASIDES = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];

function resolveEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#x([\da-f]{1,6})|#(\d{1,7})|(amp|lt|gt|quot|apos));/gi, (whole, hex, decimal, name) => {
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    return name ? (ENTITIES[name] ?? whole) : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export class Xml {
  /** Where the current tag lies. */
  start = 0;
  end: number;
  isClosing = false;
  /** How many elements are open after the current tag. */
  depth = 0;
  #isEmpty = false;
  #localStart = 0;
  #nameEnd = 0;
  /** For each attribute: where its local name starts and ends, and where its value does. */
  readonly #attributes: number[] = [];
  #attributeEnd = 0;
  /** Where the names of the open elements start. */
  readonly #open: number[] = [];

  constructor(
    readonly bytes: Uint8Array,
    from = 0,
  ) {
    if (bytes[0] >= 0xfe) throw unsupported("a workbook written in UTF-16", "Save it again in a spreadsheet program.");
    this.end = from;
  }

  /** The current tag's namespace prefix with its colon, or nothing. */
  get prefix(): string {
    return decode(this.bytes, this.start + (this.isClosing ? 2 : 1), this.#localStart);
  }

  /** Whether the current tag both opens and closes its element. */
  get isEmpty(): boolean {
    return this.#isEmpty;
  }

  /** Whether the current tag has this name, whatever its prefix. */
  is(name: string): boolean {
    return this.#nameEnd - this.#localStart === name.length && this.#has(name, this.#localStart);
  }

  /** Moves to the next tag, and says whether there was one. */
  next(): boolean {
    const { bytes } = this;
    for (let at = this.end; at < bytes.length;) {
      if (bytes[at] !== OPEN) at++;
      else if (bytes[at + 1] === BANG || bytes[at + 1] === QUESTION) at = this.#asideEnd(at);
      else {
        this.#readTag(at);
        return true;
      }
    }
    if (this.depth > 0) throw damaged("its XML is cut short");
    return false;
  }

  /** Moves to the next element with this name, at any depth. */
  find(name: string): boolean {
    while (this.next()) if (!this.isClosing && this.is(name)) return true;
    return false;
  }

  /** What to pass to `nextChild` for the children of the element that the current tag opens. */
  get level(): number {
    return this.#isEmpty ? Infinity : this.depth;
  }

  /** Moves to the next child of an element, or else to that element's last tag, and says which. */
  nextChild(level: number): boolean {
    while (this.depth >= level && this.next()) {
      if (!this.isClosing && this.depth === (this.#isEmpty ? level : level + 1)) return true;
    }
    return false;
  }

  /** Moves to the last tag of the element that the current tag opens. */
  skip(): void {
    for (const { level } = this; this.depth >= level;) this.next();
  }

  attribute(name: string): string | undefined {
    const at = this.#findAttribute(name);
    return at < 0 ? undefined : resolveEntities(decode(this.bytes, this.#attributes[at + 2], this.#attributes[at + 3]));
  }

  /** Where an attribute's value starts, or -1. It ends at a quote. */
  attributeStart(name: string): number {
    const at = this.#findAttribute(name);
    return at < 0 ? -1 : this.#attributes[at + 2];
  }

  /** The text between the current tag and the next. */
  text(): string {
    const { bytes } = this;
    let text = "";
    for (let at = this.end; !this.#isEmpty;) {
      const stop = bytes.indexOf(OPEN, at);
      if (stop < 0) break;
      text += resolveEntities(decode(bytes, at, stop).replace(/\r\n?/g, "\n"));
      if (bytes[stop + 1] !== BANG && bytes[stop + 1] !== QUESTION) break;
      at = this.#asideEnd(stop);
      if (this.#has("<![CDATA[", stop)) text += decode(bytes, stop + 9, at - 3);
    }
    return text;
  }

  #has(text: string, at: number): boolean {
    for (let i = 0; i < text.length; i++) if (this.bytes[at + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  #findAttribute(name: string): number {
    const places = this.#attributes;
    for (let at = 0; at < this.#attributeEnd; at += 4) {
      if (places[at + 1] - places[at] === name.length && this.#has(name, places[at])) return at;
    }
    return -1;
  }

  #asideEnd(start: number): number {
    const aside = ASIDES.find(([opening]) => this.#has(opening, start));
    if (!aside) throw damaged("its XML declares a document type, which no workbook may");
    const [opening, closing] = aside;
    for (let at = start + opening.length; at < this.bytes.length; at++) {
      if (this.#has(closing, at)) return at + closing.length;
    }
    throw damaged("its XML is cut short");
  }

  #readTag(start: number): void {
    const { bytes } = this;
    const isClosing = bytes[start + 1] === SLASH;
    const nameStart = start + (isClosing ? 2 : 1);
    let localStart = nameStart;
    let at = nameStart;
    for (let byte = bytes[at]; byte > SPACE && byte !== CLOSE && byte !== SLASH; byte = bytes[++at]) {
      if (byte === COLON) localStart = at + 1;
    }
    this.start = start;
    this.isClosing = isClosing;
    this.#localStart = localStart;
    this.#nameEnd = at;
    this.#attributeEnd = 0;
    this.end = (bytes[at] === CLOSE ? at : this.#readAttributes(at)) + 1;
    this.#isEmpty = bytes[this.end - 2] === SLASH;
    if (isClosing) {
      const opened = this.depth > 0 ? this.#open[--this.depth] : -Infinity;
      for (let i = 0; i < at - nameStart; i++) {
        if (bytes[opened + i] !== bytes[nameStart + i]) throw damaged("its XML closes an element that is not open");
      }
    } else if (!this.#isEmpty) this.#open[this.depth++] = nameStart;
  }

  /** Gives the position of the tag's last byte. */
  #readAttributes(from: number): number {
    const { bytes } = this;
    const places = this.#attributes;
    let nameStart = -1;
    let nameEnd = -1;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === CLOSE) return at;
      if (byte === QUOTE || byte === APOSTROPHE) {
        const valueStart = ++at;
        while (at < bytes.length && bytes[at] !== byte) at++;
        const end = this.#attributeEnd;
        places[end] = nameStart;
        places[end + 1] = nameEnd;
        places[end + 2] = valueStart;
        places[end + 3] = at;
        this.#attributeEnd = end + 4;
        nameStart = -1;
      } else if (byte === COLON) nameStart = -1;
      else if (byte > SPACE && byte !== EQUALS) {
        if (nameStart < 0) nameStart = at;
        nameEnd = at + 1;
      }
    }
    throw damaged("its XML is cut short");
  }
}
