import { shorten } from "../output/text.js";
import { escapeXml } from "../plots/svg.js";

/** HTML that is safe as it stands. Only `markup` makes it, so a user's text cannot pass for it. */
class Markup {
  constructor(readonly text: string) {}
}
export type { Markup };

export type Content = Markup | string | number | false | undefined | readonly Content[];

function spell(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(spell).join("");
  return content === false || content === undefined ? "" : escapeXml(String(content));
}

/** A template whose holes are escaped, unless they are themselves markup. Attributes must be in double quotes. */
export function markup(parts: TemplateStringsArray, ...holes: Content[]): Markup {
  return new Markup(parts.map((part, i) => part + spell(holes[i])).join(""));
}

/** A user's text, cut to a width, and kept from turning the text around it if it runs from right to left. */
export const userText = (text: string, width = 60): Markup => markup`<bdi>${shorten(text, width)}</bdi>`;

export const fieldName = (name: string): Markup => markup`<span class="name">${userText(name)}</span>`;

/** Such as "a, b and 3 more". */
export function nameList(names: readonly string[], most = 6): Content {
  const items: Content[] = names.slice(0, most).map(fieldName);
  if (names.length > most) items.push(`${names.length - most} more`);
  return items.map((item, i) => [i === 0 ? "" : i === items.length - 1 ? " and " : ", ", item]);
}

/** A table whose columns each have a title and a class. */
export function table(
  columns: readonly (readonly [title: string, kind?: string])[],
  rows: readonly Content[][],
): Markup {
  const titles = columns.map(([title, kind]) => markup`<th scope="col" class="${kind}">${title}</th>`);
  const lines = rows.map(
    (row) => markup`<tr>${row.map((cell, i) => markup`<td class="${columns[i][1]}">${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="sheet"><table><thead><tr>${titles}</tr></thead><tbody>\n${lines}</tbody></table></div>`;
}

export const remark = (content: Content): Markup => markup`<p class="remark">${content}</p>`;
