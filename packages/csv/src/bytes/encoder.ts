import { rangeError, show } from "@ogive/kernel/internal/base";
import { joinBytes } from "./decoder.js";
import { windows1252Character } from "./windows-1252.js";

/** A lone surrogate, which no decoded text has, stands in for a stray byte so that it can be written back. */
export function escapeStrayByte(byte: number): string {
  return String.fromCharCode(0xdc00 + byte);
}

function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!/[\udc80-\udcff]/.test(text)) return encoder.encode(text);
  const parts = text.split(/([\udc80-\udcff])/u);
  return joinBytes(parts.map((part, i) => (i % 2 ? Uint8Array.of(part.charCodeAt(0) & 0xff) : encoder.encode(part))));
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** The platform only encodes UTF-8, so a code page is inverted by decoding each of its one- and two-byte codes. */
function invertCodePage(encoding: string): Map<string, number> {
  const decoder = new TextDecoder(encoding);
  const codes = new Map<string, number>();
  const learn = (character: string, code: number): boolean => {
    const isWhole = character.length === 1 && character !== "\ufffd";
    if (isWhole && !codes.has(character)) codes.set(character, code);
    return isWhole;
  };
  for (let lead = 0; lead < 256; lead++) {
    const single = encoding === "windows-1252" ? windows1252Character(lead) : decoder.decode(Uint8Array.of(lead));
    if (learn(single, lead)) continue;
    for (let trail = 0x40; trail < 256; trail++) learn(decoder.decode(Uint8Array.of(lead, trail)), lead * 256 + trail);
  }
  return codes;
}

/** The inverse of `Decoder`, for one encoding. */
export function encoderFor(caller: string, encoding: string): (text: string) => Uint8Array {
  if (encoding === "utf-8") return encodeUtf8;
  if (encoding.startsWith("utf-16")) return (text) => encodeUtf16(text, encoding === "utf-16le");
  const codes = invertCodePage(encoding);
  return (text) => {
    const bytes = new Uint8Array(2 * text.length);
    let length = 0;
    for (const character of text) {
      const code = codes.get(character);
      if (code === undefined) {
        const cause = `${show(character)} cannot be written in ${encoding}`;
        throw rangeError("UNSUPPORTED", `${caller}: ${cause}. Save the file as UTF-8 first.`);
      }
      if (code > 255) bytes[length++] = code >> 8;
      bytes[length++] = code & 0xff;
    }
    return bytes.subarray(0, length);
  };
}
