import { readFileSync } from "node:fs";
import { fitPotential } from "@ogive/potentials";
import * as classes from "@ogive/potentials/potprox";
import { describe, expect, test } from "vitest";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { expectClose, readPoints, types, valuesOf } from "./curves.js";

const readJson = (name) => JSON.parse(readFileSync(referencePath(name), "utf8"));

describe.skipIf(!hasReferenceData)("published curves (needs the reference data)", () => {
  const curves = ["potprox-example", "he2", "ne2", "ar2", "beh", "h2", "h2-cation"];

  test.each(curves.flatMap((curve) => types.map((type) => [curve, type])))(
    "%s: %s is SciPy's optimum",
    (curve, type) => {
      const { asymptote, points: count, fits } = readJson("curves/optima.json")[curve];
      const { rss, ...parameters } = fits[type];
      const points = readPoints(referencePath(`curves/${curve}.csv`));
      const maxEnergy = asymptote - Math.min(...points.map(({ e }) => e));
      const fit = fitPotential(points, { type, asymptote, maxEnergy });
      expect(fit).toMatchObject({ converged: true, rowsUsed: count });
      expectClose(fit.rss, rss, 1e-8);
      const binding = points.map(({ r, e }) => ({ r, e: e - asymptote })).filter(({ e }) => e <= maxEnergy);
      expectClose(valuesOf(classes[type].from(binding)), Object.values(parameters), 1e-5);
    },
  );

  test("Buckingham.from crosses to the steep branch, where potprox stops in a local minimum below a = 6", () => {
    const cases = readJson("../originals/cases/potprox.json");
    const { args } = cases.find(({ name }) => name === "Buckingham from noisy, tight");
    // SciPy's least_squares gives a squared error of 8.16e-5 here, and 7.63e-3 at potprox's a = 5.04.
    expectClose(valuesOf(classes.Buckingham.from(...args)), [0.29993518, 3.39826106, 13.02665466], 1e-7);
  });
});
