import * as special from "@ogive/kernel/internal/special";
import { checkNumber } from "../input/arguments.js";

function checkNotPole(caller: string, x: number): number {
  return checkNumber(caller, "x", x, "a number other than 0, -1, -2, ...", () => x > 0 || Math.floor(x) !== x);
}

/** The error function. */
export function erf(x: number): number {
  return special.erf(checkNumber("erf", "x", x));
}

/** 1 - erf(x), computed directly so that it keeps its digits for large x. */
export function erfc(x: number): number {
  return special.erfc(checkNumber("erfc", "x", x));
}

/**
 * The gamma function, which is (x - 1)! for whole x. It overflows above 171.6; its poles are errors.
 * @example gamma(5); // 24
 */
export function gamma(x: number): number {
  return special.gamma(checkNotPole("gamma", x));
}

/** The natural logarithm of |gamma(x)|, like R's `lgamma`. The poles are errors. */
export function logGamma(x: number): number {
  return special.logGamma(checkNotPole("logGamma", x));
}
