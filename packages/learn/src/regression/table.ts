import { rangeError, show } from "@ogive/kernel/internal/base";
import { ExactVector } from "@ogive/kernel/internal/exact";
import { euclideanNorm } from "@ogive/kernel/internal/qr";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { loadNumberOrNull } from "../training/saved.js";
import { type Basis, termName } from "./basis.js";
import { contributions } from "./expansion.js";
import { criticalValue, type Inference, standardErrorOf, twoSidedP } from "./inference.js";
import type { RegressionTerm } from "./types.js";

/** A fit in its own basis. */
export interface Estimates {
  high: Float64Array;
  low?: Float64Array;
  /** What the target was shifted by, and then divided by. */
  center: number;
  unit: number;
  /** Null where the fit claims no standard errors. */
  inference: Inference | null;
  level: number;
  /** Where this run of coefficients starts among those of `inference`. */
  offset?: number;
}

/** The coefficient table, in the user's units. */
export function tabulate(caller: string, basis: Basis, estimates: Estimates): RegressionTerm[] {
  const { high, low, center, unit, inference, level, offset = 0 } = estimates;
  const critical = inference ? criticalValue(level, inference.df) : NaN;
  const size = euclideanNorm(high);
  return contributions(basis).map((parts, j) => {
    const term = basis.terms[j];
    const name = termName(basis.fields, term);
    const exponent = term.reduce(
      (sum, [index, part]) => sum - part * Math.log2(basis.fields[index].unit),
      Math.log2(unit),
    );
    const toUserUnits = (value: number): number => {
      const result = value * 2 ** Math.round(exponent);
      if (Number.isFinite(result) && (result !== 0 || value === 0)) return result + 0;
      const fault = `the coefficient of ${show(name)} is beyond the range of numbers`;
      throw rangeError("NOT_FINITE", `${caller}: ${fault}. Use units that bring the values nearer to 1.`);
    };

    const sum = new ExactVector(1);
    if (term.length === 0) sum.high[0] = center / unit;
    for (const part of parts) sum.addProduct(0, part.high, part.low, high[part.from], low?.[part.from] ?? 0);
    const exact = sum.normalize().high[0];
    // Where an exact fit has a zero, extended precision leaves its rounding.
    const scaled = Math.abs(exact) < 1e-32 * size ? 0 : exact;
    const estimate = toUserUnits(scaled);
    const contrast = parts.map((part) => ({ from: offset + part.from, high: part.high }));
    const error = inference && standardErrorOf(contrast, inference);
    if (!inference || error === null) {
      return { name, estimate, standardError: null, statistic: null, pValue: null, interval: null };
    }
    const statistic = error > 0 ? scaled / error : null;
    return {
      name,
      estimate,
      standardError: toUserUnits(error),
      statistic,
      pValue: statistic === null ? null : twoSidedP(statistic, inference.df),
      interval: [toUserUnits(scaled - critical * error), toUserUnits(scaled + critical * error)],
    };
  });
}

export function loadTerm(saved: SavedReader): RegressionTerm {
  return {
    name: saved.at("name").string(),
    estimate: saved.at("estimate").number(),
    standardError: loadNumberOrNull(saved.at("standardError")),
    statistic: loadNumberOrNull(saved.at("statistic")),
    pValue: loadNumberOrNull(saved.at("pValue")),
    interval: saved.at("interval").optional((interval) => interval.numbers(2) as [number, number]),
  };
}
