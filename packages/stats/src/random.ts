import { checkInteger, checkOptions, rangeError } from "@ogive/kernel/internal/base";
import { checkSeed, createRandom, sampleIndexes, shuffleInPlace } from "@ogive/kernel/internal/random";
import { checkFlag, type ConfidenceOption, LEVEL_OPTIONS, readLevel } from "./input/options.js";
import { checkCount, checkFinite, checkFunction, MAX_GENERATED } from "./input/arguments.js";
import { copyNumbers, type Numbers, toList } from "./input/numbers.js";
import { quantilesOf } from "./summaries/quantile.js";
import { sampleStandardDeviation } from "./summaries/spread.js";
import { titled } from "./text.js";

/** The options of `shuffle`. */
export interface ShuffleOptions {
  /** The same seed gives the same result. It is fixed by default; pass `Math.random()` for a fresh result each time. */
  seed?: number;
}

/** The options of `sample`. */
export interface SampleOptions extends ShuffleOptions {
  /** Whether an item can be drawn more than once. False by default. */
  replace?: boolean;
}

/** The options of `bootstrap`. */
export interface BootstrapOptions extends ShuffleOptions, ConfidenceOption {
  /** How many resamples to draw; 2,000 by default. */
  resamples?: number;
}

/** How much a statistic would vary from sample to sample. */
export interface BootstrapResult {
  /** The statistic of the data itself. */
  estimate: number;
  /** The standard deviation of the replicates. */
  standardError: number;
  /** The percentile interval. */
  interval: [number, number];
  /** The statistic of each resample. */
  replicates: number[];
}

/** A copy of the items, of any type, in random order. Gaps are items like any other. */
export function shuffle<Item>(items: Iterable<Item>, options: ShuffleOptions = {}): Item[] {
  checkOptions("shuffle", options, ["seed"]);
  const random = createRandom(checkSeed("shuffle", options.seed));
  return shuffleInPlace(Array.from(toList("shuffle", items, "items")), random);
}

/** `count` of the items, of any type, drawn at random. */
export function sample<Item>(items: Iterable<Item>, count: number, options: SampleOptions = {}): Item[] {
  checkCount("sample", "count", count, 0);
  checkOptions("sample", options, ["seed", "replace"]);
  const random = createRandom(checkSeed("sample", options.seed));
  const replace = checkFlag("sample", "replace", options.replace) ?? false;
  const list = toList("sample", items, "items");
  if (count > list.length && !(replace && list.length > 0)) {
    const remedy = list.length > 0 ? "Lower count, or pass { replace: true }." : "Supply some items.";
    throw rangeError("TOO_FEW_ROWS", `sample: cannot draw ${count} of ${list.length} items. ${remedy}`);
  }
  if (replace) return Array.from({ length: count }, () => list[Math.floor(random() * list.length)]);
  // Remembering displaced indexes pays only while they are few.
  if (count > list.length / 8) return shuffleInPlace(Array.from(list), random).slice(0, count);
  return Array.from(sampleIndexes(list.length, count, random), (index) => list[index]);
}

/**
 * The uncertainty of any statistic, from resampling the values with replacement; null for fewer than two values.
 * @example bootstrap([3, 1, 4, 1, 5, 9, 2, 6], median).interval;
 */
export function bootstrap(
  values: Numbers,
  statistic: (values: number[]) => number | null,
  options: BootstrapOptions = {},
): BootstrapResult | null {
  checkFunction("bootstrap", "statistic", statistic);
  checkOptions("bootstrap", options, ["seed", "resamples", ...LEVEL_OPTIONS]);
  const random = createRandom(checkSeed("bootstrap", options.seed));
  const resamples = checkInteger("bootstrap", "resamples", options.resamples ?? 2000, 2, MAX_GENERATED);
  const level = readLevel("bootstrap", options);
  const x = Array.from(copyNumbers("bootstrap", values));
  if (x.length < 2) return null;
  const measure = (data: number[]): number => checkFinite("bootstrap", "the result of statistic", statistic(data));
  const estimate = measure(x.slice());
  const replicates = Array.from({ length: resamples }, () => measure(x.map(() => x[Math.floor(random() * x.length)])));
  const [low, high] = quantilesOf(Float64Array.from(replicates), [(1 - level) / 2, (1 + level) / 2]);
  const standardError = sampleStandardDeviation(replicates) as number;
  return titled<BootstrapResult>("Bootstrap", { estimate, standardError, interval: [low, high], replicates }, level);
}
