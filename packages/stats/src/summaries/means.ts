import { rangeError } from "@ogive/kernel/internal/base";
import { forEachNumber, type Numbers } from "../input/numbers.js";
import { centralSums, deviationOf } from "./central-sums.js";

function forEachNonNegative(caller: string, values: Numbers, visit: (value: number) => void): void {
  forEachNumber(caller, values, (value, index) => {
    if (value >= 0) return visit(value);
    throw rangeError("INVALID_VALUE", `${caller}: values[${index}] is ${value}. This mean needs values of 0 or more.`);
  });
}

/** A running product, held as `fraction * 2 ** exponent` so that it cannot overflow or underflow on the way. */
class Product {
  fraction = 1;
  exponent = 0;
  count = 0;

  multiply(value: number): void {
    this.fraction = this.#reduce(this.fraction * this.#reduce(value));
    this.count++;
  }

  #reduce(value: number): number {
    const size = Math.abs(value);
    if (size === 0 || (size > 1e-100 && size < 1e100)) return value;
    const exponent = Math.min(1023, Math.floor(Math.log2(size)));
    this.exponent += exponent;
    return value / 2 ** exponent;
  }

  /** The product's nth root. */
  root(n: number): number {
    if (this.fraction === 0) return 0;
    // The whole part of the power is applied in halves, since it may be out of range when the result is not.
    const whole = Math.trunc(this.exponent / n);
    const half = Math.trunc(whole / 2);
    return this.fraction ** (1 / n) * 2 ** ((this.exponent % n) / n) * 2 ** half * 2 ** (whole - half);
  }
}

/** The product; 1 for no values. It overflows only if the result itself is too large. */
export function product(values: Numbers): number {
  const running = new Product();
  forEachNumber("product", values, (value) => running.multiply(value));
  return running.root(1);
}

/** The nth root of the product, which averages growth rates, or null for no values. A negative value is an error. */
export function geometricMean(values: Numbers): number | null {
  const running = new Product();
  forEachNonNegative("geometricMean", values, (value) => running.multiply(value));
  return running.count > 0 ? running.root(running.count) : null;
}

/** The reciprocal of the mean reciprocal, which averages speeds, or null for no values. A negative value is an error. */
export function harmonicMean(values: Numbers): number | null {
  // Reciprocals are taken relative to the least value so far, so they stay in range.
  const state = { count: 0, least: Infinity, total: 0 };
  forEachNonNegative("harmonicMean", values, (value) => {
    if (value < state.least) {
      state.total *= value / state.least;
      state.least = value;
    }
    state.total += value === 0 ? 1 : state.least / value;
    state.count++;
  });
  return state.count > 0 ? state.least * (state.count / state.total) : null;
}

/** The square root of the mean square, or null for no values. */
export function rootMeanSquare(values: Numbers): number | null {
  const sums = centralSums("rootMeanSquare", values);
  const deviation = deviationOf(sums, 0);
  return deviation === null ? null : Math.hypot(sums.center, deviation);
}
