import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Buckingham, LennardJones, Morse, toLammpsTable } from "@ogive/potentials";
import { describe, expect, test } from "vitest";
import { expectClose, failure, makePotential, types } from "./curves.js";

const hasLammps = spawnSync("lmp", ["-help"]).status === 0;
const distances = [2.61, 3.07, 3.9, 5.55];

/** LAMMPS's energy of a pair, and the force on the outer atom, at each distance. */
function simulate(table, pairCommands) {
  const folder = mkdtempSync(join(tmpdir(), "ogive-"));
  const setup = ["units metal", "atom_modify map yes", "region box block -20 20 -20 20 -20 20", "create_box 1 box"];
  setup.push("mass 1 1", "create_atoms 1 single 0 0 0", "create_atoms 1 single 3 0 0", ...pairCommands);
  const runs = distances.flatMap((r) => [`set atom 2 x ${r}`, "run 0", 'print "RESULT $(pe:%.15e) $(fx[2]:%.15e)"']);
  try {
    writeFileSync(join(folder, "pair.table"), table);
    writeFileSync(join(folder, "in"), `${[...setup, ...runs].join("\n")}\n`);
    const { stdout, status } = spawnSync("lmp", ["-in", "in", "-log", "none"], { cwd: folder, encoding: "utf8" });
    expect(status, stdout).toBe(0);
    return [...stdout.matchAll(/^RESULT (\S+) (\S+)/gm)].flatMap(([, e, f]) => [+e, +f]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function simulateTable(potential) {
  const table = toLammpsTable(potential, { start: 2, end: 8, count: 2000, keyword: "PAIR" });
  return simulate(table, ["pair_style table spline 2000", "pair_coeff 1 1 pair.table PAIR"]);
}

describe.skipIf(!hasLammps)("in LAMMPS (needs lmp)", () => {
  test.each(types)("a table of %s gives its energies and forces", (type) => {
    const potential = makePotential(type, 0.3, 3.4, 0.5);
    expectClose(
      simulateTable(potential),
      distances.flatMap((r) => [potential.at(r), potential.force(r)]),
      1e-7,
    );
  });

  test("a converted table is right in LAMMPS's units, and its tag lets LAMMPS convert between them", () => {
    // The same Morse potential in bohr and hartree, by CODATA 2018.
    const [bohr, hartree] = [0.529177210903, 27.211386245988];
    const atomic = new Morse({ d0: 0.3 / hartree, r0: 3.4 / bohr, a: 1.5 * bohr });
    const expected = simulate("", ["pair_style morse 8", "pair_coeff 1 1 0.3 1.5 3.4"]);
    for (const units of ["metal", "real"]) {
      const table = toLammpsTable(atomic, { from: { length: "bohr", energy: "hartree" }, units, end: 8, count: 4000 });
      expectClose(simulate(table, ["pair_style table spline 4000", "pair_coeff 1 1 pair.table MORSE"]), expected, 1e-6);
    }
  });

  test.each([
    [new Morse({ d0: 0.3, r0: 3.4, a: 1.5 }), ["pair_style morse 8", "pair_coeff 1 1 0.3 1.5 3.4"]],
    [new LennardJones({ epsilon: 0.3, sigma: 3 }), ["pair_style lj/cut 8", "pair_coeff 1 1 0.3 3"]],
  ])("a table of %o agrees with LAMMPS's own formula", (potential, commands) => {
    expectClose(simulateTable(potential), simulate("", commands), 1e-7);
  });
});

test("the table has a keyword, a parameter line, a blank line and numbered rows", () => {
  const lines = toLammpsTable(new LennardJones(), { start: 1, end: 2, count: 3 }).split("\n");
  expect(lines.slice(2, 6)).toEqual(["", "LENNARDJONES", "N 3 R 1 2", ""]);
  // 4·(2⁻¹² - 2⁻⁶) and 24·(2·2⁻¹³ - 2⁻⁷) are exact in binary.
  expect([lines[6], lines[8]].map((line) => line.split(" ").map(Number))).toEqual([
    [1, 1, 0, 24],
    [3, 2, -0.0615234375, -0.181640625],
  ]);
  expect(lines.slice(9)).toEqual([""]);
});

const rowsOf = (table) =>
  table
    .trim()
    .split("\n")
    .slice(6)
    .map((line) => line.split(" ").slice(1).map(Number));

describe("by default the table starts", () => {
  test("at half of r0 where the wall is high there", () => {
    expect(rowsOf(toLammpsTable(new LennardJones()))[0][0]).toBeCloseTo(2 ** (1 / 6) / 2, 14);
  });

  test.each([1, 3, 6])("further in on a softer wall, of Morse with a = %d", (a) => {
    const [[r, energy]] = rowsOf(toLammpsTable(new Morse({ a })));
    expect(energy >= 1000 || r <= 0.01).toBe(true);
    expect(energy).toBeLessThan(1200);
  });

  test.each([6.5, 8, 12, 14])("just outside the turnover of Buckingham with a = %d", (a) => {
    const potential = new Buckingham({ a });
    const [[r, , force]] = rowsOf(toLammpsTable(potential));
    expect(force).toBeGreaterThan(0);
    expect(potential.at(r) >= 1000 || potential.force(r - 0.007) < 0).toBe(true);
  });
});

test.each([
  // NIST's conversion factors, to ten digits.
  ["bohr", "hartree", "metal", 0.5291772109, 27.21138625],
  ["Bohr", "Hartree", "real", 0.5291772109, 627.5094741],
  ["nm", "kJ/mol", "real", 10, 1 / 4.184],
  ["pm", "cm-1", undefined, 0.01, 1.239841984e-4],
  ["Å", "K", "metal", 1, 8.617333262e-5],
  ["angstrom", "rydberg", "metal", 1, 13.60569312],
])("%s and %s are converted to %s", (length, energy, units, metres, joules) => {
  const table = toLammpsTable(new LennardJones(), {
    from: { length, energy },
    units,
    start: metres,
    end: 2 * metres,
    count: 2,
  });
  expectClose(rowsOf(table)[1], [2 * metres, -0.0615234375 * joules, (-0.181640625 * joules) / metres], 2e-9);
  expect(table).toMatch(`# UNITS: ${units ?? "metal"} `);
});

test("shift ends the energies at zero, and leaves the forces", () => {
  const rows = rowsOf(toLammpsTable(new LennardJones(), { start: 1, end: 2, count: 2, shift: true }));
  expect(rows).toEqual([
    [1, 0.0615234375, 24],
    [2, 0, -0.181640625],
  ]);
});

test("any object with at and force will do, and needs a range only if it has no well", () => {
  const morse = new Morse({ r0: 3, a: 2 });
  const own = rowsOf(toLammpsTable({ at: (r) => morse.at(r), force: (r) => morse.force(r) }));
  expect([own[0][1] >= 990, own.at(-1)[0]]).toEqual([true, expect.closeTo(9, 0)]);
  const repulsion = { at: (r) => 1 / r, force: (r) => 1 / r ** 2 };
  expect(toLammpsTable(repulsion, { start: 1, end: 2 })).toContain("\nPAIR\nN 1000 R 1 2\n");
  expect(() => toLammpsTable(repulsion)).toThrow(failure("NO_WELL", "Give start and end"));
});

test.each([
  [{ from: { length: "furlong", energy: "eV" } }, "INVALID_OPTION", '"furlong". Choose from "angstrom"'],
  [{ from: { length: "bohr" } }, "INVALID_OPTION", "unit of energy is not given"],
  [{ units: "si" }, "INVALID_OPTION", '"metal", "real"'],
  [{ start: 0 }, "INVALID_OPTION", "start"],
  [{ start: 2, end: 1 }, "INVALID_OPTION", "end"],
  [{ count: 1 }, "INVALID_OPTION", "count"],
  [{ count: 1e9 }, "INVALID_OPTION", "count"],
  [{ keyword: "two\nlines" }, "INVALID_OPTION", "keyword"],
  [{ start: 1e-40 }, "NOT_FINITE", "larger start"],
])("%o is refused", (options, code, words) => {
  expect(() => toLammpsTable(new LennardJones(), options)).toThrow(failure(code, words));
});

test("plain data in place of a potential is refused", () => {
  expect(() => toLammpsTable(new Morse().toJSON())).toThrow(failure("INVALID_ARGUMENT", "expected a potential"));
});
