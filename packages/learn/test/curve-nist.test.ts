import { fitCurve } from "@ogive/learn";
import { describe, expect, test } from "vitest";
import { correctDigits, models, readRuns } from "../../../bench/lib/nist-nonlinear.mjs";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";

describe.skipIf(!hasReferenceData)("NIST's nonlinear problems (needs the reference data)", () => {
  test.each(Object.keys(models))("%s has six certified digits from both starts, at the defaults", (name) => {
    for (const { rows, options, certified } of readRuns(referencePath("nist/nonlinear"), name)) {
      const fit = fitCurve(rows, options);
      expect(fit).toMatchObject({ converged: true, undetermined: [], degreesOfFreedom: certified.df });
      expect(correctDigits(Object.values(fit.parameters), certified.parameters)).toBeGreaterThan(6);
      // Lanczos1's residuals are near 1e-13, so storing y as doubles changes them in the third digit.
      const digits = name === "Lanczos1" ? 2 : 6;
      expect(correctDigits(Object.values(fit.standardErrors), certified.standardDeviations)).toBeGreaterThan(digits);
      expect(correctDigits([fit.rss], [certified.rss])).toBeGreaterThan(digits);
    }
  });
});
