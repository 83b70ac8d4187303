import { readFileSync } from "node:fs";
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";
import Papa from "papaparse";

export function readRows(path) {
  return Papa.parse(readFileSync(path, "utf8"), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

export const dataset = (name) => readRows(new URL(`../../../datasets/${name}.csv`, import.meta.url));

/** Seeded rows. `make` gets draws from the uniform and the standard normal distribution, and the row's number. */
export function makeRows(count, make, seed = 1) {
  const uniform = createRandom(seed);
  const normal = () => randomNormal(uniform);
  return Array.from({ length: count }, (_, i) => make({ uniform, normal, i }));
}

export const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

export function rSquared(truths, guesses) {
  const center = mean(truths);
  return (
    1 - mean(truths.map((truth, i) => (truth - guesses[i]) ** 2)) / mean(truths.map((truth) => (truth - center) ** 2))
  );
}

/** Matches a thrown error by its code and by parts of its message. */
export function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}
