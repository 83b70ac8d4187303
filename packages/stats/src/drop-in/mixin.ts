import { quantile } from "./quantile.js";
import {
  geometric_mean,
  harmonic_mean,
  max,
  mean,
  median,
  min,
  sample_skewness,
  standard_deviation,
  sum,
} from "./summaries.js";

/** Adds ten summaries to every array, as methods that are not enumerable: `[1, 2, 3].mean()`. */
export function mixin(): void {
  const methods = {
    median,
    standard_deviation,
    sum,
    sample_skewness,
    mean,
    min,
    max,
    quantile,
    geometric_mean,
    harmonic_mean,
  };
  for (const [name, summary] of Object.entries(methods)) {
    Object.defineProperty(Array.prototype, name, {
      value(this: number[], ...rest: unknown[]): unknown {
        return Reflect.apply(summary, undefined, [this, ...rest]);
      },
      configurable: true,
      writable: true,
    });
  }
}
