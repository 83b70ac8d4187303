import type { SavedReader } from "@ogive/kernel/internal/saved";
import { loadNonNegative, loadNumberOrNull } from "../training/saved.js";
import type { Formula } from "./formula.js";
import { type Inference, twoSidedP } from "./inference.js";
import type { Sample } from "./sample.js";
import type { RegressionModel, RegressionTerm } from "./types.js";

/** How a regression was fitted, as far as later questions need to know. */
export interface Analysis extends Pick<RegressionModel, "level" | "errorType" | "clusters"> {
  isPenalized: boolean;
  weightsField: string | null;
  /** Tells one set of outcomes and weights from another, whatever their order. */
  checksum: number | null;
  /** The inference of robust or clustered errors, less its degrees of freedom. */
  sandwich: { spread: number[][]; unbounded: number[][]; deviation: number } | null;
}

function checksumOf(columns: readonly (Float64Array | Int32Array | undefined)[]): number {
  let sum = 0;
  for (const column of columns) {
    const words = column ? new Int32Array(column.buffer, column.byteOffset, column.byteLength / 4) : new Int32Array(0);
    for (let i = 0; i < words.length; i++) {
      const mixed = Math.imul(words[i] ^ (words[i] >>> 16), 0x9e3779b1);
      sum = (sum + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
    }
  }
  return sum;
}

export function describeAnalysis(
  { level, errorType, ridge }: Formula,
  { clusters, weights, weightsField }: Sample,
  outcomes: readonly (Float64Array | Int32Array)[],
  inference: Inference | null,
): Analysis {
  const plain = (rows: Float64Array[]): number[][] => rows.map((row) => Array.from(row));
  return {
    level,
    errorType,
    clusters: clusters && { field: clusters.field, count: clusters.count },
    isPenalized: ridge > 0,
    weightsField,
    checksum: checksumOf([...outcomes, weights]),
    sandwich:
      inference && errorType !== "model"
        ? { spread: plain(inference.spread), unbounded: plain(inference.unbounded), deviation: inference.deviation }
        : null,
  };
}

/** The inference of robust or clustered errors, for a model whose own has `df` degrees of freedom. */
export function sandwichInference({ sandwich, clusters }: Analysis, df: number): Inference | null {
  if (!sandwich) return null;
  const typed = (rows: number[][]): Float64Array[] => rows.map((row) => Float64Array.from(row));
  const { spread, unbounded, deviation } = sandwich;
  return {
    spread: typed(spread),
    unbounded: typed(unbounded),
    deviation,
    df: clusters && df < Infinity ? clusters.count - 1 : df,
  };
}

/** The level that some terms' intervals imply. */
function impliedLevel(terms: readonly RegressionTerm[], df: number): number {
  const { interval, standardError } = terms.findLast((term) => term.standardError) ?? {};
  const level =
    interval && standardError && df > 0 ? 1 - twoSidedP((interval[1] - interval[0]) / (2 * standardError), df) : 0;
  return Number(level.toFixed(6)) || 0.95;
}

/** Reads the analysis of a model with `total` coefficients. The first release saved none, so `earlier` stands in. */
export function loadAnalysis(
  saved: SavedReader,
  total: number,
  earlier?: { terms: readonly RegressionTerm[]; df: number; isPenalized: boolean },
): Analysis {
  if (earlier && saved.value === undefined) {
    const { terms, df, isPenalized } = earlier;
    const level = impliedLevel(terms, df);
    return {
      level,
      errorType: "model",
      clusters: null,
      isPenalized,
      weightsField: null,
      checksum: null,
      sandwich: null,
    };
  }
  return {
    level: saved.at("level").number(),
    errorType: saved.at("errorType").choice(["model", "robust", "clustered"] as const),
    clusters: saved
      .at("clusters")
      .optional((item) => ({ field: item.at("field").string(), count: item.at("count").integer(2) })),
    isPenalized: saved.at("isPenalized").boolean(),
    weightsField: saved.at("weightsField").optional((name) => name.string()),
    checksum: loadNumberOrNull(saved.at("checksum")),
    sandwich: saved.at("sandwich").optional((item) => {
      const [first] = item.at("spread").list((row) => row, total);
      const rank = first.numbers().length;
      return {
        spread: item.at("spread").list((row) => row.numbers(rank)),
        unbounded: item.at("unbounded").list((row) => row.numbers(total)),
        deviation: loadNonNegative(item.at("deviation")),
      };
    }),
  };
}
