import { type Command, InvalidArgumentError, Option } from "commander";
import { finiteNumber, oneOf, positiveNumber, repeated, wholeNumber } from "../frame/parsers.js";
import { defineCommand } from "./define.js";

function namedLevel(text: string, earlier: readonly string[] = []): string[] {
  if (/.=./s.test(text)) return repeated(text, earlier);
  throw new InvalidArgumentError("It must be NAME=LEVEL, as in species=Gentoo.");
}

export function regressCommand(): Command {
  return defineCommand({
    name: "regress",
    summary: "fit a linear, logistic or Poisson regression",
    description:
      "Predict one field from the others, and print the coefficients with their standard errors. A target of " +
      "numbers gets a linear fit. One of text, true and false, or only 0 and 1 gets a logistic fit. For counts, pass " +
      "--model poisson. Rows with a gap are left out, unless --impute is given.",
    options: [
      new Option("-t, --target <NAME>", "the field to predict; required").makeOptionMandatory(),
      new Option("--feature <NAME>", "predict from this field only; repeatable").argParser(repeated),
      new Option("--ignore <NAME>", "do not predict from this field; repeatable").argParser(repeated),
      new Option("--category <NAME>", "treat these numbers as categories; repeatable").argParser(repeated),
      new Option("--weights <NAME>", "the field that weighs each row"),
      new Option("--model <NAME>", "linear, logistic or poisson, whatever the target").argParser(
        oneOf(["linear", "logistic", "poisson"]),
      ),
      new Option("--exposure <NAME>", "the field that counts are in proportion to; implies poisson"),
      new Option("--reference <NAME=LEVEL>", "compare a category's levels with this one; repeatable").argParser(
        namedLevel,
      ),
      new Option("--robust", "standard errors that allow unequal variances"),
      new Option("--cluster <NAME>", "standard errors that allow for groups of rows"),
      new Option("--degree <N>", "add powers of each number up to this").argParser(wholeNumber(1, 20)),
      new Option("--interactions", "add the product of every two features"),
      new Option("--no-intercept", "fit no constant term"),
      new Option("--ridge <X>", "penalise large coefficients by this much").argParser(finiteNumber(0)),
      new Option("--level <X>", "the confidence level of the intervals").argParser(positiveNumber()).default(0.95),
      new Option("--impute", "keep rows with gaps: impute them many times, and pool the fits").conflicts([
        "save",
        "plot",
        "ridge",
      ]),
      new Option("--imputations <N>", "how many times (default: 20); implies --impute")
        .argParser(wholeNumber(2, 1000))
        .implies({ impute: true }),
      new Option("--seed <N>", "seed for the imputations").argParser(wholeNumber(0)),
      new Option("--save <MODEL.json>", "write the model, for ogive predict or loadModel"),
    ],
    plot: "the fit and its residuals",
    flagNames: {
      features: "--feature",
      categories: "--category",
      fillMissing: "--impute",
      imputeMultiple: "--impute",
      count: "--imputations",
      fitLinear: "--model linear",
      fitLogistic: "--model logistic",
    },
    examples: [
      ["Explain a number by all other fields", "ogive regress penguins.csv --target body_mass_g"],
      [
        "Fit and draw a curve",
        "ogive regress cars.csv -t miles_per_gallon --feature horsepower --degree 2 --plot fit.svg",
      ],
      [
        "Choose the baseline, with robust errors",
        "ogive regress penguins.csv -t body_mass_g --reference species=Gentoo --robust",
      ],
      ["Keep the rows that have gaps", "ogive regress penguins.csv -t body_mass_g --impute"],
      ["Model counts per year of cover", "ogive regress policies.csv -t claims --exposure years"],
      ["Predict a class, and keep the model", "ogive regress penguins.csv --target sex --save model.json"],
    ],
    load: () => import("../actions/regress.js"),
  });
}
