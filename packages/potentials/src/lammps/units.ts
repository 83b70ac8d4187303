import { checkChoice, checkOptions, rangeError, show } from "@ogive/kernel/internal/base";

// CODATA 2018. The charge, Avogadro's, Planck's and Boltzmann's constants and the speed of light are exact in the SI.
const HARTREE = 27.211386245988;
const KILOJOULES_PER_MOLE = /* @__PURE__ */ (() => 1000 / (1.602176634e-19 * 6.02214076e23))();

/** In ångströms. */
const LENGTHS = { angstrom: 1, bohr: 0.529177210903, nm: 10, pm: 0.01 };
/** In electronvolts. */
const ENERGIES = /* @__PURE__ */ (() => ({
  eV: 1,
  meV: 0.001,
  hartree: HARTREE,
  rydberg: HARTREE / 2,
  "kcal/mol": 4.184 * KILOJOULES_PER_MOLE,
  "kJ/mol": KILOJOULES_PER_MOLE,
  "cm-1": (6.62607015e-34 * 29979245800) / 1.602176634e-19,
  K: 1.380649e-23 / 1.602176634e-19,
}))();
const OTHER_SPELLINGS = {
  å: "angstrom",
  a: "angstrom",
  ångström: "angstrom",
  "cm^-1": "cm-1",
  "1/cm": "cm-1",
  kelvin: "k",
};

/** A unit of length that `toLammpsTable` converts from. */
export type LengthUnit = "angstrom" | "bohr" | "nm" | "pm";
/** A unit of energy that `toLammpsTable` converts from. `"K"` is an energy over Boltzmann's constant. */
export type EnergyUnit = "eV" | "meV" | "hartree" | "rydberg" | "kcal/mol" | "kJ/mol" | "cm-1" | "K";

/** What a potential's distances and energies are multiplied by, and the LAMMPS style that they are then in, if known. */
export interface Conversion {
  length: number;
  energy: number;
  style: "metal" | "real" | undefined;
}

function sizeOf(caller: string, quantity: string, sizes: Readonly<Record<string, number>>, unit: unknown): number {
  const typed = String(unit).normalize().toLowerCase();
  const name = new Map(Object.entries(OTHER_SPELLINGS)).get(typed) ?? typed;
  const found = Object.entries(sizes).find(([known]) => known.toLowerCase() === name);
  if (found) return found[1];
  const fault =
    unit === undefined ? `the unit of ${quantity} is not given` : `there is no unit of ${quantity} ${show(unit)}`;
  throw rangeError("INVALID_OPTION", `${caller}: ${fault}. Choose from ${Object.keys(sizes).map(show).join(", ")}.`);
}

export function readConversion(
  caller: string,
  { from, units }: { from?: { length?: unknown; energy?: unknown }; units?: unknown },
): Conversion {
  const style = units === undefined ? undefined : checkChoice(caller, "units", units, ["metal", "real"] as const);
  if (from === undefined) return { length: 1, energy: 1, style };
  checkOptions(caller, from, ["length", "energy"]);
  return {
    length: sizeOf(caller, "length", LENGTHS, from.length),
    energy: sizeOf(caller, "energy", ENERGIES, from.energy) / (style === "real" ? ENERGIES["kcal/mol"] : 1),
    style: style ?? "metal",
  };
}
