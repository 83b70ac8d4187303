import { checkChoice, checkOptions, isMissing } from "@ogive/kernel/internal/base";
import { checkProbability } from "../input/arguments.js";
import { toList } from "../input/numbers.js";

/** The options of `adjustPValues`. */
export interface AdjustPValuesOptions {
  /**
   * `"holm"`, the default, and the more cautious `"bonferroni"` limit the chance of any false finding. `"bh"`
   * (Benjamini and Hochberg; R's `"BH"` works too) limits the share of findings that are false.
   */
  method?: "holm" | "bonferroni" | "bh" | "BH";
}

/**
 * Raises p-values to allow for how many tests were made, like R's `p.adjust`. The order is kept.
 * @example adjustPValues([0.01, 0.04, 0.03]); // [0.03, 0.06, 0.06]
 */
export function adjustPValues(pValues: Iterable<number>, options?: AdjustPValuesOptions): number[];
/** A gap does not count as a test, and comes back as null. */
export function adjustPValues(
  pValues: Iterable<number | null | undefined>,
  options?: AdjustPValuesOptions,
): (number | null)[];
export function adjustPValues(pValues: Iterable<unknown>, options: AdjustPValuesOptions = {}): (number | null)[] {
  const caller = "adjustPValues";
  checkOptions(caller, options, ["method"]);
  const given = options.method === "BH" ? "bh" : (options.method ?? "holm");
  const method = checkChoice(caller, "method", given, ["holm", "bonferroni", "bh"]);
  const list = toList(caller, pValues, "pValues");
  const tests = Array.from(list)
    .flatMap((p, at) => (isMissing(p) ? [] : [{ at, p: checkProbability(caller, `pValues[${at}]`, p) }]))
    .sort((a, b) => a.p - b.p);
  const n = tests.length;
  const adjusted = new Array<number | null>(list.length).fill(null);
  // The running bound keeps the adjusted values in the order of the raw ones.
  if (method === "bh") {
    tests.reduceRight((bound, { at, p }, i) => (adjusted[at] = Math.min(bound, (n / (i + 1)) * p)), 1);
  } else {
    const factor = (i: number): number => (method === "holm" ? n - i : n);
    tests.reduce((bound, { at, p }, i) => (adjusted[at] = Math.max(bound, Math.min(1, factor(i) * p))), 0);
  }
  return adjusted;
}
