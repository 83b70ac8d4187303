import { show, typeError } from "@ogive/kernel/internal/base";
import type { Voice } from "../wording.js";
import { type StrictDecoder, strictDecoder } from "./east-asian.js";
import * as sniff from "./sniff.js";
import { decodeWindows1252, windows1252Character } from "./windows-1252.js";

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Where the bytes can be cut without splitting a UTF-8 sequence. */
function wholeSequencesEnd(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

/** Turns chunks of bytes into text, finding the encoding on the way. A byte-order mark comes through as U+FEFF. */
export class Decoder {
  /** Undefined while every byte so far has been ASCII. */
  encoding: string | undefined;
  readonly notes: string[] = [];
  readonly #voice: Voice;
  readonly #strayByte: (byte: number) => string;
  #started = false;
  #hasStrays = false;
  #held: Uint8Array[] = [];
  #heldLength = 0;
  #native: StrictDecoder | undefined;

  /** `strayByte` gives the text for a byte that has no place in a UTF-8 file. */
  constructor(voice: Voice, encoding: string | undefined, strayByte = windows1252Character) {
    this.#voice = voice;
    this.encoding = encoding;
    this.#strayByte = strayByte;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    const isJudging = !this.#started || (this.encoding === undefined && this.#heldLength > 0);
    if (isJudging && !isLast && this.#heldLength + chunk.length < sniff.WINDOW) return this.#hold(chunk);
    const bytes = joinBytes([...this.#held, chunk]);
    this.#held = [];
    this.#heldLength = 0;
    if (!this.#started) this.#start(bytes.subarray(0, sniff.WINDOW));
    if (this.encoding === undefined) return this.#decodeUnknown(bytes, isLast);
    if (this.encoding === "windows-1252") return decodeWindows1252(bytes);
    return this.encoding === "utf-8" ? this.#decodeUtf8(bytes, isLast) : this.#decodeOther(bytes, isLast);
  }

  /** Keeps a copy, since a source may reuse its buffer. */
  #hold(bytes: Uint8Array): string {
    if (bytes.length > 0) this.#held.push(Uint8Array.from(bytes));
    this.#heldLength += bytes.length;
    return "";
  }

  #start(head: Uint8Array): void {
    const { caller } = this.#voice;
    this.#started = true;
    sniff.refuseOtherFormats(caller, head);
    this.encoding = sniff.markedEncoding(head) ?? this.encoding ?? sniff.unmarkedUtf16(head);
    const isWide = this.encoding?.startsWith("utf-16");
    sniff.refuseBinary(caller, new TextDecoder(isWide ? this.encoding : "utf-8").decode(head));
  }

  /** ASCII reads the same either way, so the choice waits for the first other byte and what follows it. */
  #decodeUnknown(bytes: Uint8Array, isLast: boolean): string {
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    if (text.length === bytes.length && !text.includes("\ufffd")) return text;
    const first = text.search(/[^\0-\x7f]/);
    const rest = bytes.subarray(first);
    if (!isLast && rest.length < sniff.WINDOW) return text.slice(0, first) + this.#hold(rest);
    this.encoding = this.#choose(rest.subarray(0, sniff.WINDOW));
    return this.decode(bytes, isLast);
  }

  #choose(window: Uint8Array): string {
    const { caller, option } = this.#voice;
    if (sniff.isMostlyUtf8(window)) return "utf-8";
    const sample = sniff.gibberish(window);
    if (sample !== undefined) {
      const cause = `the file is not UTF-8, and as Windows-1252 it has text like ${show(sample)}`;
      const others = "shift_jis, gbk, big5 or euc-kr";
      const remedy = `Name its encoding: ${option("encoding", "windows-1251")} for Cyrillic, or ${others}. If only a few signs are garbled, use ${option("encoding", "windows-1252")}.`;
      throw typeError("UNKNOWN_ENCODING", `${caller}: ${cause}. ${remedy}`);
    }
    const remedy = `If accents look wrong, name its encoding, such as ${option("encoding", "windows-1250")}.`;
    this.notes.push(`The file is not UTF-8, so it was read as Windows-1252. ${remedy}`);
    return "windows-1252";
  }

  #decodeUtf8(bytes: Uint8Array, isLast: boolean): string {
    const whole = bytes.subarray(0, isLast ? bytes.length : wholeSequencesEnd(bytes));
    this.#hold(bytes.subarray(whole.length));
    const native = (this.#native ??= new TextDecoder("utf-8", { ignoreBOM: true }));
    const text = native.decode(whole);
    if (!text.includes("\ufffd")) return text;
    let mended = "";
    let from = 0;
    for (let at = 0; at < whole.length;) {
      const length = sniff.utf8Length(whole, at);
      if (length === 0) {
        mended += native.decode(whole.subarray(from, at)) + this.#readStray(whole[at]);
        from = at + 1;
      }
      at += length || 1;
    }
    return mended + native.decode(whole.subarray(from));
  }

  #readStray(byte: number): string {
    const character = this.#strayByte(byte);
    if (!this.#hasStrays) {
      this.notes.push(
        `The file mixes encodings: stray bytes in its UTF-8 were read as Windows-1252, first "${character}".`,
      );
    }
    this.#hasStrays = true;
    return character;
  }

  #decodeOther(bytes: Uint8Array, isLast: boolean): string {
    this.#native ??= strictDecoder(this.encoding!);
    try {
      return this.#native.decode(bytes, { stream: !isLast });
    } catch {
      const extension =
        this.encoding === "big5" ? ", or has Hong Kong characters that this platform cannot decode" : "";
      const cause = `the file is not valid ${this.encoding}: it is damaged, cut short or in another encoding${extension}`;
      throw typeError("UNKNOWN_ENCODING", `${this.#voice.caller}: ${cause}. Save it again as UTF-8.`);
    }
  }
}
