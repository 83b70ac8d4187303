// The drop-in against simple-statistics 8.0 itself, on seeded inputs. Corrected results name their own source.
import fc from "fast-check";
import * as ours from "ogive/simple-statistics/v8";
import * as theirs from "simple-statistics";
import { expect, test } from "vitest";
import { createRandom } from "../../kernel/src/random/index.js";

const whole = (min, max) => fc.integer({ min, max });
const uniform = (seed, length) => Array.from({ length }, createRandom(seed));
/** Lists of one length: small whole numbers, which tie, or numbers that do not. */
const listOf = (length) =>
  fc.oneof(
    fc.array(whole(-3, 9), { minLength: length, maxLength: length }),
    fc.nat().map((seed) => uniform(seed, length).map((u) => 100 * u - 2)),
  );
const length = fc.oneof(whole(0, 5), whole(6, 40), fc.constant(700));
const list = length.chain(listOf);
const sorted = list.map((x) => x.toSorted((a, b) => a - b));
const untied = (min, max) => fc.tuple(fc.nat(), whole(min, max)).map(([seed, n]) => uniform(seed, n));
const twoLists = fc.oneof(
  { arbitrary: length.chain((n) => fc.tuple(listOf(n), listOf(n))), weight: 9 },
  fc.tuple(list, list),
);
const weighted = twoLists.map(([x, w]) => [x, w.map((weight) => (weight < -2 ? weight : Math.abs(weight)))]);
const zip = ([x, y]) => x.map((at, i) => [at, y[i] ?? 1]);
const number = fc.oneof(
  whole(-4, 12),
  whole(-600, 600).map((n) => n / 97),
);
const share = fc.oneof(
  fc.constantFrom(0, 1, 0.5, 0.25, -0.1, 1.1),
  whole(1, 96).map((n) => n / 97),
);
const shares = fc.oneof(share, fc.array(whole(0, 97).map((n) => n / 97)));
const items = fc.array(fc.constantFrom("a", "b", 1, 2, null), { maxLength: 5 });
const points = (min) => untied(min, 60).map((x) => x.map((u) => [u, (u * 1e4) % 1]));
const labelled = points(3).map((all) => [all, all.map((_, i) => i % 3)]);
const SOURCE = fc.constant("a seeded source");
const of = (...parts) => fc.tuple(...parts);

