import { type Command, Option } from "commander";
import { finiteNumber, oneOf, repeated, wholeNumber } from "../frame/parsers.js";
import { defineCommand } from "./define.js";

const LINKAGES = ["average", "single", "complete", "weighted", "ward", "centroid", "median"];
const DISTANCES = ["euclidean", "manhattan", "max", "cosine", "gower"];

export function clusterCommand(): Command {
  return defineCommand({
    name: "cluster",
    summary: "cluster the rows into a tree",
    description:
      "Merge the nearest rows until they form one tree, cut it, and print each cluster's size and typical values. " +
      "Without -k or --height, the cut is at the widest gap between merges that leaves 2 to 10 clusters. Fields of " +
      "numbers are standardised and rows with a gap are left out; --distance gower uses categories and such rows too.",
    options: [
      new Option("-k <N>", "how many clusters").argParser(wholeNumber(1)).conflicts("height"),
      new Option("--height <H>", "cut the tree at this height").argParser(finiteNumber(0)),
      new Option("--linkage <NAME>", LINKAGES.join(", ")).argParser(oneOf(LINKAGES)).default("average", "average"),
      new Option(
        "--distance <NAME>",
        `${DISTANCES.join(", ")} (default: euclidean, or gower for categories)`,
      ).argParser(oneOf(DISTANCES)),
      new Option("--feature <NAME>", "group by this field only; repeatable").argParser(repeated),
      new Option("--ignore <NAME>", "do not group by this field; repeatable").argParser(repeated),
      new Option("--label <NAME>", "the field that names the rows in --plot and --newick"),
      new Option("--no-scale", "use the numbers as they are, not standardised"),
      new Option("-o, --output <OUT.csv>", "write the rows with their cluster; - for standard output"),
      new Option("--newick <OUT.nwk>", "write the tree in Newick format; - for standard output"),
      new Option("--save <MODEL.json>", "write the tree, for loadModel"),
    ],
    plot: "the tree as a dendrogram",
    flagNames: { features: "--feature", fillMissing: "ogive fill" },
    examples: [
      ["Make three compact clusters, and draw the tree", "ogive cluster wine.csv --linkage ward -k 3 --plot tree.svg"],
      ["Use categories, and rows with gaps", "ogive cluster penguins.csv --distance gower"],
      ["Label every row", "ogive cluster penguins.csv -k 3 -o labelled.csv"],
    ],
    load: () => import("../actions/cluster.js"),
  });
}
