import { checkSettings, type Settings, type Voice } from "@ogive/csv/internal";
import type { InputFlags } from "./flags.js";

/** The frame takes this off the front of messages. */
export const CALLER = "ogive";

const SIGN_NAMES: Record<string, string> = {
  ",": "comma",
  ";": "semicolon",
  ".": "point",
  "\t": "tab",
  "|": "bar",
  " ": "space",
};

/** An argument as it would be typed in a shell. */
export function shellWord(text: string): string {
  if (/^[\p{L}\d_./=%+-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

function asFlag(name: string, value: string | number | boolean): string {
  if (name === "footer") return "--keep-footer";
  if (name === "quote") return "--quote none";
  if (name === "header" && typeof value === "number") return `--header-rows ${value}`;
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (typeof value === "boolean") return value ? `--${flag}` : `--no-${flag}`;
  if (name === "alsoMissing" && String(value).includes("=")) return `--${flag} ${shellWord(`=${value}`)}`;
  const isSign = name === "decimal" || name === "delimiter";
  return `--${flag} ${isSign ? SIGN_NAMES[value] : shellWord(String(value))}`;
}

const VOICE: Voice = {
  caller: CALLER,
  option: asFlag,
  rule: (column, type) => `--read-as ${shellWord(`${column}=${type}`)}`,
  whenTooLarge: 'Only "ogive fill" takes a file of this size; give other commands a sample of it.',
};

/** The reader's settings for the flags. Its messages then name flags rather than options. */
export function settingsFor(flags: InputFlags): Settings {
  const { delimiter, quote, decimal, encoding, dateOrder, skip, missing, alsoMissing, mergeCase } = flags;
  return checkSettings(VOICE, {
    ...{ delimiter, decimal, encoding, dateOrder, skip, missing, alsoMissing, mergeCase },
    quote: quote === "none" ? false : quote,
    header: flags.headerRows ?? flags.header,
    footer: flags.keepFooter ? false : undefined,
    columns: Object.fromEntries(flags.readAs ?? []),
  });
}
