import { type Command, Option } from "commander";
import { repeated, wholeNumber } from "../frame/parsers.js";
import { namedType } from "../input/flags.js";
import { defineCommand } from "./define.js";
import { seriesOptions } from "./series-options.js";

export function evaluateCommand(): Command {
  return defineCommand({
    name: "evaluate",
    summary: "show how well each field can be guessed, and from what",
    description:
      "Hide the known values of a field, a part at a time, guess them from the other rows, and score the guesses: " +
      "accuracy for categories, R² for numbers and dates. The baseline is the score of always answering the " +
      "commonest value or the mean.",
    options: [
      new Option("-f, --field <NAME>", "evaluate only this field; repeatable").argParser(repeated),
      new Option("--ignore <NAME>", "neither score nor guess from this field; repeatable").argParser(repeated),
      new Option("--type <NAME=TYPE>", "guess as number, category, text, date or angle").argParser(
        namedType(["number", "category", "text", "date", "angle"]),
      ),
      ...seriesOptions(),
      new Option("--folds <N>", "how many parts to split the rows into").argParser(wholeNumber(2)).default(5),
      new Option("--seed <N>", "seed for the random choices").argParser(wholeNumber(0)),
    ],
    plot: "which fields matter for each guess",
    flagNames: { types: "--type" },
    examples: [
      ["Score every field", "ogive evaluate penguins.csv"],
      ["See and draw what one field is guessed from", "ogive evaluate penguins.csv --field sex --plot sex.svg"],
      ["Score a panel, hiding runs of its rows", "ogive evaluate readings.csv --time date --by station"],
      ["Read the scores in a program", "ogive evaluate penguins.csv --json | jq '.fields[].score'"],
    ],
    load: () => import("../actions/evaluate.js"),
  });
}
