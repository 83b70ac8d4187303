import { checkInteger, checkOptions, invalidOption, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { Potential } from "./forms/registry.js";

const CALLER = "toLammpsTable";
const MAX_COUNT = 1_000_000;

/** The options of `toLammpsTable`. */
export interface LammpsTableOptions {
  /** The shortest distance, above zero. Half of `r0` by default. */
  start?: number;
  /** The longest distance, which is the longest cutoff that the table allows. Three times `r0` by default. */
  end?: number;
  /** How many evenly spaced rows to write, from 2 to a million. 1000 by default. */
  count?: number;
  /** The name by which `pair_coeff` picks the table. By default the form's name in capitals, such as `MORSE`. */
  keyword?: string;
}

/**
 * The text of a file for LAMMPS's `pair_style table`, with the energy and the force at each distance. The numbers
 * are in the potential's own units, which must be those of the simulation.
 *
 * @example
 * writeFileSync("argon.table", toLammpsTable(potential, { start: 2.5, end: 10, count: 2000 }));
 */
export function toLammpsTable(potential: Potential, options: LammpsTableOptions = {}): string {
  if (typeof potential?.force !== "function") {
    const expected = "expected a potential, such as new Morse() or the potential field of a fit";
    throw typeError("INVALID_ARGUMENT", `${CALLER}: ${expected}, but got ${show(potential)}.`);
  }
  checkOptions(CALLER, options, ["start", "end", "count", "keyword"]);
  const { type, ...parameters } = potential.toJSON();
  const { start = potential.r0 / 2, end = potential.r0 * 3, keyword = type.toUpperCase() } = options;
  const count = checkInteger(CALLER, "count", options.count ?? 1000, 2, MAX_COUNT);
  if (!(Number.isFinite(start) && start > 0)) throw invalidOption(CALLER, "start", "a distance above zero", start);
  if (!(Number.isFinite(end) && end > start))
    throw invalidOption(CALLER, "end", `a distance above start (${start})`, end);
  if (typeof keyword !== "string" || !/^[\w.+-]+$/.test(keyword)) {
    throw invalidOption(CALLER, "keyword", "one word of letters, digits and _ . + -", keyword);
  }

  const described = Object.entries(parameters).map(([name, value]) => `${name} = ${value}`);
  const lines = [`# ${type} potential: ${described.join(", ")}`, "# Columns: index, distance, energy, force", ""];
  lines.push(keyword, `N ${count} R ${start} ${end}`, "");
  for (let i = 0; i < count; i++) {
    const r = i === count - 1 ? end : start + ((end - start) * i) / (count - 1);
    const values = [r, potential.at(r), potential.force(r)];
    if (!values.every(Number.isFinite)) {
      throw rangeError("NOT_FINITE", `${CALLER}: the potential overflows at r = ${r}. Choose a larger start.`);
    }
    // LAMMPS refuses a number that underflows.
    lines.push(`${i + 1} ${values.map((value) => (Math.abs(value) < 1e-300 ? 0 : value).toExponential(15)).join(" ")}`);
  }
  return `${lines.join("\n")}\n`;
}
