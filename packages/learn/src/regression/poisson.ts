import type { FieldName } from "@ogive/kernel";
import { rangeError, show } from "@ogive/kernel/internal/base";
import { notNumbers } from "@ogive/kernel/internal/points";
import { convertNumerals } from "@ogive/kernel/internal/profile";
import { logPoissonTerm } from "@ogive/kernel/internal/special";
import type { Column } from "@ogive/kernel/internal/table";
import { poissonFamily, poissonLoss, scoresOf } from "../least-squares/index.js";
import { pick } from "../training/columns.js";
import { checkFieldName } from "../training/options.js";
import { kindOf } from "../training/usable.js";
import { describeAnalysis } from "./analysis.js";
import { type Formula, readFormula } from "./formula.js";
import { fitGeneralized } from "./generalized.js";
import { type PoissonModel, poissonModel } from "./poisson-model.js";
import { prepare } from "./prepare.js";
import { readSample, type Sample } from "./sample.js";
import type { RegressionOptions } from "./types.js";

/** The options of `fitPoisson`. */
export interface PoissonOptions<Row> extends RegressionOptions<Row> {
  /** A field of how much each row was watched, such as years or people. The model is then of the count for each unit of it. */
  exposure?: FieldName<Row>;
}

const CALLER = "fitPoisson";
const MAX_COUNT = 2 ** 53;

/** A column's numbers in the rows used. `faultOf` says what is wrong with one, and what to do about it. */
function readNumbers(
  column: Column,
  { rows, rowsDropped }: Sample,
  faultOf: (value: number) => string | false,
): Float64Array {
  convertNumerals(column, rows.length + rowsDropped);
  const remedy = "Counts and exposures must be numbers.";
  if (kindOf(CALLER, column, rows.length + rowsDropped, remedy) !== "number") throw notNumbers(CALLER, column, remedy);
  const values = pick(column.values, rows);
  const at = values.findIndex((value) => faultOf(value) !== false);
  if (at < 0) return values;
  const place = `field ${show(column.name)} of row ${rows[at]} is ${values[at]}`;
  throw rangeError("INVALID_VALUE", `${CALLER}: ${place}, but ${faultOf(values[at])}.`);
}

function readCounts(sample: Sample, { errorType }: Formula): Float64Array {
  const counts = readNumbers(sample.target, sample, (count) => {
    if (count < 0) return "a count cannot be negative. Correct it, or use fitLinear for a quantity";
    if (count > MAX_COUNT) return "a count must be at most 2^53. Use fitLinear for a quantity";
    // The estimates hold for any amount, but the model's own variance does not.
    const remedy = "For a rate, give the count and its `exposure`; for another amount, ask for robust errors";
    return errorType === "model" && !Number.isInteger(count) && `a count must be a whole number. ${remedy}`;
  });
  if (counts.some((count) => count > 0)) return counts;
  const fault = `the target ${show(sample.target.name)} is 0 in all ${counts.length} rows used`;
  throw rangeError("UNUSABLE_FIELD", `${CALLER}: ${fault}. Supply rows in which something was counted.`);
}

function sumOver({ rows, weights }: Sample, part: (i: number) => number): number {
  let sum = 0;
  for (let i = 0; i < rows.length; i++) sum += (weights ? weights[i] : 1) * part(i);
  return sum;
}

/**
 * Poisson regression of a count on numbers, dates and categories, with the standard errors and tests of R's `glm`.
 * Terms are logarithms of rate ratios. Rows with a gap are left out. Each step is O(rows · terms²).
 * @example fitPoisson(policies, { target: "claims", exposure: "years" }).predict({ age: 30, years: 2 });
 */
export function fitPoisson<Row extends object>(
  rows: Iterable<Row>,
  options: PoissonOptions<NoInfer<Row>>,
): PoissonModel {
  const formula = readFormula(CALLER, options, ["exposure"]);
  const exposure = options.exposure === undefined ? undefined : checkFieldName(CALLER, "exposure", options.exposure);
  const sample = readSample(CALLER, rows, options, formula, { exposure });
  const counts = readCounts(sample, formula);
  const exposures =
    exposure === undefined
      ? new Float64Array(counts.length).fill(1)
      : readNumbers(
          sample.companions[0],
          sample,
          (amount) =>
            !(amount >= 1e-100 && amount <= 1e100) &&
            (amount > 0
              ? "an exposure must lie from 1e-100 to 1e100. Use other units"
              : "an exposure must be above zero. Correct it, or leave the row out"),
        );
  const offsets = exposures.map(Math.log);
  const totalExposure = sumOver(sample, (i) => exposures[i]);
  const rate = sumOver(sample, (i) => counts[i]) / totalExposure;
  // Each row's own rate, drawn towards the common one so that a zero has a logarithm.
  const start = counts.map((count, i) => Math.log((count / exposures[i] + 0.1 * rate) / 1.1));
  const logRate = formula.intercept ? Math.log(rate) : 0;
  const nullDeviance = 2 * sumOver(sample, (i) => poissonLoss(counts[i], logRate + offsets[i]));

  const prepared = prepare(CALLER, sample, formula, start);
  const outcomes = { family: poissonFamily(counts, offsets), nullDeviance, start };
  const { runs, statistics, inference, findTests } = fitGeneralized(CALLER, prepared, outcomes, formula, sample);
  const [{ slopes, terms, diverging }] = runs;
  const { deviance, degreesOfFreedom } = statistics;
  const scores = scoresOf(prepared.design, slopes);
  const pearson = sumOver(sample, (i) => {
    const expected = Math.exp(scores[i] + offsets[i]);
    return counts[i] === 0 ? expected : (counts[i] - expected) ** 2 / expected;
  });
  const hasLikelihood = formula.ridge === 0 && counts.every(Number.isInteger);
  const perfect = sumOver(sample, (i) => (hasLikelihood && counts[i] > 0 ? logPoissonTerm(counts[i], counts[i]) : 0));
  const summary = {
    ...prepared.summary,
    exposure: exposure ?? null,
    terms,
    ...statistics,
    diverging,
    aic: hasLikelihood ? deviance - 2 * perfect + 2 * slopes.length : null,
    dispersion: degreesOfFreedom > 0 && pearson < Infinity ? pearson / degreesOfFreedom : null,
  };
  const analysis = describeAnalysis(formula, sample, [counts, offsets], inference);
  const meanExposure = totalExposure / sumOver(sample, () => 1);
  return poissonModel({ summary, analysis, basis: prepared.basis, slopes, meanExposure }, findTests);
}
