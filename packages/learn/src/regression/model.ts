import { printable } from "@ogive/kernel/internal/base";
import { type Display, PLAIN } from "@ogive/kernel/internal/text";
import type { ClassLabel, TrainingSummary } from "../training/types.js";
import type { Analysis } from "./analysis.js";
import type { Basis } from "./basis.js";
import { formatBrief, formatReport, type Report } from "./report.js";
import type { RegressionModel, TermTest } from "./types.js";

/** What a regression keeps beside its public members. */
export interface Internals {
  type: "linear" | "logistic" | "poisson";
  basis: Basis;
  analysis: Analysis;
  /** In the basis, one run after another. */
  coefficients: number[];
  /** For a linear fit, the residuals' standard deviation. For the others, the deviance. Null for a fit that failed. */
  misfit: number | null;
  /** Rows less coefficients. */
  degreesOfFreedom: number;
  report: Report;
}

// A key, and not a WeakMap, so that it works behind the proxies of reactive frameworks.
const INTERNALS = /* @__PURE__ */ Symbol.for("ogive.regression");

/** Undefined for anything but a regression. */
export function internalsOf(model: unknown): Internals | undefined {
  return (Object(model) as { [INTERNALS]?: () => Internals })[INTERNALS]?.();
}

/** A regression's `summary()`, in a display's colours and width. */
export function formatRegression(model: RegressionModel, display: Display): string {
  const { basis, report } = internalsOf(model) as Internals;
  return formatReport(model, basis, report, display);
}

/** The first level of each category that has no term of its own. */
function referenceLevels({ fields, terms }: Basis): Record<string, ClassLabel> {
  const hasTerm = new Set(terms.flat().flatMap(([index, part]) => (part === 0 ? [fields[index].name] : [])));
  return Object.fromEntries(
    fields.flatMap(({ name, levels }) => (levels && !hasTerm.has(name) ? [[name, levels[0]]] : [])),
  );
}

/** Adds the members that all regressions share. `findTests` is called at most once, and then let go with its rows. */
export function asRegression<Own extends TrainingSummary & Pick<RegressionModel, "residuals">>(
  own: Own,
  internals: Internals,
  findTests: (() => TermTest[]) | TermTest[],
): Own & RegressionModel {
  const { basis, analysis, report } = internals;
  const { level, errorType, clusters } = analysis;
  const model: Own & RegressionModel = {
    ...own,
    level,
    reference: referenceLevels(basis),
    errorType,
    clusters: clusters && { ...clusters },
    get termTests() {
      return typeof findTests === "function" ? (findTests = findTests()) : findTests;
    },
    summary: () => formatRegression(model, PLAIN),
  };
  Object.defineProperty(model, INTERNALS, { value: () => internals });
  return printable(model, () => formatBrief(model, report));
}
