/** Control characters, line separators, and the marks that reorder the text after them. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/g;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Spells out whatever a terminal would act on, as JSON would spell it. */
export function escapeControls(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function characterWidth(character: string): number {
  if (character < "\u0300") return 1;
  if (/[\p{Mn}\p{Me}\p{Cf}\p{Emoji_Modifier}]/u.test(character)) return 0;
  const wide =
    /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
  return wide.test(character) ? 2 : 1;
}

/** How many terminal columns printable text takes: two for East Asian characters and emoji, none for accents. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

/** Makes text printable, and cuts it with an ellipsis if it is wider than `maxWidth` columns. */
export function shorten(text: string, maxWidth: number): string {
  const whole = escapeControls(text);
  if (displayWidth(whole) <= maxWidth) return whole;
  let kept = "";
  let width = 1;
  for (const character of whole) {
    width += characterWidth(character);
    if (width > maxWidth) break;
    kept += character;
  }
  return `${kept}…`;
}
