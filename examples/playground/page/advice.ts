// Notes and errors come from the command's code, and so name its flags. This says each flag in the page's words.

/** A setting that a message suggests, which the page offers as a button. */
export interface Advice {
  label: string;
  flag: string;
  /** The column that it is about, if any. */
  column?: string;
  value: string;
}

interface Control {
  /** What the page calls it. */
  name: string;
  /** The values that may follow the flag. A check box has none. */
  takes?: RegExp;
  isCheckBox?: boolean;
  /** The button's text for NAME=VALUE. */
  forColumn?: (column: string, value: string) => string;
}

const NUMBER = /^-?[\d.]+(e[-+]?\d+)?$|^fit$/;
const ANY = /^/;
const AS_TYPE: Control = {
  name: "a type set in the column's header",
  takes: /=/,
  forColumn: (column, type) => `Treat ${column} as ${type}`,
};

const CONTROLS: Record<string, Control> = {
  type: AS_TYPE,
  "read-as": AS_TYPE,
  category: AS_TYPE,
  "also-missing": {
    name: "“Extra gap marker”",
    takes: ANY,
    forColumn: (name, text) => `Make “${text}” a gap in ${name}`,
  },
  missing: { name: "“Only gap marker”", takes: ANY },
  delimiter: { name: "“Separator”", takes: ANY },
  decimal: { name: "“Decimal mark”", takes: /^(point|comma)$/ },
  "date-order": { name: "“Date order”", takes: /^[dmy]{3}$/ },
  "header-rows": { name: "“Header”", takes: NUMBER },
  skip: { name: "“Lines to skip”", takes: NUMBER },
  encoding: { name: "“Encoding”", takes: /[\d_-]/ },
  quote: { name: "“Quotes”", takes: /^none$/ },
  "merge-case": { name: "“Merge letter case”", isCheckBox: true },
  "keep-footer": { name: "“Keep totals and notes”", isCheckBox: true },
  "skip-cautions": { name: "“Hold back unsure guesses”" },
  time: { name: "“Time”, under “Time series”," },
  "max-gap": { name: "“Longest gap”" },
  report: { name: "“List of guesses”" },
  sheet: { name: "“Sheet”" },
  field: { name: "a type set in the column's header" },
  feature: { name: "a tick" },
  ignore: { name: "taking its tick away" },
  model: { name: "“Model”", takes: /^(linear|logistic|poisson)$/ },
  ridge: { name: "“Penalty”", takes: NUMBER },
  reference: { name: "the menus under “Terms”" },
  distance: { name: "“Distance”" },
  energy: { name: "“Energy”" },
  asymptote: { name: "“Level at long range”", takes: NUMBER },
  "max-energy": { name: "“Highest energy”", takes: NUMBER },
};

const SIGNS: Record<string, string> = { comma: ",", semicolon: ";", point: ".", tab: "\t", bar: "|", space: " " };
const VALUE_NAMES: Record<string, string> = { dmy: "day first", mdy: "month first", ymd: "year first" };

/** Quoted text is matched too, and then passed over, since it is the user's own. */
const FLAG = /"(?:[^"\\]|\\.)*"|“[^”]*”|(?<![\w-])--([a-z]+(?:-[a-z]+)*)/g;
const SHELL_WORD = /^ (?:"([^"]*)"|'((?:[^']|'\\'')*)'(?!\\)|([\p{L}\d_./=%+-]*[\p{L}\d_/=%+-]))/u;

/** The advice of a flag, and how much of the text after it is its value. */
function readAdvice(flag: string, control: Control, rest: string): [Advice | string, number] {
  const { name, takes, isCheckBox, forColumn } = control;
  const title = name.slice(1, -1);
  if (isCheckBox) return [{ label: title, flag, value: "on" }, 0];
  const [whole = "", double, single, bare] = SHELL_WORD.exec(rest) ?? [];
  const word: string | undefined = double ?? single?.replaceAll("'\\''", "'") ?? bare;
  if (word === undefined || !takes?.test(word)) return [name, 0];
  if (word === "NAME=TYPE") return [name, whole.length];
  const at = word.startsWith("=") ? 0 : word.lastIndexOf("=");
  if (forColumn && at > 0) {
    const [column, value] = [word.slice(0, at), word.slice(at + 1)];
    return [{ label: forColumn(column, value), flag, column, value }, whole.length];
  }
  const isSign = (flag === "delimiter" || flag === "decimal") && Object.hasOwn(SIGNS, word);
  const value = isSign ? SIGNS[word] : word.slice(at + 1);
  const shown = flag === "date-order" ? VALUE_NAMES[word] : word.slice(at + 1);
  return [{ label: `${title}: ${shown}`, flag, value }, whole.length];
}

/** A message as pieces of text, with advice in the place of each flag that has a value. */
export function splitAdvice(message: string): (string | Advice)[] {
  const text = message
    .replace(/(?<=--asymptote .*)or to "fit"/, "or choose --asymptote fit")
    .replace(/(?<= )--(no-)?header(?![\w-])/g, (_, no) => `--header-rows ${no ? 0 : 1}`)
    .replace(/\b([Pp])ass (?=--)/g, (_, initial) => (initial === "P" ? "Choose " : "choose "));
  const pieces: (string | Advice)[] = [];
  let done = 0;
  for (const { 0: match, 1: flag, index } of text.matchAll(FLAG)) {
    if (index < done || flag === undefined || !Object.hasOwn(CONTROLS, flag)) continue;
    const [advice, length] = readAdvice(flag, CONTROLS[flag], text.slice(index + match.length));
    const before = text.slice(done, index);
    const isStart = typeof advice === "string" && /(^|\. )$/.test(text.slice(0, index));
    pieces.push(before, isStart ? advice[0].toUpperCase() + advice.slice(1) : advice);
    done = index + match.length + length;
  }
  return [...pieces, text.slice(done)];
}
