const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export const encode = (text: string): Uint8Array => encoder.encode(text);

export function decode(bytes: Uint8Array, start = 0, end = bytes.length): string {
  // For the few ASCII characters of most values, calling the decoder costs more than the decoding.
  let text = "";
  for (let at = start; at < end; at++) {
    if (end - start > 12 || bytes[at] > 127) return decoder.decode(bytes.subarray(start, end));
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}

/** Bytes that are added to at the end. */
export class ByteList {
  length = 0;
  #bytes: Uint8Array;

  constructor(capacity = 1024) {
    this.#bytes = new Uint8Array(capacity);
  }

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  add(source: Uint8Array, start = 0, end = source.length): void {
    const bytes = this.#reserve(end - start);
    if (end - start > 32) bytes.set(source.subarray(start, end), this.length);
    else for (let from = start, to = this.length; from < end;) bytes[to++] = source[from++];
    this.length += end - start;
  }

  addText(text: string): void {
    const bytes = this.#reserve(text.length);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return this.add(encode(text));
      bytes[this.length + at] = code;
    }
    this.length += text.length;
  }

  includes(byte: number, from: number): boolean {
    for (let at = from; at < this.length; at++) if (this.#bytes[at] === byte) return true;
    return false;
  }

  repeat(byte: number, count: number): void {
    const bytes = this.#reserve(count);
    for (let i = 0; i < count; i++) bytes[this.length++] = byte;
  }

  #reserve(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) {
      const { bytes } = this;
      (this.#bytes = new Uint8Array(Math.ceil(1.5 * (this.length + count)))).set(bytes);
    }
    return this.#bytes;
  }
}