/** Names, their arguments, and the tolerance where the original's own error is over 1e-9. */
const CALLS = [
  ["sum sumSimple mean average meanSimple averageSimple geometricMean logAverage harmonicMean", of(list)],
  ["geometricMean logAverage harmonicMean product", of(untied(1, 30))],
  ["rootMeanSquare rms scaledRootMeanSquare variance standardDeviation sampleVariance", of(list)],
  ["sampleStandardDeviation coefficientOfVariation sampleKurtosis min max extent median mode modeFast", of(list)],
  ["interquartileRange iqr medianAbsoluteDeviation mad numericSort", of(list)],
  ["minSorted maxSorted extentSorted medianSorted modeSorted uniqueCountSorted", of(sorted)],
  ["modeFast permutationsHeap", of(items)],
  ["sampleSkewness", of(list, fc.boolean())],
  ["sumNthPowerDeviations", of(list, whole(2, 4))],
  ["quantile", of(list, shares)],
  ["quantileSorted", of(sorted, share)],
  ["quantileRank", of(list, number)],
  ["quantileRankSorted", of(sorted, number)],
  ["sampleCovariance sampleCorrelation sampleRankCorrelation", twoLists],
  ["wilcoxonRankSum", of(list, list)],
  ["tTestTwoSample", of(list, list, fc.option(number, { nil: undefined }))],
  ["linearRegression", of(twoLists.map(zip))],
  [
    "rSquared",
    of(
      twoLists.map(zip),
      fc.constant((x) => 2 * x - 1),
    ),
  ],
  ["weightedMean weightedVariance weightedStandardDeviation", weighted],
  ["weightedQuantile", of(weighted, shares).map(([lists, p]) => [...lists, p])],
  ["weightedLinearRegression", untied(0, 30).map((x) => [x.map((u) => [u, u * u]), x.map((u) => (u * 1e3) % 1)])],
  ["ckmeans ckmeansBreaks jenks", of(untied(0, 60), whole(1, 6))],
  ["equalIntervalBreaks", of(list, fc.oneof(whole(0, 6), fc.constant(2.5)))],
  ["chunk", of(items, fc.constantFrom(0, 1, 2, 2.5, 9))],
  ["combinations combinationsReplacement", of(items, whole(0, 6))],
  ["addToMean subtractFromMean zScore", of(number, number, number)],
  ["combineMeans", of(number, whole(1, 9), number, whole(0, 9))],
  ["combineVariances", of(share, number, whole(1, 9), share, number, whole(0, 9))],
  ["relativeError approxEqual", of(whole(-1, 1), fc.constantFrom(0, 1, 1.00005, -1))],
  ["sign", of(fc.oneof(number, fc.constantFrom("1", NaN)))],
  ["gamma gammaln factorial cumulativeStdLogisticProbability cumulativeStdNormalProbability", of(number)],
  ["logit bernoulliDistribution", of(share)],
  ["erf errorFunction", of(number), 2e-7],
  ["probit inverseErrorFunction", of(share), 1e-4],
  ["normalDistribution", of(number, number, number, fc.boolean()), 2e-7],
  ["binomialDistribution", of(fc.oneof(whole(-1, 300), number), share)],
  ["poissonDistribution", of(number)],
  [
    "bisect",
    of(
      fc.constantFrom(Math.cos, (x) => x - 1, 3),
      fc.constant(0),
      whole(2, 4),
      whole(1, 40),
      fc.constant(1e-6),
    ),
  ],
  ["silhouette silhouetteMetric", labelled],
  ["shuffle shuffleInPlace", of(list, SOURCE)],
  ["sample sampleWithReplacement reservoirSample", of(list, whole(0, 9), SOURCE)],
  ["kMeansCluster", of(points(4), whole(1, 4), SOURCE)],
  [
    "permutationTest",
    of(untied(0, 9), untied(1, 9), fc.constantFrom(undefined, "less", "greater", "both"), whole(1, 50), SOURCE),
  ],
];

/** Functions and classes that are compared by tests of their own, below. */
const OTHERS =
  `BayesianClassifier bayesian PerceptronModel perceptron chiSquaredDistributionTable chiSquaredGoodnessOfFit
  epsilon kde kernelDensityEstimation linearRegressionLine quickselect standardNormalTable tTest`.split(/\s+/);

/** What a call gives or throws, with how far it advanced the random source. */
function outcome(call, args) {
  const random = createRandom(5);
  const given = args.map((arg) =>
    arg === "a seeded source" ? random : Array.isArray(arg) ? structuredClone(arg) : arg,
  );
  try {
    return { value: call(...given), next: random() };
  } catch (error) {
    return { error: String(error) };
  }
}

function isClose(got, want, tolerance) {
  if (typeof got !== typeof want || Array.isArray(got) !== Array.isArray(want)) return false;
  if (typeof want === "object" && want !== null && got !== null) {
    const keys = Object.keys(want);
    return String(Object.keys(got)) === String(keys) && keys.every((key) => isClose(got[key], want[key], tolerance));
  }
  return (
    got === want ||
    Object.is(got, want) ||
    (Number.isFinite(want) && Math.abs(got - want) <= tolerance * Math.max(1, Math.abs(want)))
  );
}

function expectSame(name, args, tolerance = 1e-9) {
  const [got, want] = [ours, theirs].map((library) => outcome(library[name], args));
  if (!isClose(got, want, tolerance)) expect(got, name).toEqual(want);
}

const names = (library) =>
  Object.keys(library)
    .filter((name) => name !== "default")
    .sort();

test("has every export, and this file compares each", () => {
  expect(names(ours)).toEqual(names(theirs));
  expect(names(ours.default)).toEqual(names(theirs));
  expect([...new Set([...CALLS.flatMap(([line]) => line.split(" ")), ...OTHERS])].sort()).toEqual(names(theirs));
});

