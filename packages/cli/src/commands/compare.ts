import { type Command, Option } from "commander";
import { oneOf, positiveNumber, wholeNumber } from "../frame/parsers.js";
import { defineCommand } from "./define.js";

export function compareCommand(): Command {
  return defineCommand({
    name: "compare",
    summary: "test whether a field differs between groups",
    description:
      "Compare one field between groups of rows: a summary of each group, a test, an effect size, and the pairs " +
      "that differ. Numbers are compared by their means, with Welch's tests. Text, true and false, or only 0 and 1 " +
      "are compared by their counts. Rows with a gap in either field are left out.",
    options: [
      new Option("-t, --target <NAME>", "the field to compare; required").makeOptionMandatory(),
      new Option("--by <NAME>", "the field that names each row's group; required").makeOptionMandatory(),
      new Option("--method <NAME>", "means, ranks (for ratings, skewed data and outliers) or counts").argParser(
        oneOf(["means", "ranks", "counts"]),
      ),
      new Option("--equal-variance", "pool the variances: Student's t test, or ANOVA and Tukey's test"),
      new Option("--min-count <N>", "leave out groups with fewer rows than this").argParser(wholeNumber(1)),
      new Option("--level <X>", "the confidence level").argParser(positiveNumber()).default(0.95),
    ],
    plot: "a box plot of each group, or its shares",
    examples: [
      ["Compare a number between groups", "ogive compare penguins.csv --target body_mass_g --by species"],
      [
        "Compare by ranks, and draw it",
        "ogive compare cars.csv -t horsepower --by origin --method ranks --plot hp.svg",
      ],
      ["See whether two categories are related", "ogive compare penguins.csv --target island --by species"],
    ],
    load: () => import("../actions/compare.js"),
  });
}
