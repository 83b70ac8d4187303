import { type Command, Option } from "commander";
import { finiteNumber, oneOf, positiveNumber, repeated, wholeNumber } from "../frame/parsers.js";
import { defineCommand } from "./define.js";

export function regressCommand(): Command {
  return defineCommand({
    name: "regress",
    summary: "fit a linear or logistic regression",
    description:
      "Predict one field from the others, and print the coefficients with their standard errors. A target of " +
      "numbers gets a linear fit. One of text, true and false, or only 0 and 1 gets a logistic fit. Rows with a gap " +
      "are left out.",
    options: [
      new Option("-t, --target <NAME>", "the field to predict; required").makeOptionMandatory(),
      new Option("--feature <NAME>", "predict from this field only; repeatable").argParser(repeated),
      new Option("--ignore <NAME>", "do not predict from this field; repeatable").argParser(repeated),
      new Option("--category <NAME>", "treat these numbers as categories; repeatable").argParser(repeated),
      new Option("--weights <NAME>", "the field that weighs each row"),
      new Option("--model <NAME>", "linear or logistic, whatever the target").argParser(oneOf(["linear", "logistic"])),
      new Option("--degree <N>", "add powers of each number up to this").argParser(wholeNumber(1, 20)),
      new Option("--interactions", "add the product of every two features"),
      new Option("--no-intercept", "fit no constant term"),
      new Option("--ridge <X>", "penalise large coefficients by this much").argParser(finiteNumber(0)),
      new Option("--level <X>", "the confidence level of the intervals").argParser(positiveNumber()).default(0.95),
      new Option("--save <MODEL.json>", "write the model, for loadModel"),
    ],
    plot: "the fit and its residuals",
    flagNames: {
      features: "--feature",
      categories: "--category",
      fillMissing: "ogive fill",
      fitLinear: "--model linear",
      fitLogistic: "--model logistic",
    },
    examples: [
      ["Explain a number by all other fields", "ogive regress penguins.csv --target body_mass_g"],
      [
        "Fit and draw a curve",
        "ogive regress cars.csv -t miles_per_gallon --feature horsepower --degree 2 --plot fit.svg",
      ],
      ["Predict a class, and keep the model", "ogive regress penguins.csv --target sex --save model.json"],
    ],
    load: () => import("../actions/regress.js"),
  });
}
