// The playground's tasks run here without a browser, beside the command itself.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { splitAdvice } from "../../../examples/playground/page/advice.js";
import { Job } from "../../../examples/playground/worker/job.js";
import { explainFailure, tasks } from "../../../examples/playground/worker/tasks.js";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { dataset, folder, ogive, readFile, writeFile } from "./harness.js";

const curves = referencePath("curves");

function jobFor(path, parts = [], settings = {}) {
  const file = new Blob([readFileSync(path)]);
  return new Job({ name: basename(path), file, flags: {}, types: [], ignore: [], ...settings }, (part) =>
    parts.push(part),
  );
}

const made = (name, text) => join(folder, writeFile(name, text));

/** What the command says with --json: its result or its error, and its notes. */
function command(...words) {
  const { status, stdout, stderr } = ogive([...words, "--json"]);
  const notes = [...stderr.matchAll(/^note: (.*)/gm)].map((match) => match[1]);
  return { notes, result: status === 0 && JSON.parse(stdout), error: /^error: ([^]*)\n/m.exec(stderr)?.[1] };
}

const onPage = (text) =>
  splitAdvice(text)
    .map((piece) => (typeof piece === "string" ? piece : `[${piece.label}]`))
    .join("");

async function expectSamePotential(path, flags = {}, words = []) {
  const { result, notes, error } = command("potential", path, ...words);
  const page = await tasks.fitPotentials(jobFor(path), flags).catch(explainFailure);
  for (const text of [...notes, error ?? ""]) expect(onPage(text)).not.toContain("--");
  if (error) return expect(page).toBe(error);
  expect([page.distance, page.energy, page.notes]).toEqual([result.distance, result.energy, notes]);
  const verdict = ({ type, converged, aicc }) => ({ type, converged, aicc });
  expect(page.fits.map(verdict)).toEqual(result.fits.map((fit) => verdict({ ...fit, type: fit.potential.type })));
}

describe.skipIf(!hasReferenceData)("the shared curves", () => {
  const names = hasReferenceData ? readdirSync(curves).filter((name) => name.endsWith(".csv")) : [];
  test.each(names)("%s gets the command's ranking and warnings", (name) => expectSamePotential(join(curves, name)));
});

test("total energies are judged alike, with and without their level", async () => {
  await expectSamePotential(dataset("hydrogen-ion.csv"));
  await expectSamePotential(dataset("hydrogen-ion.csv"), { asymptote: "fit" }, ["--asymptote", "fit"]);
});

test.each([
  ["cars.csv", "miles_per_gallon"],
  ["penguins.csv", "body_mass_g"],
  ["penguins.csv", "sex"],
])("a regression on %s for %s has the command's fields, terms and notes", async (name, target) => {
  const { result, notes } = command("regress", dataset(name), "--target", target);
  const page = await tasks.regress(jobFor(dataset(name)), { target });
  expect([page.kind, page.features, page.notes]).toEqual([result.model, result.features, notes]);
  expect(page.terms).toEqual(result.terms);
});

test("a target of 0 and 1 is logistic, and row numbers are left out", async () => {
  const lines = Array.from({ length: 40 }, (_, i) => `${i + 1},${(i * 7) % 13},${i % 3 === 0 ? 1 : 0}`);
  const path = made("flags.csv", ["id,x,y", ...lines].join("\n"));
  const page = await tasks.regress(jobFor(path), { target: "y" });
  expect([page.kind, page.features]).toEqual(["logistic", ["x"]]);
  expect(page.notes).toEqual(command("regress", path, "--target", "y").notes);
  expect(page.notes.map(onPage).join()).toMatch(/a tick would use them.*Choose \[Model: linear\]/);
});

test.each(["penguins.csv", "cars.csv"])("the clusters of %s are the command's, to the byte", async (name) => {
  const { notes } = command("kmeans", dataset(name), "-o", "labelled.csv");
  const page = await tasks.cluster(jobFor(dataset(name)), { k: "auto" });
  expect(page.notes).toEqual(notes);
  expect(await page.labelled.text()).toBe(readFile("labelled.csv"));
});

test.each(["penguins.csv", "cars.csv"])("%s is filled as the command fills it, to the byte", async (name) => {
  const { notes } = command("fill", dataset(name), "-o", "filled.csv");
  const parts = [];
  const job = jobFor(dataset(name), parts);
  const [reading, filling] = [await tasks.read(job), await tasks.fill(job, { hide: 0 })];
  const guesses = parts.flatMap((part) => part.guesses ?? []);
  const outcomes = parts
    .filter((part) => part.column)
    .map((_, j) => guesses.filter(({ column }) => column === j))
    .map((own) => ({ rows: own.map(({ row }) => row), values: own.map(({ value }) => value) }));
  expect([...reading.notes, ...filling.notes]).toEqual(notes);
  expect(await (await tasks.write(job, outcomes)).text()).toBe(readFile("filled.csv"));
});

test("the report is the command's, to the byte", async () => {
  const path = made("few.csv", readFileSync(dataset("penguins.csv"), "utf8").split("\n").slice(0, 60).join("\n"));
  expect(await (await tasks.report(jobFor(path))).text()).toBe(ogive(["report", path]).stdout);
});

test("a number whose range spans its column is unsure, and one that the row settles is not", async () => {
  const noise = (i) => Math.floor(((Math.sin(i * i) + 1) * 1e6) % 1000);
  const lines = Array.from({ length: 200 }, (_, i) => [i % 50, (i % 50) * 3 + (noise(i + 500) % 4), noise(i)]);
  lines[20][1] = lines[30][2] = "";
  const parts = [];
  await tasks.fill(jobFor(made("noise.csv", ["x,y,noise", ...lines].join("\n")), parts), { hide: 0 });
  const doubts = parts.flatMap((part) => part.guesses ?? []).map(({ doubt }) => doubt);
  expect(doubts).toEqual([undefined, expect.stringContaining("most of the column")]);
});

test("an edit must fit its column, in the file's spelling or the page's", async () => {
  const job = jobFor(
    made("edits.csv", "n;size;day;ok\n1;2,50;31.01.2024;true\n2;3,25;15.02.2024;false\n;;;\n4;1,75;16.02.2024;false\n"),
  );
  const edit = (column, text) => tasks.readCell(job, { row: 0, column, text }).catch(explainFailure);
  expect([await edit(1, "2,75"), await edit(1, "2.75"), await edit(3, "false")]).toEqual([2.75, 2.75, false]);
  for (const text of ["01.03.2024", "2024-03-01"]) expect(await edit(2, text)).toEqual(new Date("2024-03-01"));
  expect(await edit(0, "many")).toBe("“many” does not fit: n holds numbers, such as 1.");
  expect(await edit(0, "2.5")).toMatch(/more exact than the rest of n/);
  expect(await edit(2, "2024-02-30")).toMatch(/holds dates/);
  expect(await edit(3, "perhaps")).toMatch(/holds true or false/);
  expect(await edit(1, "NA")).toMatch(/read as a gap/);
});

test("advice names the page's controls, and leaves the user's own text alone", () => {
  expect(onPage('Line 3 has "--skip 2". Pass --skip 2 or --no-header.')).toBe(
    'Line 3 has "--skip 2". Choose [Lines to skip: 2] or [Header: 0].',
  );
  expect(splitAdvice(`--also-missing 'it'\\''s $=n/k' then`)[1]).toMatchObject({ column: "it's $", value: "n/k" });
  expect(onPage("Read it. --sheet chooses another")).toBe("Read it. “Sheet” chooses another");
});
