import { listMembers } from "../input/json-members.js";

/**
 * The text of a JSON object with one value put in, nested or dotted as this object has it, and every other character as
 * it was. A key that the object lacks goes last, spaced like the one before it. `escape` is applied to all new text.
 */
export function setInJson(
  text: string,
  path: readonly string[],
  json: string,
  escape: (json: string) => string,
): string {
  const nested = (keys: readonly string[]): string =>
    escape(keys.reduceRight((inner, key) => `{${JSON.stringify(key)}:${inner}}`, json));
  const members = listMembers(text);
  const name = path.join(".");
  // Of a key that is given twice, the last counts.
  const last = new Map(members.map((member) => [member.key, member]));
  const holders = [...last.values()].filter(({ key }) => name.startsWith(`${key}.`));
  const member = last.get(name) ?? holders.find(({ start }) => text[start] === "{") ?? last.get(path[0]);
  if (member) {
    const { key, start, end } = member;
    const old = text.slice(start, end);
    const rest = key === name ? [] : key === path[0] ? path.slice(1) : name.slice(key.length + 1).split(".");
    // An object in the place of a value, or a value in the place of an object, is the user's, and stays.
    if (rest.length === 0 ? old[0] === "{" : !/^(?:\{|null$|NaN$|""$)/.test(old)) return text;
    return (
      text.slice(0, start) + (old[0] === "{" ? setInJson(old, rest, json, escape) : nested(rest)) + text.slice(end)
    );
  }
  const final = members.at(-1);
  if (!final) return nested(path);
  const colon = text.slice(final.keyEnd, final.start);
  const indent = text.slice(text.slice(0, final.keyStart).trimEnd().length, final.keyStart) || colon.slice(1);
  const added = `,${indent}${escape(JSON.stringify(path[0]))}${colon}${nested(path.slice(1))}`;
  return text.slice(0, final.end) + added + text.slice(final.end);
}
