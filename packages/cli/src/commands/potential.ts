import { type Command, InvalidArgumentError, Option } from "commander";
import { finiteNumber, oneOf, orWord, positiveNumber, wholeNumber } from "../frame/parsers.js";
import { defineCommand } from "./define.js";

const TYPES = ["LennardJones", "Buckingham", "Morse", "Rydberg", "Varshni3"];

type Bound = [name: string, limits: [number | null, number | null]];

/** Gathers NAME=VALUE, or with `isRange` NAME=LOW:HIGH, of which either end may be left out. */
function bound(isRange: boolean): (text: string, earlier?: Bound[]) => Bound[] {
  return (text, earlier = []) => {
    const [, name, low, high = low] = (isRange ? /^(\w+)=([^:]*):([^:]*)$/ : /^(\w+)=(.+)$/).exec(text) ?? [];
    if (!name)
      throw new InvalidArgumentError(
        `It must be ${isRange ? "NAME=LOW:HIGH, as in r0=3:4 or a=1:" : "NAME=VALUE, as in r0=3.76"}`,
      );
    const limit = (end: string): number | null => (end === "" ? null : finiteNumber()(end));
    return [...earlier, [name.toLowerCase(), [limit(low), limit(high)]]];
  };
}

export function potentialCommand(): Command {
  return defineCommand({
    name: "potential",
    summary: "fit pair potentials to an energy curve",
    description:
      "Fit five forms of pair potential to distances and energies by least squares, and rank them. Any units will " +
      "do, and no starting guess is needed. FILE may also be columns separated by spaces, with # comments and " +
      "Fortran's 1.0D-3.",
    options: [
      new Option("--type <NAME>", `fit one form only: ${TYPES.join(", ")}`).argParser(oneOf(TYPES)),
      new Option("--asymptote <E>", 'for total energies: that of the separated pair, or "fit"').argParser(
        orWord("fit", finiteNumber()),
      ),
      new Option("--max-energy <E>", "leave out points more than this above the asymptote").argParser(finiteNumber()),
      new Option("--distance <NAME>", "the column of distances, by name or position"),
      new Option("--energy <NAME>", "the column of energies, by name or position"),
      new Option("--weights <NAME>", "a column that weights each squared error"),
      new Option("--fix <NAME=VALUE>", "hold a parameter at this value; repeatable").argParser(bound(false)),
      new Option("--bound <NAME=LOW:HIGH>", "keep a parameter in this range; repeatable").argParser(bound(true)),
      new Option("--lammps <FILE>", "write the best fit as a table for LAMMPS"),
      new Option("--table-start <R>", "the table's first distance; by default high on the wall").argParser(
        positiveNumber(),
      ),
      new Option("--table-end <R>", "the table's last distance; by default the longest fitted").argParser(
        positiveNumber(),
      ),
      new Option("--table-count <N>", "the table's rows; by default 1000").argParser(wholeNumber(2, 1_000_000)),
      new Option("--length-unit <UNIT>", "the file's distances, for the table to convert: angstrom, bohr, nm or pm"),
      new Option("--energy-unit <UNIT>", "its energies: eV, meV, hartree, rydberg, kcal/mol, kJ/mol, cm-1 or K"),
      new Option("--units <STYLE>", "the table's units: metal, the default when converting, or real").argParser(
        oneOf(["metal", "real"]),
      ),
      new Option("--shift", "shift the table's energies to end at zero"),
    ],
    flagNames: { start: "--table-start", end: "--table-end", count: "--table-count" },
    plot: "the fitted curves and their residuals",
    examples: [
      ["Rank the five forms on binding energies", "ogive potential argon.dat"],
      ["Fit total energies, less the top of the wall", "ogive potential h2.csv --asymptote -1 --max-energy 0.2"],
      ["Write a Morse table for a simulation", "ogive potential argon.dat --type morse --lammps argon.table"],
      [
        "Convert the table from atomic units",
        "ogive potential scan.dat --lammps pair.table --length-unit bohr --energy-unit hartree",
      ],
    ],
    load: () => import("../actions/potential.js"),
  });
}
