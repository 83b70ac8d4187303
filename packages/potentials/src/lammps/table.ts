import {
  checkChoice,
  checkInteger,
  checkOptions,
  invalidOption,
  rangeError,
  show,
  typeError,
} from "@ogive/kernel/internal/base";
import { findWell, type Tabulable, wallStart } from "./range.js";
import { type Conversion, type EnergyUnit, type LengthUnit, readConversion } from "./units.js";

const CALLER = "toLammpsTable";
const MAX_COUNT = 1_000_000;

/** The options of `toLammpsTable`. Distances are in the table's units. */
export interface LammpsTableOptions {
  /** The shortest distance, above zero. By default high on the wall, and outside any turnover. */
  start?: number;
  /** The longest distance, which is the longest cutoff that the table allows. Three times `r0` by default. */
  end?: number;
  /** How many evenly spaced rows to write, from 2 to a million. 1000 by default. */
  count?: number;
  /** The name by which `pair_coeff` picks the table. By default the form's name in capitals, or else `PAIR`. */
  keyword?: string;
  /** The potential's own units, to convert from. Without them nothing is converted. */
  from?: { length: LengthUnit; energy: EnergyUnit };
  /** The simulation's units: `"metal"` for Å and eV, which is the default with `from`, or `"real"` for Å and kcal/mol. */
  units?: "metal" | "real";
  /** Whether to subtract the energy at `end`, so that it does not jump at the cutoff. Forces stay as they are. */
  shift?: boolean;
}

/** The options of a table, checked and with their defaults. */
export interface TablePlan extends Conversion {
  start: number;
  end: number;
  count: number;
  keyword: string;
  shift: boolean;
}

/** The form's name and parameters, if the potential can say them. */
function formOf(potential: Tabulable & { toJSON?(): unknown }): { type?: string } {
  const json = Object(potential.toJSON?.()) as { type?: unknown };
  return typeof json.type === "string" ? { ...json, type: json.type } : {};
}

export function planTable(potential: Tabulable, options: LammpsTableOptions): TablePlan {
  if (typeof potential?.force !== "function" || typeof potential.at !== "function") {
    const expected = "expected a potential, such as new Morse(), the potential field of a fit, or any { at, force }";
    throw typeError("INVALID_ARGUMENT", `${CALLER}: ${expected}, but got ${show(potential)}.`);
  }
  checkOptions(CALLER, options, ["start", "end", "count", "keyword", "from", "units", "shift"]);
  const conversion = readConversion(CALLER, options);
  const well = (): number => {
    const distance = findWell(potential);
    if (distance !== undefined) return distance;
    throw rangeError(
      "NO_WELL",
      `${CALLER}: the potential has no well to set the table's range by. Give start and end.`,
    );
  };
  const {
    start = wallStart(potential, well()) * conversion.length,
    end = 3 * well() * conversion.length,
    keyword = formOf(potential).type?.toUpperCase() ?? "PAIR",
  } = options;
  const count = checkInteger(CALLER, "count", options.count ?? 1000, 2, MAX_COUNT);
  if (!(Number.isFinite(start) && start > 0)) throw invalidOption(CALLER, "start", "a distance above zero", start);
  if (!(Number.isFinite(end) && end > start))
    throw invalidOption(CALLER, "end", `a distance above start (${start})`, end);
  if (typeof keyword !== "string" || !/^[\w.+-]+$/.test(keyword)) {
    throw invalidOption(CALLER, "keyword", "one word of letters, digits and _ . + -", keyword);
  }
  return {
    ...conversion,
    start,
    end,
    count,
    keyword,
    shift: checkChoice(CALLER, "shift", options.shift ?? false, [true, false]),
  };
}

function header(potential: Tabulable, { style, shift, end }: TablePlan, { from }: LammpsTableOptions): string[] {
  const { type = "Pair", ...parameters } = formOf(potential);
  const described = Object.entries(parameters).map(([name, value]) => `${name} = ${value}`);
  // LAMMPS looks for the tag in the first line, and then converts the table or refuses it in a run of other units.
  const tag = style ? `UNITS: ${style} ` : "";
  const own = from ? `, converted from ${from.length} and ${from.energy}` : "";
  return [
    `# ${tag}${type} potential${described.length > 0 ? ": " : ""}${described.join(", ")}${own}`,
    `# Columns: index, distance, energy${shift ? ` less that at ${end}` : ""}, force`,
    "",
  ];
}

/**
 * The text of a file for LAMMPS's `pair_style table`, with the energy and the force at each distance. The numbers
 * are in the potential's own units, unless `from` says what those are.
 *
 * @example
 * writeFileSync("h2.table", toLammpsTable(potential, { from: { length: "bohr", energy: "hartree" }, shift: true }));
 */
export function toLammpsTable(potential: Tabulable, options: LammpsTableOptions = {}): string {
  const plan = planTable(potential, options);
  const { start, end, count, length, energy } = plan;
  const valuesAt = (r: number): number[] => {
    const values = [potential.at(r / length), potential.force(r / length)];
    if (values.every(Number.isFinite)) return [values[0] * energy, (values[1] * energy) / length];
    const fault = `at r = ${r} the potential gives the energy ${show(values[0])} and the force ${show(values[1])}`;
    throw rangeError(
      "NOT_FINITE",
      `${CALLER}: ${fault}. Choose a ${r === start ? "larger start" : "range in which both are finite"}.`,
    );
  };
  const level = plan.shift ? valuesAt(end)[0] : 0;
  const lines = [...header(potential, plan, options), plan.keyword, `N ${count} R ${start} ${end}`, ""];
  for (let i = 0; i < count; i++) {
    const r = i === count - 1 ? end : start + ((end - start) * i) / (count - 1);
    const [height, force] = valuesAt(r);
    // LAMMPS refuses a number that underflows.
    const cells = [r, height - level, force].map((value) => (Math.abs(value) < 1e-300 ? 0 : value).toExponential(15));
    lines.push(`${i + 1} ${cells.join(" ")}`);
  }
  return `${lines.join("\n")}\n`;
}
