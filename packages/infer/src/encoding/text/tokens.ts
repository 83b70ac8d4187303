import type { Label } from "@ogive/kernel/internal/table";

/** Text beyond this many characters is not compared. */
export const MAX_TEXT_LENGTH = 10_000;
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}\p{M}]+|\p{Extended_Pictographic}/gu;

/** Scrambles two integers into 30 bits, which engines keep unboxed. The constants are MurmurHash3's. */
export function hash(a: number, b: number): number {
  let bits = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  return Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35) >>> 2;
}

/** The words of a text, in lower case. Each character of a script that has no spaces is a word, and so is an emoji. */
export function splitWords(cell: Label | number | Date): string[] {
  const text = cell instanceof Date ? cell.toISOString() : String(cell).slice(0, MAX_TEXT_LENGTH);
  // The general pattern takes milliseconds to compile, and most text does without it.
  const isPlain = !/[^\t-~]/.test(text);
  return (isPlain ? text : text.normalize("NFKC")).toLowerCase().match(isPlain ? /[a-z\d]+/g : WORD) ?? [text];
}

/** Gives `visit` a hash of each run of `shortest` to `longest` letters in a word with a space at each end. */
export function forEachRun(word: string, shortest: number, longest: number, visit: (key: number) => void): void {
  for (let start = -1; start < word.length; start++) {
    for (let end = start, key = -2; end <= word.length && end < start + longest; end++) {
      key = hash(key, end < 0 || end === word.length ? 32 : word.charCodeAt(end));
      if (end - start + 1 >= shortest) visit(key);
    }
  }
}
