import { getOwn, invalidOption, rangeError, readBounds, show, suggestName } from "@ogive/kernel/internal/base";
import { isRecord } from "@ogive/kernel/internal/table";
import type { Form } from "../forms/form.js";
import type { Limits } from "./problem.js";

/** The names that bound each of a form's parameters, with what to divide their limits by. Every form has a d0 and an r0. */
function aliasesOf({ names, minimumAt }: Form): Record<string, number>[] {
  return names.map((name, j) => ({ [name]: 1, ...(j === 0 && { d0: 1 }), ...(j === 1 && { r0: minimumAt }) }));
}

function limitsOf(caller: string, form: Form, bounds: object): Limits {
  return aliasesOf(form).map((aliases, j) => {
    let [lower, upper] = [-Infinity, Infinity];
    for (const [name, divisor] of Object.entries(aliases)) {
      const [least, greatest] = readBounds(caller, name, getOwn(bounds, name));
      [lower, upper] = [Math.max(lower, least / divisor), Math.min(upper, greatest / divisor)];
    }
    // Only a shape without a unit has a floor above zero or a gap between branches.
    const ranges = j < 2 || form.shapeUnit(2) !== 1 ? [{ lower: Number.MIN_VALUE, upper: Infinity }] : form.branches;
    if (lower < Infinity && ranges.some((range) => Math.max(lower, range.lower) <= Math.min(upper, range.upper)))
      return [lower, upper];
    const rule = ranges.map((range) =>
      range.upper < Infinity ? `below ${Math.round(range.upper)}` : `above ${Math.round(range.lower)}`,
    );
    const fault = `the bounds leave no value for ${form.type}'s ${form.names[j]}, which must be ${rule.join(" or ")}`;
    throw rangeError("INVALID_OPTION", `${caller}: ${fault}. Widen them, or fit another form.`);
  });
}

/** Checks the option `bounds`, and gives each form's limits. A name bounds every form that has it. */
export function readLimits(caller: string, forms: readonly Form[], bounds: unknown = {}): Limits[] {
  if (!isRecord(bounds)) throw invalidOption(caller, "bounds", "limits by name, like { r0: [3, 4] }", bounds);
  const known = [...new Set(forms.flatMap(aliasesOf).flatMap(Object.keys))];
  const stray = Object.keys(bounds).find((name) => !known.includes(name));
  if (stray === undefined) return forms.map((form) => limitsOf(caller, form, bounds));
  const remedy = stray === "asymptote" ? "To fix it, set the asymptote option to a number." : suggestName(stray, known);
  throw rangeError("INVALID_OPTION", `${caller}: there is no parameter ${show(stray)} to bound. ${remedy}`);
}
