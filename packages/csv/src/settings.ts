import {
  checkChoice,
  checkInteger,
  checkOptions,
  invalidOption,
  rangeError,
  show,
  suggestName,
} from "@ogive/kernel/internal/base";
import type { CsvColumnType, CsvOptions } from "./types.js";
import type { Voice } from "./wording.js";

export type Rule = CsvColumnType | Readonly<Record<string, unknown>>;

/** The reader's options, checked. What is undefined is to be detected. */
export interface Settings extends Pick<CsvOptions, "delimiter" | "quote" | "decimal" | "encoding" | "dateOrder"> {
  voice: Voice;
  skip: number | undefined;
  /** How many rows hold names. */
  header: number | undefined;
  footer: boolean | undefined;
  missing: ReadonlySet<string> | undefined;
  /** More markers, each for a named column or for all. */
  alsoMissing: [name: string | undefined, marker: string][];
  /** Every column's name, when the caller listed them. */
  names: string[] | undefined;
  rules: Map<string, Rule>;
  infer: boolean;
  mergeCase: boolean;
}

const OPTIONS = [
  ...["delimiter", "quote", "decimal", "encoding", "header", "skip"],
  ...["footer", "missing", "alsoMissing", "dateOrder", "columns", "infer", "mergeCase"],
];

export function checkDelimiter(caller: string, value: unknown): string {
  if (typeof value === "string" && /^[^\r\n"\ufeff]{1,8}$/.test(value)) return value;
  throw invalidOption(caller, "delimiter", "one to eight characters with no quote or line break", value);
}

function checkEncoding(caller: string, label: unknown): string {
  try {
    return new TextDecoder(String(label).replace(/^utf-?(8|16)-?(le|be)?(-sig)?$/i, "utf-$1$2")).encoding;
  } catch {
    throw invalidOption(caller, "encoding", 'a name such as "utf-8", "windows-1252" or "shift_jis"', label);
  }
}

function checkRule(caller: string, name: string, rule: unknown): Rule {
  if (typeof rule === "object" && rule !== null && !Array.isArray(rule)) return rule as Rule;
  const type = typeof rule === "string" ? rule.toLowerCase() : undefined;
  if (type === "string") return "text";
  if (type === "number" || type === "date" || type === "boolean" || type === "text") return type;
  const choices = '"number", "date", "boolean", "text" or a dictionary of values';
  throw invalidOption(caller, `the rule for column ${show(name)}`, choices, rule);
}

function checkColumns(caller: string, columns: unknown): Pick<Settings, "names" | "rules"> {
  const rules = new Map<string, Rule>();
  if (columns === undefined) return { names: undefined, rules };
  if (typeof columns !== "object" || columns === null || (Array.isArray(columns) && columns.length === 0)) {
    throw invalidOption(caller, "columns", "a list of columns or an object of rules", columns);
  }
  const names = new Set<string>();
  for (const entry of Array.isArray(columns) ? columns : Object.entries(columns)) {
    const [name, rule]: unknown[] = Array.isArray(entry) ? entry : [entry];
    if (typeof name !== "string" || name === "" || names.has(name)) {
      throw invalidOption(caller, "each name in columns", "text that no other column has", name);
    }
    names.add(name);
    if (rule !== undefined) rules.set(name, checkRule(caller, name, rule));
  }
  return { names: Array.isArray(columns) ? [...names] : undefined, rules };
}

function checkMissing(caller: string, missing: unknown): Set<string> {
  const markers: unknown[] = Array.isArray(missing) ? missing : [missing];
  if (markers.every((marker) => typeof marker === "string")) return new Set(markers.map((marker) => marker.trim()));
  throw invalidOption(caller, "missing", 'text or an array of text, such as ["NA", "-999"]', missing);
}

function checkAlsoMissing(caller: string, value: unknown = []): Settings["alsoMissing"] {
  const pairs = [value].flat().flatMap((entry): [string | undefined, unknown][] => {
    if (Object.prototype.toString.call(entry) !== "[object Object]") return [[undefined, entry]];
    return Object.entries(entry as object).flatMap(([name, markers]) =>
      [markers].flat().map((marker): [string, unknown] => [name, marker]),
    );
  });
  if (pairs.every(([, marker]) => typeof marker === "string")) return pairs as Settings["alsoMissing"];
  throw invalidOption(caller, "alsoMissing", 'text, or text by column, such as ["-999", { age: "0" }]', value);
}

export function checkSettings(voice: Voice, options: CsvOptions): Settings {
  const { caller } = voice;
  checkOptions(caller, options, OPTIONS);
  const choice = <Name extends keyof CsvOptions>(name: Name, choices: CsvOptions[Name][]): CsvOptions[Name] =>
    options[name] === undefined ? undefined : checkChoice(caller, name, options[name], choices);
  const { delimiter, encoding, header, skip, missing } = options;
  const headerRows = typeof header === "boolean" ? Number(header) : header;
  return {
    voice,
    delimiter: delimiter === undefined ? undefined : checkDelimiter(caller, delimiter),
    quote: choice("quote", ['"', "'", false]),
    decimal: choice("decimal", [".", ","]),
    encoding: encoding === undefined ? undefined : checkEncoding(caller, encoding),
    dateOrder: choice("dateOrder", ["dmy", "mdy", "ymd"]),
    skip: skip === undefined ? undefined : checkInteger(caller, "skip", skip, 0),
    header: headerRows === undefined ? undefined : checkInteger(caller, "header", headerRows, 0, 10),
    footer: choice("footer", [true, false]),
    missing: missing === undefined ? undefined : checkMissing(caller, missing),
    alsoMissing: checkAlsoMissing(caller, options.alsoMissing),
    ...checkColumns(caller, options.columns),
    infer: choice("infer", [true, false]) ?? true,
    mergeCase: choice("mergeCase", [true, false]) ?? false,
  };
}

const lower = (text: string): string => text.normalize().trim().toLowerCase();

/** A name without its letter case and its kind of word breaks. */
export const looseName = (name: string): string => lower(name).replace(/[\s_-]+/g, " ");

/** The column that a name means: itself, or else the only one that differs from it in letter case or word breaks. */
export function matchName(caller: string, name: string, names: readonly string[]): string {
  if (names.includes(name)) return name;
  for (const fold of [lower, looseName]) {
    const fits = names.filter((candidate) => fold(candidate) === fold(name));
    if (fits.length === 1) return fits[0];
    if (fits.length === 0) continue;
    const cause = `the name ${show(name)} could mean ${fits.map(show).join(" or ")}`;
    throw rangeError("UNKNOWN_FIELD", `${caller}: ${cause}. Spell it exactly.`);
  }
  throw rangeError("UNKNOWN_FIELD", `${caller}: there is no column ${show(name)}. ${suggestName(name, names)}`);
}
