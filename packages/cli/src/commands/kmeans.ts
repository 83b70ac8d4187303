import { type Command, Option } from "commander";
import { orWord, repeated, wholeNumber } from "../frame/parsers.js";
import { defineCommand } from "./define.js";

export function kmeansCommand(): Command {
  return defineCommand({
    name: "kmeans",
    summary: "group the rows by k-means",
    description:
      "Group the rows by their fields of numbers, standardised, and print each cluster's size and centre. Without " +
      "-k, the number of clusters is the one from 2 to 10 with the highest mean silhouette. Rows with a gap are left out.",
    options: [
      new Option("-k <N>", "how many clusters").argParser(orWord("auto", wholeNumber(1))).default("auto", "auto"),
      new Option("--feature <NAME>", "group by this field only; repeatable").argParser(repeated),
      new Option("--ignore <NAME>", "do not group by this field; repeatable").argParser(repeated),
      new Option("--no-scale", "use the numbers as they are, not standardised"),
      new Option("--restarts <N>", "how many random starts to try").argParser(wholeNumber(1)),
      new Option("--seed <N>", "seed for the random choices").argParser(wholeNumber(0)),
      new Option("-o, --output <OUT.csv>", "write the rows with their cluster; - for standard output"),
      new Option("--save <MODEL.json>", "write the model, for loadModel"),
    ],
    plot: "the clusters",
    flagNames: { features: "--feature", fillMissing: "ogive fill" },
    examples: [
      ["Let the data choose the number of clusters", "ogive kmeans wine.csv"],
      ["Make three, and draw them", "ogive kmeans penguins.csv -k 3 --plot clusters.svg"],
      ["Label every row", "ogive kmeans penguins.csv -k 3 -o labelled.csv"],
    ],
    load: () => import("../actions/kmeans.js"),
  });
}
