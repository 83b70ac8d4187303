import type { Label } from "@ogive/kernel/internal/table";

/** Text beyond this many characters is not compared. */
export const MAX_TEXT_LENGTH = 10_000;
/** Text of up to this many words is also compared by runs of three letters, which forgives a typo or a plural. */
const MAX_SPELLED_WORDS = 8;
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}\p{M}]+|\p{Extended_Pictographic}/gu;

/** The first character of a token tells its sort, and so how much it counts. */
export const WHOLE = "w";
export const tokenShare = (token: string): number => (token[0] === WHOLE ? 1 : token[0] === "p" ? 0.4 : 0.15);

/** The items of a list; or the words of a text, its pairs of words and, if it is short, its runs of three letters. */
export function tokenize(cell: Label | number | Date, isList: boolean): Set<string> {
  if (isList || Array.isArray(cell)) return new Set([cell].flat().map((item) => WHOLE + JSON.stringify(item)));
  const text = cell instanceof Date ? cell.toISOString() : String(cell).slice(0, MAX_TEXT_LENGTH);
  const words = text.normalize("NFKC").toLowerCase().match(WORD) ?? [text];
  const tokens = new Set<string>();
  words.forEach((word, i) => {
    tokens.add(WHOLE + word);
    if (i > 0) tokens.add(`p${words[i - 1]} ${word}`);
    if (words.length > MAX_SPELLED_WORDS) return;
    for (let start = 0; start < word.length; start++) tokens.add(`t${` ${word} `.slice(start, start + 3)}`);
  });
  return tokens;
}
