/** Where one key and its value lie in the text of a JSON object. */
export interface Member {
  key: string;
  keyStart: number;
  keyEnd: number;
  start: number;
  end: number;
}

/** The position after the string that opens at `open`, or -1 if it is not closed. */
export function stringEnd(text: string, open: number): number {
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === "\\") before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return -1;
}

/** The position after the object or array that opens at `open`, or -1 if it is not closed. */
export function containerEnd(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    const character = text[at];
    if (character === '"' && (at = stringEnd(text, at) - 1) < 0) break;
    if (character === "{" || character === "[") depth++;
    if ((character === "}" || character === "]") && --depth === 0) return at + 1;
  }
  return -1;
}

function find(pattern: RegExp, text: string, from: number): number {
  while (from < text.length && !pattern.test(text[from])) from++;
  return from;
}

/** The members of an object, given as text that is known to be valid. */
export function listMembers(text: string): Member[] {
  const members: Member[] = [];
  for (let keyStart = text.indexOf('"'); keyStart >= 0;) {
    const keyEnd = stringEnd(text, keyStart);
    const start = find(/[^\s:]/, text, keyEnd);
    const isContainer = text[start] === "{" || text[start] === "[";
    const end =
      text[start] === '"'
        ? stringEnd(text, start)
        : isContainer
          ? containerEnd(text, start)
          : find(/[\s,}]/, text, start);
    members.push({ key: JSON.parse(text.slice(keyStart, keyEnd)) as string, keyStart, keyEnd, start, end });
    keyStart = text.indexOf('"', end);
  }
  return members;
}
