import { type Command, Option } from "commander";
import { positiveNumber } from "../frame/parsers.js";
import { defineCommand } from "./define.js";

export function predictCommand(): Command {
  return defineCommand({
    name: "predict",
    summary: "apply a saved model to new rows",
    description:
      "Write the table as CSV, with the model's answers in new last columns: a linear fit's value and interval, a " +
      "logistic fit's class and chances, a Poisson fit's count, or the nearest k-means cluster.",
    leading: ["MODEL.json", "what --save wrote"],
    options: [
      new Option("-o, --output <FILE>", "write there, and not to standard output"),
      new Option("--level <X>", "the level of a linear fit's prediction intervals")
        .argParser(positiveNumber())
        .default(0.95),
    ],
    json: "write the rows as JSON instead of CSV",
    examples: [
      ["Fit a model, and keep it", "ogive regress penguins.csv --target body_mass_g --save model.json"],
      ["Apply it to other rows", "ogive predict model.json new-birds.csv -o predicted.csv"],
    ],
    load: () => import("../actions/predict.js"),
  });
}
