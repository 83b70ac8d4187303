import { compareModels, fitLinear, fitLogistic, fitPoisson, loadModel } from "@ogive/learn";
import { expect, test } from "vitest";
import { cars, fits, penguins } from "./inference-fits.js";
import { expectNear, expectRefusal, reference } from "./tables.js";

const sexed = penguins.filter(({ sex }) => sex);
const powered = cars.filter(({ horsepower }) => horsepower);
const mass = (features, more = {}, rows = sexed) => fitLinear(rows, { target: "body_mass_g", features, ...more });
const power = (more) => fitLinear(cars, { target: "horsepower", features: ["cylinders"], ...more });
const slope = mass(["flipper_length_mm"]);

test.each([
  ["linear", "F", slope, fits.linear.fit()],
  ["robust", "F", slope, fits.linear.fit({ standardErrors: "robust" })],
  ["lackOfFit", "F", power({}), power({ categories: ["cylinders"] })],
  [
    "logistic",
    "likelihood ratio",
    fits.logistic.fit({ features: ["body_mass_g"], interactions: false, reference: {} }),
    fits.logistic.fit(),
  ],
  [
    "counts",
    "likelihood ratio",
    fitPoisson(powered, { target: "cylinders", features: ["origin"], exposure: "acceleration" }),
    fits.counts.fit(),
  ],
])("%s models give R's test, also once saved", (name, kind, smaller, larger) => {
  const result = compareModels(smaller, larger);
  expect(result.test).toBe(kind);
  expectNear([result.statistic, result.df, result.pValue], reference("inference").nested[name], 1e-8);
  expect(compareModels(loadModel(JSON.stringify(smaller)), loadModel(JSON.stringify(larger)))).toEqual(result);
});

test("the order of the rows, the reference and the intercept's stand-in do not matter", () => {
  const { statistic } = compareModels(mass(["species"]), mass(["species", "sex"]));
  const others = [
    mass(["species"], { reference: { species: "Gentoo" } }, sexed.toReversed()),
    mass(["species"], { intercept: false }),
  ];
  for (const smaller of others) expectNear(compareModels(smaller, mass(["sex", "species"])).statistic, statistic);
});

test("the result prints on one line", () => {
  expect(String(compareModels(slope, fits.linear.fit()))).toMatch(/^Nested models: F\(3, 328\) = [\d.]+, p <0\.0001$/);
});

const sex = (features, rows) => fitLogistic(rows, { target: "sex", features });
const [males, females] = ["male", "female"].map((label) => sexed.filter((row) => row.sex === label));
const balanced = (start) => [...males.slice(start, start + 50), ...females.slice(start, start + 50)];

test.each([
  ["other features", slope, mass(["species", "sex"]), /not nested.*"flipper_length_mm".*aic/],
  ["a higher power", mass(["flipper_length_mm"], { degree: 2 }), fits.linear.fit(), /"flipper_length_mm\^2"/],
  ["the wrong order", fits.linear.fit(), slope, /smaller model first/],
  ["the same terms", slope, slope, /adds no term/],
  [
    "rows lost to gaps",
    mass(["flipper_length_mm"], {}, penguins),
    fits.linear.fit(),
    /different rows, 342 and 333.*same rows/,
  ],
  ["as many other rows", mass([], {}, sexed.slice(1)), mass(["sex"], {}, sexed.slice(0, -1)), /different rows/],
  [
    "other rows of the same classes",
    sex(["body_mass_g"], balanced(0)),
    sex(["body_mass_g", "beak_depth_mm"], balanced(9)),
    /different rows/,
  ],
  ["other weights", slope, fits.products.fit(), /weights/],
  ["another target", power({}), slope, /one target/],
  ["another kind", slope, fits.logistic.fit(), /linear and the other logistic/],
  ["a penalty", slope, fits.linear.fit({ ridge: 1 }), /without ridge/],
  ["what is no model", slope, slope.toJSON(), /second argument/],
])("refuses %s", (_, smaller, larger, words) =>
  expectRefusal(() => compareModels(smaller, larger), "INVALID_ARGUMENT", words),
);
