import { describe, expect, test } from "vitest";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { nistDigits } from "./accuracy.js";

describe.skipIf(!hasReferenceData)("NIST Statistical Reference Datasets", () => {
  test("means, deviations and F have every digit that doubles allow", () => {
    const scores = nistDigits(referencePath("nist"));
    expect(scores).toHaveLength(9 * 3 + 11);
    expect(scores.filter(({ digits, target }) => !(digits >= target))).toEqual([]);
  });
});