test.each(CALLS)("the same results and errors from %s", (line, args, tolerance) => {
  for (const name of line.split(" ")) {
    fc.assert(
      fc.property(args, (given) => expectSame(name, given, tolerance)),
      { numRuns: 50 },
    );
  }
});

test("what is not a finite number is treated as in the original", () => {
  const summaries =
    "sum mean variance sampleStandardDeviation sampleSkewness product rms geometricMean harmonicMean min max";
  for (const name of summaries.split(" ")) {
    for (const odd of [NaN, undefined, null, "3"]) expectSame(name, [[4, odd, 1, 2]]);
  }
  for (const name of "min max extent median mode product rms geometricMean harmonicMean variance".split(" ")) {
    expectSame(name, [[4, Infinity, 1, 2, 2]]);
    expectSame(name, [Float64Array.of(4, 1, 2, 2)]);
  }
  expectSame("max", [[new Date(5), new Date(9)]]);
  expectSame("median", [["3", "1", "2"]]);
});

test("round results stay round", () => {
  // Lengths that are powers of two make every step exact.
  fc.assert(
    fc.property(
      fc.constantFrom(2, 8, 64).chain((n) => fc.array(of(whole(0, 99), whole(0, 99)), { minLength: n, maxLength: n })),
      (pairs) => {
        const [x, y] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
        for (const name of ["mean", "variance", "sampleVariance", "standardDeviation", "median"])
          expectSame(name, [x], 0);
        for (const name of ["sampleCovariance", "weightedMean"]) expectSame(name, [x, y], 0);
        expectSame("linearRegression", [pairs], 0);
      },
    ),
  );
});

test("the tables and the test that reads them", () => {
  const table = structuredClone(theirs.chiSquaredDistributionTable);
  // R 4.2's qchisq, for the cells that the original has misrounded.
  const mended =
    "6 0.1 10.64, 8 0.005 21.95, 15 0.975 6.26, 18 0.9 10.86, 27 0.005 49.64, 28 0.99 13.56, 70 0.005 104.21, 70 0.01 100.43, 90 0.05 113.15";
  for (const [df, p, value] of mended.split(", ").map((cell) => cell.split(" "))) table[df][p] = Number(value);
  expect(ours.chiSquaredDistributionTable).toEqual(table);
  for (const name of ["epsilon", "standardNormalTable"]) expect(ours[name]).toEqual(theirs[name]);
  fc.assert(
    fc.property(
      fc.array(whole(0, 7), { maxLength: 80, size: "max" }),
      fc.constantFrom(0.05, 0.5, 0.3),
      (x, significance) => expectSame("chiSquaredGoodnessOfFit", [x, theirs.poissonDistribution, significance]),
    ),
  );
});

test("functions that give functions", () => {
  const kernel = fc.constantFrom(undefined, "gaussian", "box", (u) => Math.max(0, 1 - Math.abs(u)));
  fc.assert(
    fc.property(untied(0, 30), kernel, fc.constantFrom(undefined, "nrd", "wide", 0.3), share, (x, shape, width, at) => {
      const [got, want] = [ours, theirs].map((ss) => outcome(() => ss.kde(x, shape, width)(at), []));
      expect(isClose(got, want, 1e-12)).toBe(true);
    }),
  );
  expect(ours.linearRegressionLine({ m: 2, b: 1 })(3)).toBe(7);
});

test("the classifiers learn the same state", () => {
  const item = fc.dictionary(fc.constantFrom("a", "b", "c"), fc.constantFrom(1, "1", "x", null));
  fc.assert(
    fc.property(fc.array(of(item, fc.array(whole(-2, 2), { minLength: 1, maxLength: 2 }), whole(0, 2))), (steps) => {
      const [got, want] = [ours, theirs].map((ss) => {
        const [bayes, perceptron] = [new ss.bayesian(), new ss.perceptron()];
        const seen = steps.map(([fields, features, label]) => {
          const before = [bayes.score(fields), perceptron.predict(features)];
          return [...before, bayes.train(fields, `c${label}`), perceptron.train(features, label) === perceptron];
        });
        return [seen, { ...bayes }, { ...perceptron }];
      });
      expect(got).toEqual(want);
    }),
  );
});

