import { listMembers } from "../input/json-members.js";

function nested(path: readonly string[], json: string): string {
  return path.reduceRight((inner, key) => `{${JSON.stringify(key)}:${inner}}`, json);
}

/**
 * The text of a JSON object with one value put in, and every other character as it was. A key that the object lacks
 * goes last, spaced like the one before it.
 */
export function setInJson(text: string, path: readonly string[], json: string): string {
  const members = listMembers(text);
  const [key, ...rest] = path;
  const dotted = members.findLast((member) => member.key === path.join("."));
  const member = dotted ?? members.findLast((candidate) => candidate.key === key);
  if (member) {
    const old = text.slice(member.start, member.end);
    const isLeaf = dotted !== undefined;
    // A value that stands where the row's neighbours have an object is the user's, and stays.
    if (!isLeaf && !old.startsWith("{") && old !== "null" && old !== '""') return text;
    const value = isLeaf ? json : old.startsWith("{") ? setInJson(old, rest, json) : nested(rest, json);
    return text.slice(0, member.start) + value + text.slice(member.end);
  }
  const last = members.at(-1);
  if (!last) return nested(path, json);
  const colon = text.slice(last.keyEnd, last.start);
  const indent = text.slice(text.slice(0, last.keyStart).trimEnd().length, last.keyStart) || colon.slice(1);
  return `${text.slice(0, last.end)},${indent}${JSON.stringify(key)}${colon}${nested(rest, json)}${text.slice(last.end)}`;
}
