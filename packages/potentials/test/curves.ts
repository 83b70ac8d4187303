import { readFileSync } from "node:fs";
import * as classes from "@ogive/potentials/potprox";
import { expect } from "vitest";

export const types = ["LennardJones", "Buckingham", "Morse", "Rydberg", "Varshni3"];

export function readPoints(path) {
  const lines = readFileSync(path, "utf8").trim().split("\n").slice(1);
  return lines.map((line) => line.split(",").map(Number)).map(([r, e]) => ({ r, e }));
}

export const hydrogenIon = readPoints(new URL("../../../datasets/hydrogen-ion.csv", import.meta.url));

export const readFixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"));

/** A potential of any form with a given depth and minimum. A width from 0 to 1 spans real molecules. */
export function makePotential(type, d0, r0, width) {
  const steepness = 2 + 6 * width;
  const shapes = {
    LennardJones: { epsilon: d0, sigma: r0 / 2 ** (1 / 6) },
    Buckingham: { a: width < 0.3 ? 1 + 15 * width : 6 + 12 * width },
    Morse: { a: steepness / r0 },
    Rydberg: { b: 1.4 * steepness },
    Varshni3: { b: steepness / 2.5 / r0 ** 2 },
  };
  return new classes[type]({ d0, r0, ...shapes[type] });
}

export const valuesOf = (potential) => Object.values(potential.toJSON()).slice(1);

export function expectClose(actual, expected, tolerance) {
  const [ours, theirs] = [[actual].flat(), [expected].flat()];
  expect(ours).toHaveLength(theirs.length);
  ours.forEach((value, i) =>
    expect(Math.abs(value / theirs[i] - 1), `${value} against ${theirs[i]}`).toBeLessThan(tolerance),
  );
}

export const failure = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });
