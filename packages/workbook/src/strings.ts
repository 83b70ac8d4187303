// Text in cells. What XML cannot hold is written as _x000B_ and the like.
import { Xml } from "./xml.js";

export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function escapeText(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text
    .replace(/_(?=x[\da-fA-F]{4}_)|[^\t\n -\ufffd]/g, (character) => `_x${code(character)}_`)
    .replace(/[&<>]/g, (sign) => (sign === "&" ? "&amp;" : sign === "<" ? "&lt;" : "&gt;"));
}

/** The text of the string element that the current tag opens: all of its runs, without their phonetic readings. */
export function readString(xml: Xml): string {
  let text = "";
  for (const { level } = xml; xml.nextChild(level);) {
    if (xml.is("t")) text += xml.text();
    else if (xml.is("r")) {
      for (const { level: run } = xml; xml.nextChild(run);) if (xml.is("t")) text += xml.text();
    }
  }
  return unescapeText(text);
}

export function* sharedStrings(bytes: Uint8Array): Generator<string> {
  for (const xml = new Xml(bytes); xml.find("si");) yield readString(xml);
}
