import { describe, expect, test } from "vitest";
import { dataset, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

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

test("writes a LAMMPS table over the fitted range, and a plot", () => {
  expect(ogive([...well, "--lammps", "ion.table", "--table-count", "12", "--plot", "ion.svg"]).status).toBe(0);
  expect(readFile("ion.table")).toMatch(/\nVARSHNI3\nN 12 R 1 12\n\n(\d+ \S+ \S+ \S+\n){12}$/);
  expect(readFile("ion.svg").match(/Varshni3 fits best|Data minus fit|LennardJones/g)).toHaveLength(4);
});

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
  [[...well, "--lammps", "x.table", "--table-end", "0.5"], "", 2, "--table-end must be"],
])("bad input is explained (%#)", (words, input, code, message) => {
  const { status, stdout, stderr } = ogive(words, { input });
  expect({ status, stdout, stderr }).toEqual({ status: code, stdout: "", stderr: expect.stringContaining(message) });
});

test("never writes the table over its input", () => {
  const text = write((r, e) => `${r} ${e}`);
  expect(ogive(["potential", writeFile("scan.dat", text), "--lammps", "scan.dat"]).status).toBe(2);
  expect(readFile("scan.dat")).toBe(text);
});
