import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { asCategory } from "./columns.js";
import type { Training } from "./read.js";
import type { ClassLabel } from "./types.js";
import { MAX_LEVELS, namesRows } from "./usable.js";

/** The target's classes in sorted order, and each row's index among them. */
export function readClasses(caller: string, training: Training): { classes: ClassLabel[]; indexes: Int32Array } {
  const { target, targetKind, rows } = training;
  const name = show(target.name);
  if (targetKind === "date") {
    throw typeError(
      "INVALID_VALUE",
      `${caller}: the target ${name} holds dates. Turn them into text to use as classes.`,
    );
  }
  const { levels, values } = asCategory(target, rows, false);
  const classes = levels as ClassLabel[];
  if (classes.length < 2) {
    const fault = `the target ${name} is ${show(classes[0])} in all ${rows.length} rows used`;
    throw rangeError("ONE_CLASS", `${caller}: ${fault}. Supply rows of at least two classes.`);
  }
  const isMeasured = targetKind === "number" && classes.length > 20 && !classes.every(Number.isInteger);
  if (isMeasured || classes.length > MAX_LEVELS || namesRows(classes.length, rows.length)) {
    const fault = `the target ${name} has ${classes.length} distinct values in ${rows.length} rows, too many for classes`;
    throw rangeError("TOO_MANY_CLASSES", `${caller}: ${fault}. Group them, or use fitLinear for a quantity.`);
  }
  return { classes, indexes: new Int32Array(values) };
}

/** The index of the highest score, the first of equals. */
export function highest(scores: readonly number[]): number {
  return scores.reduce((best, score, k) => (score > scores[best] ? k : best), 0);
}

/** Chances keyed by class, from their logarithms up to a constant. */
export function toProbabilities(classes: readonly ClassLabel[], scores: readonly number[]): Record<string, number> {
  const top = scores[highest(scores)];
  const odds = scores.map((score) => Math.exp(score - top));
  const total = odds.reduce((sum, part) => sum + part);
  return Object.fromEntries(classes.map((label, k) => [label, odds[k] / total]));
}
