import { checkInteger, checkOptions, invalidOption } from "@ogive/kernel/internal/base";
import { copyNumbers, isIterable, type Numbers } from "../input/numbers.js";
import { findExtent } from "../summaries/extent.js";
import { quantilesOf } from "../summaries/quantile.js";
import { countAtMost } from "../summaries/sorted.js";
import { equalSteps } from "./breaks.js";

/** The options of `histogram`. */
export interface HistogramOptions {
  /** A number of equal bins, or their rising edges. By default the edges are round numbers that suit the data. */
  bins?: number | Iterable<number>;
}

/** The values from `start` up to but not including `end`. The last bin includes its end. */
export interface HistogramBin {
  start: number;
  end: number;
  count: number;
}

const MAX_BINS = 1_000_000;
const MAX_CHOSEN_BINS = 50;

const isRising = (edges: number[]): boolean => edges.every((edge, i) => i === 0 || edge > edges[i - 1]);

/** Edges at multiples of 1, 2 or 5 times a power of ten, near the finer of the Sturges and Freedman-Diaconis rules. */
function roundEdges(x: Float64Array, low: number, high: number): number[] {
  const [q1, q3] = quantilesOf(x, [0.25, 0.75]);
  const bySpread = q3 > q1 ? ((high - low) * Math.cbrt(x.length)) / (2 * (q3 - q1)) || 0 : 0;
  const count = Math.ceil(Math.min(MAX_CHOSEN_BINS, Math.max(Math.log2(x.length) + 1, bySpread)));
  const width = Math.max((high - low) / count, x.every(Number.isInteger) ? 1 : 0);
  const exponent = Math.floor(Math.log10(width));
  const leading = width / 10 ** exponent;
  const digit = leading < 1.5 ? 1 : leading < 3.2 ? 2 : leading < 7.1 ? 5 : 10;
  // Going through text gives the double that a user means by 0.3, which 3 * 0.1 is not.
  const edge = (step: number): number => Number(`${step * digit}e${exponent}`);
  let step = Math.round(low / edge(1));
  if (edge(step) > low) step--;
  const edges = [edge(step)];
  // Whole numbers in bins of one each get a bin of their own, the greatest included.
  const reach = width < 1.5 && x.every(Number.isInteger) ? high + 1 : high;
  while (edges[edges.length - 1] < reach && edges.length < 3 * MAX_CHOSEN_BINS) edges.push(edge(++step));
  const usable = edges.length > 1 && edges.every(Number.isFinite) && isRising(edges) && edges[0] <= low;
  return usable ? edges : equalSteps(low, high, count);
}

function chooseEdges(x: Float64Array, bins: HistogramOptions["bins"]): number[] {
  if (isIterable(bins)) {
    const edges = [...bins];
    if (edges.length > 1 && edges.every((edge) => typeof edge === "number") && isRising(edges)) return edges;
    throw invalidOption("histogram", "bins", "a count, or two or more numbers in rising order", bins);
  }
  if (bins !== undefined) checkInteger("histogram", "bins", bins, 1, MAX_BINS);
  const range = findExtent("histogram", x);
  if (!range || range[0] === range[1]) return range ?? [];
  return bins === undefined ? roundEdges(x, ...range) : equalSteps(...range, bins);
}

/**
 * Counts the values in bins. Values outside given edges are not counted. Unless edges are given, no values make no
 * bins, and equal values make one bin of no width.
 * @example histogram([1, 2, 2, 5], { bins: 2 }); // [{ start: 1, end: 3, count: 3 }, { start: 3, end: 5, count: 1 }]
 */
export function histogram(values: Numbers, options: HistogramOptions = {}): HistogramBin[] {
  checkOptions("histogram", options, ["bins"]);
  const x = copyNumbers("histogram", values);
  const edges = Float64Array.from(chooseEdges(x, options.bins));
  const last = edges.length - 1;
  const counts = new Float64Array(edges.length + 1);
  for (let i = 0; i < x.length; i++) counts[x[i] === edges[last] ? last : countAtMost(edges, x[i])]++;
  return Array.from(edges.subarray(1), (end, i) => ({ start: edges[i], end, count: counts[i + 1] }));
}
