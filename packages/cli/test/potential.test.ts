import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { dataset, folder, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const ion = ["potential", dataset("hydrogen-ion.csv")];
const well = [...ion, "--asymptote", "-0.5", "--max-energy", "0.1"];
// A Morse curve with d0 = 0.02, r0 = 3 and a = 1.5.
const pairs = [2.5, 2.8, 3.1, 3.5, 4, 5].map((r) => [r, 0.02 * (1 - Math.exp(1.5 * (3 - r))) ** 2 - 0.02]);
const write = (format) => pairs.map(([r, e], i) => format(r, e, i)).join("\n");
const fortran = (value) => value.toExponential(12).replace("e", "D");

test("ranks the five forms, and details the best", () => {
  const { status, stdout, stderr } = ogive(well);
  expect(status).toBe(0);
  // SciPy's fit has d0 0.101434 ± 0.0007.
  expect(stdout).toMatch(
    /28 points[^]*Varshni3[^]*Morse[^]*Rydberg[^]*Buckingham[^]*LennardJones[^]*d0 +0\.101434 +0\.0007 /,
  );
  expect(stderr).toBe("note: Left out 2 points above --max-energy.\n");
});

describe("reads", () => {
  test.each([
    [
      "spaces, comments and Fortran",
      `# scan\r\n${write((r, e) => `  ${fortran(r)} \t ${fortran(e)} # ok\r\n#`)}\n`,
      [],
    ],
    ["spaces under names with units", `r (bohr) E (hartree)\n${write((r, e) => `${r} ${e}`)}`, []],
    ["UTF-16", Buffer.from(`\ufeff${write((r, e) => `${r}  ${e}`)}`, "utf16le"), []],
    [
      "CSV with comments, in any column order",
      `# scan\nstep,Energy,R\n${write((r, e, i) => `${i},${fortran(e)},${r}`)}`,
      [],
    ],
    ["semicolons and decimal commas", write((r, e) => `${r}; ${e}`.replaceAll(".", ",")), []],
    ["columns chosen by position", write((r, e, i) => `${i} ${r} ${e}`), ["--distance", "2", "--energy", "3"]],
    ["weights", `r,e,w\n3.3,9,0\n${write((r, e) => `${r},${e},2`)}`, ["--weights", "w"]],
    ["JSON Lines", write((r, e) => JSON.stringify({ r, e })), []],
  ])("%s", (_, input, flags) => {
    const [fit] = ogiveJson(["potential", "-", "--type", "morse", ...flags], { input }).fits;
    const [d0, r0, a] = [0.02, 3, 1.5].map((value) => expect.closeTo(value, 8));
    expect(fit).toMatchObject({ type: "potential", rowsUsed: 6, potential: { type: "Morse", d0, r0, a } });
  });
});

test("writes a LAMMPS table from high on the wall to the last point, and a plot", () => {
  expect(ogive([...well, "--lammps", "ion.table", "--table-count", "12", "--plot", "ion.svg"]).status).toBe(0);
  expect(readFile("ion.table")).toMatch(/\nVARSHNI3\nN 12 R 0\.0\d+ 12\n\n(\d+ \S+ \S+ \S+\n){12}$/);
  expect(readFile("ion.svg").match(/Varshni3 fits best|Data minus fit|LennardJones/g)).toHaveLength(4);
});

test("converts and shifts the table, and holds parameters as told", () => {
  const units = ["--length-unit", "bohr", "--energy-unit", "hartree", "--shift"];
  const { stderr } = ogive([
    ...well,
    "--type",
    "morse",
    "--fix",
    "r0=2",
    "--bound",
    "d0=:0.1",
    "--lammps",
    "ion.table",
    ...units,
  ]);
  expect(stderr).toMatch(/d0 ended on its bound[^]*Morse rises no higher[^]*"units metal"/);
  expect(stderr).not.toContain("r0");
  // 12 bohr is 6.350 Å.
  expect(readFile("ion.table")).toMatch(
    /^# UNITS: metal Morse potential: d0 = 0\.1, r0 = 2,[^]*\n1000 6\.350\d+e\+0 0\.0+e\+0 \S+\n$/,
  );
});

const hasLammps = spawnSync("lmp", ["-help"]).status === 0;

test.skipIf(!hasLammps || !hasReferenceData).each([[[]], [["--type", "buckingham"]]])(
  "liquid argon runs at 90 K on the default table of %j, and keeps its energy (needs lmp and the reference data)",
  (flags) => {
    const units = ["--length-unit", "angstrom", "--energy-unit", "kcal/mol", "--units", "real", "--shift"];
    const { stderr } = ogive([
      "potential",
      referencePath("curves/ar2.csv"),
      "--max-energy",
      "0.28",
      "--lammps",
      "argon.table",
      ...units,
      ...flags,
    ]);
    const script = `units real
      lattice fcc 5.78
      region box block 0 4 0 4 0 4
      create_box 1 box
      create_atoms 1 box
      mass 1 39.948
      pair_style table spline 1000
      pair_coeff 1 1 argon.table ${/keyword (\w+)/.exec(stderr)[1]}
      velocity all create 90 1
      timestep 10
      fix heat all nvt temp 90 90 500
      run 500
      unfix heat
      fix free all nve
      print "RESULT $(temp) $(etotal)"
      run 500
      print "RESULT $(temp) $(etotal)"\n`;
    const { status, stdout } = spawnSync("lmp", ["-in", writeFile("argon.in", script), "-log", "none"], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(status, stdout).toBe(0);
    const [before, after] = [...stdout.matchAll(/^RESULT (\S+) (\S+)/gm)].map(([, heat, energy]) => ({
      heat: +heat,
      energy: +energy,
    }));
    expect(Math.abs(after.heat - 90)).toBeLessThan(20);
    expect(Math.abs(after.energy / before.energy - 1)).toBeLessThan(1e-3);
  },
);

test("suggests a cut when the wall rules the fit", () => {
  expect(ogive([...ion, "--asymptote", "-0.5"]).stderr).toContain("try --max-energy 0.1.");
});

test.each([
  [ion, "", 1, "Set --asymptote to"],
  [["potential", "-"], "# nothing\n", 1, "error:"],
  [["potential", "-"], "1 3\n2 2\n3 1\n", 1, "no well"],
  [["potential", "-"], "1 3\n2 -2\n", 1, "3 or more"],
  [["potential", "-"], "# scan\n0 3\n2 -2\n3 -1\n", 1, "Line 2 has 0"],
  [["potential", "-"], "1 3\n2 -2\n3 ******\n4 -1\n5 0\n", 1, "******"],
  [["potential", "-"], "1 3\n2 -2\n3\n4 -1\n", 1, "Line 3 should have 2 numbers"],
  [["potential", "-"], "1 1 3\n2 2 -2\n3 3 -1\n", 2, "--distance and --energy"],
  [["potential", "-"], "r,e\n1,\n2,\n3,\n", 1, 'Column "e" is empty'],
  [[...well, "--type", "mie"], "", 2, "Choose from"],
  [[...well, "--table-end", "9"], "", 2, "--lammps"],
  [[...well, "--lammps", "x.table", "--table-end", "0.01"], "", 2, "--table-end must be"],
  [[...well, "--lammps", "x.table", "--length-unit", "bohr"], "", 2, "--energy-unit"],
  [[...well, "--lammps", "x.table", "--length-unit", "bohr", "--energy-unit", "erg"], "", 2, '"erg". Choose from'],
  [[...well, "--fix", "depth=1"], "", 2, 'no parameter "depth"'],
  [[...well, "--bound", "r0=2"], "", 2, "NAME=LOW:HIGH"],
  [[...well, "--bound", "r0=1:3", "--fix", "r0=2"], "", 2, "twice"],
])("bad input is explained (%#)", (words, input, code, message) => {
  const { status, stdout, stderr } = ogive(words, { input });
  expect({ status, stdout, stderr }).toEqual({ status: code, stdout: "", stderr: expect.stringContaining(message) });
});

test("never writes the table over its input", () => {
  const text = write((r, e) => `${r} ${e}`);
  expect(ogive(["potential", writeFile("scan.dat", text), "--lammps", "scan.dat"]).status).toBe(2);
  expect(readFile("scan.dat")).toBe(text);
});
