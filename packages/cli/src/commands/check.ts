import { type Command, Option } from "commander";
import { fraction, repeated, wholeNumber } from "../frame/parsers.js";
import { namedType } from "../input/flags.js";
import { defineCommand } from "./define.js";
import { seriesOptions } from "./series-options.js";

export function checkCommand(): Command {
  return defineCommand({
    name: "check",
    summary: "find the cells that look wrong",
    description:
      "List the rules that the table follows, its repeated rows, and the cells that look wrong, each with the value " +
      "that was expected and the reason. The file is not changed.",
    options: [
      new Option("-f, --field <NAME>", "judge only this field; repeatable").argParser(repeated),
      new Option("--min-score <P>", "list cells at least this likely to be wrong").argParser(fraction()).default(0.5),
      new Option("--limit <N>", "print at most this many cells; --json has all").argParser(wholeNumber(1)).default(50),
      new Option("--strict", "exit with 1 if a cell looks wrong or a row is repeated"),
      new Option("--allow-repeats", "with --strict, let repeated rows pass"),
      new Option("--ignore <NAME>", "neither judge nor guess from this field; repeatable").argParser(repeated),
      new Option("--type <NAME=TYPE>", "judge as number, category, text, date or angle").argParser(
        namedType(["number", "category", "text", "date", "angle"]),
      ),
      ...seriesOptions(),
      new Option("--no-rules", "do not look for keys, formulas and other rules"),
      new Option("--seed <N>", "seed for the random choices").argParser(wholeNumber(0)),
    ],
    flagNames: { fields: "--field", types: "--type", time: "--time", by: "--by" },
    examples: [
      ["Look for wrong cells", "ogive check penguins.csv"],
      ["Stop a pipeline on a likely mistake", "ogive check orders.csv --strict --min-score 0.8"],
    ],
    load: () => import("../actions/check.js"),
  });
}
