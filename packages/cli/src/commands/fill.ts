import { type Command, Option } from "commander";
import { fraction, repeated, wholeNumber } from "../frame/parsers.js";
import { namedType } from "../input/flags.js";
import { defineCommand } from "./define.js";
import { seriesOptions } from "./series-options.js";

export function fillCommand(): Command {
  return defineCommand({
    name: "fill",
    summary: "fill the gaps in a table",
    description:
      "Guess each empty cell from the most similar rows, and write the same table with its gaps filled. Nothing else " +
      "changes: every other cell, the separator, the decimal mark and the encoding stay as they came.",
    options: [
      new Option("-o, --output <FILE>", "write here, not to standard output; may be the input"),
      new Option("-f, --field <NAME>", "fill only this field; repeatable").argParser(repeated),
      new Option("--report <REPORT.csv>", "list each guess, how sure it is and the rows behind it"),
      new Option("--ignore <NAME>", "neither fill nor guess from this field; repeatable").argParser(repeated),
      new Option("--type <NAME=TYPE>", "guess as number, category, text, date or angle").argParser(
        namedType(["number", "category", "text", "date", "angle"]),
      ),
      ...seriesOptions(),
      new Option("--no-rules", "do not look for keys, formulas and other rules"),
      new Option("--min-confidence <P>", "leave a label's gap if its guess is less sure").argParser(fraction()),
      new Option("--max-gap <N>", "leave a series' runs of more gaps than this").argParser(wholeNumber(0)),
      new Option("--skip-cautions", "leave the gaps whose guesses carry a caution"),
      new Option("--threads <N>", "how many cores to use (default: all, for a large file)").argParser(
        wholeNumber(1, 256),
      ),
      new Option("--seed <N>", "seed for the random choices").argParser(wholeNumber(0)),
    ],
    json: "print the filled rows as JSON; with -o, a summary",
    flagNames: { fields: "--field", types: "--type", time: "--time", by: "--by" },
    examples: [
      ["Fill the gaps", "ogive fill penguins.csv -o filled.csv"],
      ["Fill one field, and list the guesses", "ogive fill penguins.csv -f sex -o filled.csv --report guesses.csv"],
      ["Fill one sheet of a workbook, in place", "ogive fill survey.xlsx --sheet Answers -o survey.xlsx"],
      ["Treat -999 as a gap, in a pipe", "head -5000 readings.csv | ogive fill - --also-missing=-999 > filled.csv"],
    ],
    load: () => import("../actions/fill.js"),
  });
}
