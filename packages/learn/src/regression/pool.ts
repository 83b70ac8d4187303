import { checkLevel, checkOptions, printable, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { euclideanNorm } from "@ogive/kernel/internal/qr";
import { isRecord } from "@ogive/kernel/internal/table";
import { formatNumber, formatPercent, formatPValue, formatTable } from "@ogive/kernel/internal/text";
import { meanAndDeviation } from "../training/scale.js";
import type { ClassLabel } from "../training/types.js";
import { criticalValue, twoSidedP } from "./inference.js";
import type { RegressionModel, RegressionTerm } from "./types.js";

/** One quantity, as estimated from one imputed table. */
export interface Estimate {
  /** Its value. */
  estimate: number;
  /** Its standard error. */
  standardError: number;
  /** The degrees of freedom that it would have if no value were missing. Infinite by default. */
  df?: number;
}

/** The options of `poolEstimates`. */
export interface PoolOptions {
  /** The confidence level of the intervals. 0.95 by default. */
  level?: number;
}

/** One pooled estimate. All but its value is null if any of the fits had no standard error for it. */
export interface PooledTerm extends RegressionTerm {
  /** For a logistic fit, the class whose log-odds the term moves. */
  class?: ClassLabel;
  /** Barnard and Rubin's degrees of freedom. */
  df: number | null;
  /** The share of the information about this term that the gaps took away, from 0 to 1. */
  missingInformation: number | null;
}

/** What `poolEstimates` gives. */
export interface PooledEstimates {
  /** In the order of the first fit's terms. Plain estimates give one term, named `"estimate"`. */
  terms: PooledTerm[];
  /** How many fits were pooled. */
  count: number;
  /** The confidence level of the intervals. */
  level: number;
}

type Line = Pick<PooledTerm, "name" | "class" | "estimate" | "standardError">;

interface Fit {
  lines: Map<string, Line>;
  df: number;
  /** What must be the same in all fits for their terms to mean the same. */
  meaning: string;
}

const CALLER = "poolEstimates";
/** The least share of variance between the fits that the degrees of freedom assume, as in mice. It keeps them finite. */
const LEAST_SHARE = 1e-4;

const labelOf = (line: Line): string => (line.class === undefined ? line.name : `${line.class}: ${line.name}`);

function readLine(term: unknown, place: string): Line {
  const { name, class: label, estimate, standardError } = Object(term) as Line;
  const refuse = (field: string, rule: string, value: unknown): Error =>
    (typeof value === "number" ? rangeError : typeError)(
      "INVALID_VALUE",
      `${CALLER}: ${field} of ${place} must be ${rule}, but got ${show(value)}.`,
    );
  if (!Number.isFinite(estimate)) throw refuse("the estimate", "a finite number", estimate);
  if (standardError !== null && !(Number.isFinite(standardError) && standardError >= 0)) {
    throw refuse("the standardError", "a finite number, zero or more", standardError);
  }
  return { name, ...(label !== undefined && { class: label }), estimate, standardError };
}

function readFit(fit: unknown, index: number): Fit {
  const place = `fit ${index}`;
  if (!isRecord(fit) || !(Array.isArray(fit.terms) || "estimate" in fit)) {
    const rule = "must be a fitted regression or { estimate, standardError }";
    throw typeError("INVALID_ARGUMENT", `${CALLER}: ${place} ${rule}, but got ${show(fit)}.`);
  }
  const terms: unknown[] = Array.isArray(fit.terms) ? fit.terms : [{ ...fit, name: "estimate" }];
  const lines = terms.map((term) => readLine(term, place));
  if (lines.every(({ standardError }) => standardError === null)) {
    const remedy = "Fit it without ridge, and with fewer terms than the rows can determine.";
    throw rangeError("INVALID_ARGUMENT", `${CALLER}: ${place} has no standard errors. ${remedy}`);
  }
  const { target, clusters, reference = {} } = fit as Partial<RegressionModel>;
  const df = clusters ? clusters.count - 1 : (fit.degreesOfFreedom ?? fit.df ?? Infinity);
  if (!(typeof df === "number" && df > 0)) {
    throw rangeError("INVALID_VALUE", `${CALLER}: the df of ${place} must be above zero, but got ${show(df)}.`);
  }
  const kind = "classes" in fit ? (fit.classes as unknown[])[0] : "exposure" in fit && [fit.exposure];
  const meaning = JSON.stringify([target, kind, Object.entries(reference).sort()]);
  return { lines: new Map(lines.map((line) => [labelOf(line), line])), df, meaning };
}

function checkSameTerms(first: Fit, other: Fit, index: number): void {
  const lacking = (a: Fit, b: Fit): string | undefined => [...a.lines.keys()].find((key) => !b.lines.has(key));
  const [lost, gained] = [lacking(first, other), lacking(other, first)];
  if (lost === undefined && gained === undefined && first.meaning === other.meaning) return;
  const [has, lacks] = lost === undefined ? [index, 0] : [0, index];
  const fault =
    (lost ?? gained) === undefined
      ? `fits 0 and ${index} differ in their kind, target or reference levels`
      : `fit ${has} has ${show(lost ?? gained)} and fit ${lacks} does not`;
  const remedy = "Fit the same model to every table, naming its features, and merge levels that some tables lack.";
  throw rangeError("INVALID_ARGUMENT", `${CALLER}: the fits' terms differ: ${fault}. ${remedy}`);
}

/** Rubin's rules, worked in standard deviations so that no square overflows. */
function poolTerm(lines: readonly Line[], completeDf: number, level: number): PooledTerm {
  const count = lines.length;
  const { mean: estimate, deviation } = meanAndDeviation(Float64Array.from(lines, (line) => line.estimate));
  const unknown = {
    ...lines[0],
    estimate,
    standardError: null,
    statistic: null,
    df: null,
    pValue: null,
    interval: null,
    missingInformation: null,
  };
  if (lines.some(({ standardError }) => standardError === null)) return unknown;
  const within = euclideanNorm(Float64Array.from(lines, (line) => line.standardError as number)) / Math.sqrt(count);
  const between = deviation * Math.sqrt((count + 1) / (count - 1));
  const standardError = Math.hypot(within, between);
  const share = (between / standardError) ** 2;
  const assumed = Math.max(share, LEAST_SHARE);
  const observedDf =
    completeDf === Infinity ? Infinity : ((completeDf + 1) / (completeDf + 3)) * completeDf * (1 - assumed);
  const df = 1 / (assumed ** 2 / (count - 1) + 1 / observedDf);
  if (!(df > 0)) return { ...unknown, standardError };
  const statistic = estimate / standardError;
  const half = criticalValue(level, df) * standardError;
  return {
    ...unknown,
    standardError,
    statistic,
    df,
    pValue: twoSidedP(statistic, df),
    interval: [estimate - half, estimate + half],
    missingInformation: share + (2 * (1 - share)) / (df + 3),
  };
}

/** The headings and the rows of the table of pooled terms. */
export function pooledTable({ terms, level }: PooledEstimates): [string[], (string | number | null | undefined)[][]] {
  const hasClasses = new Set(terms.map((term) => term.class)).size > 1;
  const columns = [
    "term",
    "estimate",
    "std. error",
    `${formatNumber(100 * level)}% from`,
    "to",
    "p",
    "missing information",
  ];
  const rows = terms.map((term) => [
    hasClasses ? labelOf(term) : term.name,
    term.estimate,
    term.standardError,
    term.interval?.[0],
    term.interval?.[1],
    formatPValue(term.pValue),
    formatPercent(term.missingInformation, 0),
  ]);
  return [columns, rows];
}

function describe(pooled: PooledEstimates): string {
  return `Estimates pooled from ${pooled.count} fits\n${formatTable(...pooledTable(pooled))}`;
}

/**
 * Combines the same analysis of several imputed tables by Rubin's rules, with Barnard and Rubin's degrees of freedom,
 * as `pool` does in R's mice. The errors then include the doubt about the missing values. Throws for a single fit, and
 * for fits whose terms differ.
 * @example poolEstimates(tables.map((rows) => fitLinear(rows, { target: "y", features: ["x"] }))).terms[1].interval;
 */
export function poolEstimates(fits: Iterable<RegressionModel | Estimate>, options: PoolOptions = {}): PooledEstimates {
  checkOptions(CALLER, options, ["level"]);
  const level = checkLevel(CALLER, options.level);
  const remedy = "Fit each of several imputed tables, and pass the list of fits.";
  if (typeof fits !== "object" || !(Symbol.iterator in Object(fits))) {
    throw typeError(
      "INVALID_ARGUMENT",
      `${CALLER}: expected a list of at least 2 fits, but got ${show(fits)}. ${remedy}`,
    );
  }
  const all = [...fits].map(readFit);
  if (all.length < 2)
    throw rangeError("INVALID_ARGUMENT", `${CALLER}: pooling takes at least 2 fits, but got ${all.length}. ${remedy}`);
  all.forEach((fit, index) => checkSameTerms(all[0], fit, index));
  const completeDf = all.reduce((least, { df }) => Math.min(least, df), Infinity);
  const terms = [...all[0].lines.keys()].map((key) =>
    poolTerm(
      all.map(({ lines }) => lines.get(key) as Line),
      completeDf,
      level,
    ),
  );
  return printable({ terms, count: all.length, level }, describe);
}
