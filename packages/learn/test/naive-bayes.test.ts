import { fitNaiveBayes, loadModel } from "@ogive/learn";
import { expect, test } from "vitest";
import { dataset, expectNear, expectRefusal, reference, zip } from "./tables.js";

const rows = zip({
  colour: ["red", "red", "green", "green", "green", "red", "green"],
  size: [..."SSSLLLS"],
  kind: [..."AAABBBB"],
});

test.each([{}, { shop: "one", floor: 0.1 }])("add-one smoothing gives the exact fractions, beside %j", (constant) => {
  const model = fitNaiveBayes(
    rows.map((row) => ({ ...row, ...constant })),
    { target: "kind" },
  );
  const chance = (size) => model.probabilities({ colour: "red", size, floor: 5 }).A;
  expectNear(["S", "L", "XL", undefined].map(chance), [81 / 106, 81 / 281, 27 / 47, 27 / 47]);
  expect(model.redundant).toEqual(Object.keys(constant));
});

test("numbers match scikit-learn's GaussianNB", () => {
  const wine = dataset("wine");
  const model = fitNaiveBayes(wine, { target: "cultivar" });
  expectNear(
    [0, 70, 130].map((i) => Object.values(model.probabilities(wine[i]))),
    reference("scikit").wine.bayes,
  );
});

test("training row by row, through a save, reaches the fit of all the rows", () => {
  // The first rows lack a class and an island, and one of their fields is constant.
  const penguins = dataset("penguins")
    .reverse()
    .map((row, i) => ({ ...row, batch: Math.floor(i / 200) }));
  const whole = fitNaiveBayes(penguins, { target: "species" });
  const model = loadModel(fitNaiveBayes(penguins.slice(0, 150), { target: "species" }).toJSON());
  expect(model.redundant).toEqual(["batch"]);
  for (const row of penguins.slice(150)) model.train(row);
  for (const key of ["classes", "features", "redundant", "rowsUsed", "rowsDropped"])
    expect(model[key]).toEqual(whole[key]);
  for (const row of penguins)
    expectNear(Object.values(model.probabilities(row)), Object.values(whole.probabilities(row)), 1e-6);
});

test("a bad row teaches nothing", () => {
  const model = fitNaiveBayes(rows, { target: "kind" });
  const before = model.toJSON();
  expectRefusal(() => model.train({ colour: "blue", size: 3, kind: "C" }), "INVALID_VALUE", /"size" is 3/);
  expect(model.toJSON()).toEqual(before);
});

test("a class without spread, and a thousand fields, still give chances", () => {
  const make = (value) => Object.fromEntries(Array.from({ length: 1000 }, (_, j) => [`f${j}`, value]));
  const model = fitNaiveBayes(
    [1, 1, 4, 6].map((value) => ({ ...make(value), y: value > 1 })),
    { target: "y" },
  );
  expect([model.probabilities(make(1)), model.predict(make(2))]).toEqual([{ false: 1, true: 0 }, true]);
});
