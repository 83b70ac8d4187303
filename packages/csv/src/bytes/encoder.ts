import { rangeError, show } from "@ogive/kernel/internal/base";
import { joinBytes } from "./decoder.js";
import { koreanTable } from "./east-asian.js";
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
function invertCodePage(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(isChinese(encoding) ? "gb18030" : encoding);
  const decode = (code: number[]): string => {
    const [lead, trail] = code;
    if (encoding === "windows-1252") return windows1252Character(lead);
    if (encoding === "euc-kr" && lead >= 0x80) return koreanTable().get(256 * lead + trail) ?? "";
    return decoder.decode(Uint8Array.from(code));
  };
  const codes = new Map<string, number[]>();
  const learn = (...code: number[]): boolean => {
    const character = decode(code);
    const isWhole = /^[^\ufffd]$/u.test(character);
    if (isWhole && !codes.has(character)) codes.set(character, code);
    return isWhole;
  };
  for (let lead = 0; lead < 256; lead++) {
    // GB 18030 reads 0x80 as the euro sign, but writes that with two bytes.
    if (lead === 0x80 && encoding === "gb18030") continue;
    if (!learn(lead)) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  }
  if (isChinese(encoding)) for (let place = 0; place < 39_420; place++) learn(...fourByteCode(place));
  return codes;
}

const isChinese = (encoding: string): boolean => encoding === "gbk" || encoding === "gb18030";

/** GB 18030 counts its four-byte codes in order. The first 39,420 lie in Unicode's first plane, and U+10000 is at 189,000. */
function fourByteCode(place: number): number[] {
  const digit = (unit: number, base: number): number => Math.floor(place / unit) % base;
  return [0x81 + digit(12_600, 126), 0x30 + digit(1260, 10), 0x81 + digit(10, 126), 0x30 + digit(1, 10)];
}

/** The inverse of `Decoder`, for one encoding. */
export function encoderFor(caller: string, encoding: string): (text: string) => Uint8Array {
  if (encoding === "utf-8") return encodeUtf8;
  if (encoding.startsWith("utf-16")) return (text) => encodeUtf16(text, encoding === "utf-16le");
  const codes = invertCodePage(encoding);
  return (text) => {
    const bytes = new Uint8Array(4 * text.length);
    let length = 0;
    for (const character of text) {
      const isAstral = character.length > 1 && isChinese(encoding);
      const code = codes.get(character) ?? (isAstral && fourByteCode(189_000 + character.codePointAt(0)! - 0x10000));
      if (!code) {
        const cause = `${show(character)} cannot be written in ${encoding}`;
        throw rangeError("UNSUPPORTED", `${caller}: ${cause}. Save the file as UTF-8 first.`);
      }
      for (const byte of code) bytes[length++] = byte;
    }
    return bytes.subarray(0, length);
  };
}
