import { type Command, InvalidArgumentError, Option } from "commander";
import { oneOf, repeated, wholeNumber } from "../frame/parsers.js";

/** The flags that override what the reader would detect. */
export interface InputFlags {
  format?: "csv" | "json" | "jsonl";
  sheet?: string;
  encoding?: string;
  delimiter?: string;
  quote?: '"' | "'" | "none";
  decimal?: "." | ",";
  dateOrder?: "dmy" | "mdy" | "ymd";
  skip?: number;
  header?: boolean;
  headerRows?: number;
  keepFooter?: boolean;
  missing?: string[];
  alsoMissing?: (string | Record<string, string>)[];
  readAs?: [name: string, type: "number" | "date" | "boolean" | "text"][];
  mergeCase?: boolean;
}

const SIGNS = new Map([
  ["comma", ","],
  ["semicolon", ";"],
  ["tab", "\t"],
  ["\\t", "\t"],
  ["bar", "|"],
  ["pipe", "|"],
  ["space", " "],
  ["point", "."],
  ["dot", "."],
  ["double", '"'],
  ["single", "'"],
]);

/** Signs that are awkward in a shell may be given by name. */
const sign = (text: string): string => SIGNS.get(text.toLowerCase()) ?? text;

function signAmong(choices: readonly string[], rule: string): (text: string) => string {
  return (text) => {
    if (choices.includes(sign(text))) return sign(text);
    throw new InvalidArgumentError(`It must be ${rule}.`);
  };
}

/** Gathers a repeatable NAME=TYPE. The last equals sign splits it, since a name may hold one. */
export function namedType<Type extends string>(
  types: readonly Type[],
): (text: string, earlier?: [string, Type][]) => [string, Type][] {
  return (text, earlier = []) => {
    const at = text.lastIndexOf("=");
    if (at < 1) throw new InvalidArgumentError(`It must be NAME=TYPE, as in age=${types[0]}.`);
    return [...earlier, [text.slice(0, at), oneOf(types)(text.slice(at + 1))]];
  };
}

/** Gathers a repeatable [NAME=]TEXT. With nothing before the first equals sign, all that follows is the text. */
function markers(text: string, earlier: InputFlags["alsoMissing"] = []): InputFlags["alsoMissing"] {
  const at = text.startsWith("=") ? 0 : text.lastIndexOf("=");
  return [...earlier, at > 0 ? { [text.slice(0, at)]: text.slice(at + 1) } : text.slice(at + 1)];
}

export function addInputOptions(command: Command): Command {
  const options = [
    new Option("--format <NAME>", "csv, json or jsonl").argParser(oneOf(["csv", "json", "jsonl"])),
    new Option("--sheet <NAME>", "the sheet of a workbook; by default the first"),
    new Option("--encoding <NAME>", "such as utf-8, windows-1250 or shift_jis"),
    new Option("--delimiter <SIGN>", "comma, semicolon, tab, bar, space or any sign").argParser(sign),
    new Option("--quote <SIGN>", "double, single or none").argParser(
      signAmong(['"', "'", "none"], "double, single or none"),
    ),
    new Option("--decimal <SIGN>", "the decimal mark: point or comma").argParser(
      signAmong([".", ","], "point or comma"),
    ),
    new Option("--date-order <ORDER>", "dmy, mdy or ymd, for dates like 03/04/2024").argParser(
      oneOf(["dmy", "mdy", "ymd"]),
    ),
    new Option("--skip <N>", "how many lines lie above the table").argParser(wholeNumber(0)),
    new Option("--header", "the first row holds names"),
    new Option("--no-header", "the first row is data"),
    new Option("--header-rows <N>", "how many stacked rows hold names").argParser(wholeNumber(0, 10)),
    new Option("--keep-footer", "read totals and notes below the table as rows"),
    new Option("--missing <TEXT>", "a gap marker, in place of NA and the like; repeatable").argParser(repeated),
    new Option("--also-missing <[NAME=]TEXT>", "one more gap marker, for all columns or one").argParser(markers),
    new Option("--read-as <NAME=TYPE>", "number, date, boolean or text; repeatable").argParser(
      namedType(["number", "date", "boolean", "text"]),
    ),
    new Option("--merge-case", "read labels such as male and Male as one"),
  ];
  for (const option of options) command.addOption(option);
  return command;
}
