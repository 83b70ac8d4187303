// Calls that a user would expect to work give the same result as the plainest way to write them.
import * as ogive from "ogive";
import { describe, expect, test } from "vitest";

const rows = Array.from({ length: 30 }, (_, i) => ({
  x: i,
  z: Math.sin(7 * i),
  y: 2 * i + Math.sin(i * i),
  kind: i + 9 * Math.sin(5 * i) > 15,
}));
const well = [...new ogive.Morse({ d0: 2, r0: 1.5, a: 1.8 }).points({ start: 1, end: 6 })];
const line = { target: "y", model: ({ x }, { a }) => a * x, start: { a: 1 } };

const saved = (model) => JSON.stringify(model);
const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

test.each([
  ["fitLinear", rows, { target: "y" }],
  ["fitLogistic", rows, { target: "kind" }],
  ["fitSvm", rows, { target: "kind" }],
  ["fitNaiveBayes", rows, { target: "kind" }],
  ["fitPca", rows, {}],
  ["fitHierarchy", rows, {}],
  ["fitCurve", rows, line],
  ["fitPotential", well, { type: "Morse" }],
  ["comparePotentials", well, {}],
])("%s takes a seed, which changes nothing", (name, data, options) => {
  expect(saved(ogive[name](data, { ...options, seed: 7 }))).toBe(saved(ogive[name](data, options)));
});

test("an option that has no part in a fit is harmless", () => {
  const flat = { target: "kind", kernel: "linear" };
  expect(saved(ogive.fitSvm(rows, { ...flat, gamma: 3 }))).toBe(saved(ogive.fitSvm(rows, flat)));
  const centers = rows.slice(0, 3);
  expect(saved(ogive.fitKMeans(rows, { centers, restarts: 5 }))).toBe(saved(ogive.fitKMeans(rows, { centers })));
});

describe.each([
  ["fitKMeans", (data, options) => ogive.fitKMeans(data, { k: 3, ...options })],
  ["fitPca", ogive.fitPca],
  ["fitHierarchy", ogive.fitHierarchy],
  ["Gower's distance", (data, options) => ogive.fitHierarchy(data, { distance: "gower", ...options })],
  [
    "silhouette",
    (data, options) =>
      ogive.silhouette(
        data,
        rows.map((row) => row.kind),
        options,
      ),
  ],
])("ignore, in %s", (_, fit) => {
  test("leaves a field out", () => {
    const numbered = rows.map((row, i) => ({ ...row, id: (i * 17) % 30 }));
    expect(saved(fit(numbered, { ignore: ["id"] }))).toBe(saved(fit(rows, {})));
  });

  test("must name a field that exists and is not used", () => {
    expect(() => fit(rows, { ignore: ["kynd"] })).toThrow(failure("UNKNOWN_FIELD", 'Did you mean "kind"'));
    expect(() => fit(rows, { features: ["x"], ignore: ["x"] })).toThrow(failure("INVALID_OPTION", "both used"));
    expect(() =>
      fit(
        rows.map(({ x }) => [x]),
        { ignore: ["x"] },
      ),
    ).toThrow(failure("INVALID_OPTION", "ignore names"));
  });
});

test("starting centres may be arrays in the order of features", () => {
  const from = (centers) => saved(ogive.fitKMeans(rows, { features: ["z", "x"], centers, maxIterations: 1 }));
  expect(
    from([
      [1, 0],
      [0, 25],
    ]),
  ).toBe(
    from([
      { x: 0, z: 1 },
      { x: 25, z: 0 },
    ]),
  );
});

test("a PCA transforms and restores any iterable", () => {
  const model = ogive.fitPca(rows);
  const scores = rows.map((row) => model.transform(row));
  expect(model.transform(new Set(rows))).toEqual(scores);
  expect(model.transform([])).toEqual([]);
  expect(model.inverse(Float64Array.from(scores[3]))).toEqual(model.inverse(scores)[3]);
});

test("crossValidate passes features on to the fit", () => {
  const options = { target: "y", features: ["z"] };
  const byHand = ogive.crossValidate(rows, (seen) => ogive.fitLinear(seen, options), { target: "y" });
  expect(ogive.crossValidate(rows, ogive.fitLinear, options)).toEqual(byHand);
});

test("fitCurve reads a bigint target, as the other fits do, and its JSON shares nothing with it", () => {
  const fit = ogive.fitCurve(
    [1, 2].map((x) => ({ x, y: BigInt(3 * x) })),
    line,
  );
  fit.toJSON().parameters.a = 0;
  expect(fit.parameters.a).toBeCloseTo(3, 9);
});

test("points may be pairs or objects", () => {
  const pairs = rows.map(({ x, y }) => [x, y]);
  expect(saved(ogive.fitLine([...rows, { x: 1 }]))).toBe(saved(ogive.fitLine(pairs)));
  expect(ogive.rSquared(rows, (x) => 2 * x)).toBe(ogive.rSquared(pairs, (x) => 2 * x));
  expect(() => ogive.fitLine([{ a: 1, b: 2 }])).toThrow(failure("INVALID_ARGUMENT", "[x, y] or { x, y }"));
  expect(saved(ogive.comparePotentials(well.map(({ r, e }) => [r, e])))).toBe(saved(ogive.comparePotentials(well)));
});

test("fitLine refuses objects that all lack x or y, which would otherwise pass for gaps", () => {
  const data = [1, 2, 3].map((x) => ({ x, value: 2 * x }));
  expect(() => ogive.fitLine(data)).toThrow(failure("UNKNOWN_FIELD", '"y"'));
});

test("a potential's type may be in any case", () => {
  expect(ogive.fitPotential(well, { type: "lennardjones" }).type).toBe("LennardJones");
});

test("options may follow the expected shares of a goodness-of-fit test", () => {
  // R: pchisq(2, 1, lower.tail = FALSE), for a statistic of 25/25 + 0 + 25/25.
  const { df, pValue } = ogive.chiSquaredGoodnessOfFit([30, 50, 20], [1, 2, 1], { estimatedParameters: 1 });
  expect([df, pValue]).toEqual([1, expect.closeTo(0.157299207050285, 12)]);
});

test("the rank tests take R's paired option where it agrees with them", () => {
  const [x, y] = [
    [1, 2, 3],
    [2.5, 4, 7],
  ];
  expect(ogive.wilcoxonTest(x, y, { paired: true })).toEqual(ogive.wilcoxonTest(x, y));
  expect(ogive.mannWhitneyTest(x, y, { paired: false })).toEqual(ogive.mannWhitneyTest(x, y));
  expect(() => ogive.wilcoxonTest(x, y, { paired: false })).toThrow(failure("INVALID_OPTION", "mannWhitneyTest"));
  expect(() => ogive.mannWhitneyTest(x, y, { paired: true })).toThrow(failure("INVALID_OPTION", "wilcoxonTest"));
});
