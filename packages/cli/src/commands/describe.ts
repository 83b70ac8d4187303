import { type Command, Option } from "commander";
import { repeated, wholeNumber } from "../frame/parsers.js";
import { defineCommand } from "./define.js";

export function describeCommand(): Command {
  return defineCommand({
    name: "describe",
    summary: "show each column's type, gaps and summary",
    description:
      "Summarise each column: its type and its gaps, then the mean, sample standard deviation and quartiles of " +
      "numbers, the span of dates, and the commonest values of anything else.",
    options: [
      new Option("-f, --field <NAME>", "describe only this field; repeatable").argParser(repeated),
      new Option("--bins <N>", "how many bars each histogram of --plot has").argParser(wholeNumber(1, 1000)),
    ],
    plot: "a histogram of each field",
    examples: [
      ["Get to know a table", "ogive describe penguins.csv"],
      ["Draw every column", "ogive describe penguins.csv --plot penguins.svg"],
      ["Count the gaps in a program", "ogive describe penguins.csv --json | jq '.fields[].missing'"],
    ],
    load: () => import("../actions/describe.js"),
  });
}
