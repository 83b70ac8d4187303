import { euclideanNorm, factorQr, solveRTranspose } from "@ogive/kernel/internal/qr";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { betaTails, gammaTails } from "@ogive/kernel/internal/special";
import { loadNumberOrNull } from "../training/saved.js";
import type { Basis } from "./basis.js";
import { type Effect, inEveryRun, listEffects } from "./effects.js";
import { type Inference, isUnbounded } from "./inference.js";
import type { ModelComparison, TermTest } from "./types.js";

export function fTest(statistic: number | null, df: number, denominatorDf: number): ModelComparison {
  const share = (part: number): number => part / (denominatorDf + df * (statistic ?? 0));
  const pValue =
    statistic === null ? null : betaTails(denominatorDf / 2, df / 2, share(denominatorDf), share(df * statistic)).lower;
  return { test: "F", statistic, df, denominatorDf, pValue };
}

export function chiSquared(test: "likelihood ratio" | "Wald", statistic: number | null, df: number): ModelComparison {
  const pValue = statistic === null ? null : gammaTails(df / 2, statistic / 2).upper;
  return { test, statistic, df, denominatorDf: null, pValue };
}

/** Null where the covariances cannot tell the coefficients apart, as when there are fewer clusters than coefficients. */
function waldStatistic(
  coefficients: ArrayLike<number>,
  inference: Inference,
  order: number[],
  first: number,
): number | null {
  const { spread, unbounded, deviation } = inference;
  const rank = spread[0].length;
  if (deviation === 0 || order.length > rank || order.some((from) => isUnbounded([{ from, high: 1 }], unbounded)))
    return null;
  const columns = new Float64Array(rank * order.length);
  order.forEach((j, k) => columns.set(spread[j], k * rank));
  const qr = factorQr(columns, rank, order.length, "in-order", 1e-10);
  if (qr.rank < order.length) return null;
  const scores = Float64Array.from(order, (j) => coefficients[j]);
  solveRTranspose(qr, scores);
  return (euclideanNorm(scores, first) / deviation) ** 2;
}

/**
 * Wald's test that the `tested` coefficients are zero, given that the `assumed` ones are. For least squares with the
 * model's own errors, it equals the F test between the two fits.
 */
export function waldTest(
  coefficients: ArrayLike<number>,
  inference: Inference,
  tested: number[],
  assumed: number[] = [],
): ModelComparison {
  const statistic = waldStatistic(coefficients, inference, [...assumed, ...tested], assumed.length);
  if (inference.df === Infinity) return chiSquared("Wald", statistic, tested.length);
  return fTest(statistic === null ? null : statistic / tested.length, tested.length, inference.df);
}

export function waldTermTests(basis: Basis, coefficients: ArrayLike<number>, inference: Inference | null): TermTest[] {
  if (!inference) return [];
  const places = (terms: number[]): number[] => inEveryRun(terms, basis.terms.length, coefficients.length);
  return listEffects(basis).map(({ name, terms, above }) => ({
    name,
    ...waldTest(coefficients, inference, places(terms), places(above)),
  }));
}

/** `devianceWithout` fits again without some terms, and gives null if that fit fails. */
export function likelihoodTermTests(
  effects: readonly Effect[],
  runs: number,
  devianceWithout: (terms: number[]) => number | null,
): TermTest[] {
  return effects.map(({ name, terms, above }) => {
    const [smaller, larger] = [devianceWithout([...above, ...terms]), devianceWithout(above)];
    const statistic = smaller === null || larger === null ? null : Math.max(0, smaller - larger);
    return { name, ...chiSquared("likelihood ratio", statistic, runs * terms.length) };
  });
}

export function loadTermTest(saved: SavedReader): TermTest {
  return {
    name: saved.at("name").string(),
    test: saved.at("test").choice(["F", "likelihood ratio", "Wald"] as const),
    statistic: loadNumberOrNull(saved.at("statistic")),
    df: saved.at("df").integer(1),
    denominatorDf: loadNumberOrNull(saved.at("denominatorDf")),
    pValue: loadNumberOrNull(saved.at("pValue")),
  };
}
