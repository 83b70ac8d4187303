/** Bytes 0x80 to 0x9F. Some versions of Node decode them as Latin-1 controls, which loses the euro sign. */
const UPPER = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function windows1252Character(byte: number): string {
  return UPPER[byte - 0x80] ?? String.fromCharCode(byte);
}

export function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (control) => UPPER[control.charCodeAt(0) - 0x80]);
}
