import { type Command, Option } from "commander";
import { repeated, wholeNumber } from "../frame/parsers.js";
import { namedType } from "../input/flags.js";
import { defineCommand } from "./define.js";

export function reportCommand(): Command {
  return defineCommand({
    name: "report",
    summary: "write a page about a table, to hand to a colleague",
    description:
      "Write one HTML page with a summary of each field, a map of the gaps, how well each field fills, the rules that " +
      "the table follows and the cells that look wrong. It loads nothing from the network, and prints well.",
    options: [
      new Option("-o, --output <REPORT.html>", "write here, not to standard output"),
      new Option("--ignore <NAME>", "leave this field out of the report; repeatable").argParser(repeated),
      new Option("--type <NAME=TYPE>", "guess as number, category, text, date or angle").argParser(
        namedType(["number", "category", "text", "date", "angle"]),
      ),
      new Option("--seed <N>", "seed for the random choices").argParser(wholeNumber(0)),
    ],
    json: "print the findings as JSON; with -o, beside the page",
    flagNames: { types: "--type" },
    examples: [
      ["Write the page", "ogive report penguins.csv -o penguins.html"],
      ["Keep a private field out of it", "ogive report survey.xlsx --ignore email -o survey.html"],
      ["See what predicts the gaps, in a program", "ogive report penguins.csv --json | jq '.gaps.fields'"],
    ],
    load: () => import("../actions/report.js"),
  });
}
