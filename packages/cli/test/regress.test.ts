import { readCsv } from "@ogive/csv";
import { fitLinear, loadModel } from "@ogive/learn";
import { expect, test } from "vitest";
import { dataset, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const line = writeFile("line.csv", "id,a,b,y\np,1,3,2.2\nq,2,5,3.9\nr,3,7,6.1\ns,4,9,8.3\nt,5,11,9.5\nu,6,13,\n");

test("prints a coefficient table, and notes what it set aside", () => {
  const { status, stdout, stderr } = ogive(["regress", line, "--target", "Y"]);
  expect(status).toBe(0);
  // Exact arithmetic, with t(0.975, 3) = 3.182.
  expect(stdout).toMatch(/^a +1\.9 +0\.1 +1\.582 +2\.218 +19\.00 +0\.0003 +\*\*\*$/m);
  expect(stdout).toMatch(/R² +0\.9918/);
  expect(stderr).toMatch(/identifiers: "id"[^]*earlier terms: "b"[^]*1 row with a gap/);
});

test("a target of 0 and 1 is fitted by logistic regression, unless told otherwise", () => {
  const input = `x,y\n${[0, 0, 1, 0, 1, 0, 1, 1].map((y, i) => `${i + 1},${y}\n`).join("")}`;
  const result = ogiveJson(["regress", "-", "-t", "y"], { input });
  // R's glm.
  expect(result).toMatchObject({
    model: "logistic",
    accuracy: 0.75,
    coefficients: { x: expect.closeTo(0.594084360199, 9) },
  });
  expect(ogiveJson(["regress", "-", "-t", "y", "--model", "linear"], { input }).model).toBe("linear");
});

test("separation is explained, and no standard errors are shown", () => {
  const { stdout, stderr } = ogive(["regress", dataset("penguins.csv"), "-t", "species", "--plot", "classes.svg"]);
  expect(stderr).toContain("--ridge 1");
  expect(stdout).toContain("Log-odds of Gentoo against Adelie");
  expect(stdout).not.toContain("std. error");
  expect(readFile("classes.svg")).toContain("actual and predicted class");
});

test("prints the library's summary, for the reference and errors that the flags choose", () => {
  const file = dataset("penguins.csv");
  const words = ["regress", file, "-t", "body_mass_g", "--feature", "species", "--reference", "Species=Gentoo"];
  const options = { target: "body_mass_g", features: ["species"], reference: { species: "Gentoo" } };
  const summary = (standardErrors) => `${fitLinear(readCsv(file).rows, { ...options, standardErrors }).summary()}\n`;
  expect(ogive([...words, "--robust"]).stdout).toBe(summary("robust"));
  expect(ogive([...words, "--cluster", "island"]).stdout).toBe(summary({ cluster: "island" }));
});

test("an exposure makes the fit Poisson's", () => {
  const input = "area,n,years\na,2,1\na,4,3\nb,9,2\nb,3,2\n";
  const words = ["regress", "-", "-t", "n", "--exposure", "years"];
  // The rates are 6 and 12 in 4 years.
  expect(ogiveJson(words, { input })).toMatchObject({
    model: "poisson",
    coefficients: { "area=b": expect.closeTo(Math.LN2, 9) },
  });
  expect(ogive([...words, "--plot", "counts.svg"], { input }).stdout).toContain("rate ratio");
  expect(readFile("counts.svg")).toContain("Poisson regression of n");
  expect(ogive(words, { input: `${input}b,-1,1\n` })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/line 6 is -1.*--model linear/),
  });
});

test("a rare label is named, and the other terms keep their errors", () => {
  const { stdout, stderr } = ogive(["regress", "-", "-t", "y"], { input: "kind,y\na,0\na,1\nb,0\nb,1\nb,1\nz,1\n" });
  expect(stderr).toContain('these terms diverge: "kind=z".');
  expect(stdout).toMatch(/^kind=b +0\.6931 +1\.871 /m);
});

test("saves a model that loadModel opens, and draws the fit with its residuals", () => {
  ogive(["regress", line, "-t", "y", "--feature", "a", "--save", "model.json", "--plot", "fit.svg"]);
  expect(loadModel(readFile("model.json")).predict({ a: 10 })).toBeCloseTo(19.3, 12);
  const picture = readFile("fit.svg");
  expect(picture).toMatch(/confidence band[^]*Residuals/);
  expect(picture.match(/<circle/g)).toHaveLength(1 + 2 * 5);
});

test("the user's text stays text", () => {
  const input = "<b>\x1b[31m,y\n1,2\n2,5\n3,5\n";
  const { stdout } = ogive(["regress", "-", "-t", "y", "--plot", "text.svg"], { input });
  expect(stdout).toContain("<b>\\u001b[31m");
  expect(readFile("text.svg")).toContain("&lt;b&gt;");
});

test.each([
  [[], 2, /--target/],
  [["-t", "z"], 2, /"z"/],
  [["-t", "y", "--level", "95"], 2, /--level must be/],
  [["-t", "y", "--reference", "a"], 2, /NAME=LEVEL/],
  [["-t", "y", "--reference", "a=1"], 2, /--reference names "a".*Name it in --category/],
  [["-t", "y", "--category", "a", "--reference", "a=9"], 2, /"9".*Choose from "1"/],
  [["-t", "y", "--robust", "--ridge", "1"], 2, /Leave out --ridge/],
  [["-t", "y", "--exposure", "a", "--model", "linear"], 2, /--exposure is for counts/],
  [["-t", "y", "--degree", "5"], 1, /need at least as many complete rows/],
  [["-t", "y", "--save", "same.svg", "--plot", "same.svg"], 2, /Two outputs/],
  [["-t", "y", "--save", line], 2, /line\.csv/],
])("%j exits with %d", (words, code, message) => {
  expect(ogive(["regress", line, ...words])).toMatchObject({
    status: code,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