test("quickselect puts the same value at k, with none greater before it and none less after", () => {
  fc.assert(
    fc.property(
      list.filter((x) => x.length > 2),
      fc.nat(),
      (x, draw) => {
        const [got, want, k] = [[...x], [...x], 1 + (draw % (x.length - 2))];
        ours.quickselect(got, k, 1, x.length - 2);
        theirs.quickselect(want, k, 1, x.length - 2);
        const sides = (y) => [
          y[0],
          ours.numericSort(y.slice(1, k)),
          y[k],
          ours.numericSort(y.slice(k + 1, -1)),
          y.at(-1),
        ];
        expect(sides(got)).toEqual(sides(want));
      },
    ),
  );
});

test("classes of tied values are as many and as tight as the original's", () => {
  const cost = (classes) => [classes.length, ours.sum(classes.map((x) => ours.sumNthPowerDeviations(x, 2)))];
  fc.assert(
    fc.property(fc.array(whole(0, 9), { minLength: 5 }), whole(1, 5), (x, k) => {
      expect(isClose(cost(ours.ckmeans(x, k)), cost(theirs.ckmeans(x, k)), 1e-9)).toBe(true);
    }),
  );
});

test("each corrected result is right", () => {
  // R 4.2's t.test, pnorm, qnorm and dnorm, or else exact arithmetic.
  const regrouped = (ss, x, y) => ss.permutationTest(x, y, "greater", 1000, createRandom(1));
  const bayes = new ours.BayesianClassifier();
  bayes.train({ a: "constructor" }, "__proto__");
  for (const [got, want] of [
    [ours.tTest([1, 2, 3, 4, 5, 6], 3.385), 0.150570344262835],
    [ours.geometricMean(Array(400).fill(10)), 10],
    [ours.product([1e200, 1e200, 1e-200]), 1e200],
    [ours.rms([1e200, 1e200]), 1e200],
    [ours.erf(1), 0.842700792949715],
    [ours.normalDistribution(-9, 0, 1, true), 1.12858840595384e-19],
    [ours.probit(0.975), 1.95996398454005],
    [ours.inverseErrorFunction(1e-9), (1e-9 * Math.sqrt(Math.PI)) / 2],
    [ours.gamma(0.5), Math.sqrt(Math.PI)],
    [ours.kde([1, 1, 1, 1, 9])(1), theirs.kde([1, 1, 1, 1, 9], "gaussian", 1.06 * Math.sqrt(12.8) * 5 ** -0.2)(1)],
    [regrouped(ours, [0.1, 0.2], [0.3, 0]), regrouped(theirs, [1, 2], [3, 0])],
    [ours.weightedQuantile([1, 2, 3, 4, 5, 6], Array(6).fill(0.3), 0.5), 3],
    [Object.values(bayes.score({ a: "constructor" }))[0], 1],
  ]) {
    expect(got / want).toBeCloseTo(1, 13);
  }
  const flat = [0.1, 0.1, 0.1];
  expect([ours.sum([1, Infinity, 2]), ours.erf(0), ours.variance(flat)]).toEqual([Infinity, 0, 0]);
  expect([
    ours.sampleSkewness(flat),
    ours.median([3, NaN, 1]),
    ours.linearRegression(zip([flat, [1, 2, 4]])).m,
  ]).toEqual([NaN, NaN, NaN]);
  expect(ours.jenks([0, 0, 1, 1], 3)).toEqual([0, 1, 1, 1]);
  expect(ours.kMeansCluster([[0], [0], [5]], 2, () => 0.99).centroids).toEqual([[0], [5]]);
  expect(ours.silhouette([[0], [1], [5]], [0, 0, 2])).toEqual([0.8, 0.75, 0]);
});
