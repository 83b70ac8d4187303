import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LennardJones, Morse, toLammpsTable } from "@ogive/potentials";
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

test.each([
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
