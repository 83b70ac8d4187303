import type { SavedReader } from "@ogive/kernel/internal/saved";
import { formatFixed } from "@ogive/kernel/internal/text";
import { loadNumberOrNull } from "../training/saved.js";
import type { Report } from "./report.js";

/** How well a logistic or Poisson model fits. */
export interface LikelihoodStatistics {
  /**
   * Whether the features tell some rows' outcome with certainty, as does a level whose rows all have one class, or all
   * a count of zero. No best fit exists then, but predictions hold, and so do all terms that are not `diverging`.
   */
  readonly separated: boolean;
  /**
   * The terms that separation sends to infinity, keyed as in `coefficients`. Their estimates are merely large, and have
   * no standard errors. Setting `ridge` gives finite ones.
   */
  readonly diverging: string[];
  /** Whether Newton's method reached the maximum likelihood. */
  readonly converged: boolean;
  /** How many steps it took. */
  readonly iterations: number;
  /** Twice the log-likelihood by which the model falls short of a perfect fit. */
  readonly deviance: number;
  /** The deviance of a model without features. */
  readonly nullDeviance: number;
  /** Rows used less coefficients. */
  readonly degreesOfFreedom: number;
  /** Akaike's criterion, as R's `AIC` gives it: lower is better. Null for a penalised fit. */
  readonly aic: number | null;
}

const MOST_NAMED = 8;

/** The figures and warnings of a fit with `termCount` terms. `certainty` says what separation means for its kind. */
export function reportLikelihood(
  statistics: LikelihoodStatistics,
  termCount: number,
  certainty: string,
): Pick<Report, "facts" | "remarks"> {
  const { deviance, nullDeviance, aic, diverging } = statistics;
  const facts: Report["facts"] = [
    ["deviance", `${formatFixed(deviance, 2)} (${formatFixed(nullDeviance, 2)} without features)`],
    ["AIC", formatFixed(aic, 2)],
  ];
  if (!statistics.separated) return { facts, remarks: statistics.converged ? [] : ["The fit did not converge."] };
  const more = diverging.length > MOST_NAMED ? ` and ${diverging.length - MOST_NAMED} more` : "";
  const which = diverging.length === termCount ? "any term" : diverging.slice(0, MOST_NAMED).join(", ") + more;
  return { facts, remarks: [`${certainty}, so there is no finite estimate of ${which}.`] };
}

/** `keys` are those of the coefficients. The first release saved neither `diverging` nor the degrees of freedom. */
export function loadLikelihood(saved: SavedReader, keys: readonly string[]): LikelihoodStatistics {
  const separated = saved.at("separated").boolean();
  return {
    separated,
    diverging:
      saved.at("diverging").optional((names) => names.list((name) => name.choice(keys))) ??
      (separated ? [...keys] : []),
    converged: saved.at("converged").boolean(),
    iterations: saved.at("iterations").integer(0),
    deviance: saved.at("deviance").number(),
    nullDeviance: saved.at("nullDeviance").number(),
    degreesOfFreedom: Math.max(0, saved.at("rowsUsed").integer(1) - keys.length),
    aic: loadNumberOrNull(saved.at("aic")),
  };
}
