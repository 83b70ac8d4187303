import { expect, test } from "vitest";
import { crossValidate, fitKMeans, fitLinear, fitLogistic, loadModel } from "ogive";

const rows = Array.from({ length: 60 }, (_, i) => ({
  power: 50 + ((37 * i) % 101),
  litres: 3 + ((37 * i) % 101) / 4 + (i % 3),
}));
const spelled = rows.map(({ power, litres }) => ({ power: String(power), litres: litres.toFixed(2) }));

test("a regression reads numerals as the numbers that they spell, in fitting and after loading", () => {
  const [plain, read] = [rows, spelled].map((data) => fitLinear(data, { target: "litres" }));
  expect(read.terms).toEqual(plain.terms);
  expect(loadModel(JSON.stringify(read)).predict(spelled[3])).toBe(plain.predict(rows[3]));
  expect(crossValidate(spelled, fitLinear, { target: "litres" }).score).toBeGreaterThan(0.95);
});

test("classes, codes and named categories stay labels", () => {
  const data = rows.map((_, i) => ({ zip: `${10_000 + (i % 15)}`, dose: `${i % 2}.5`, won: `${+(i % 7 < 3)}` }));
  const model = fitLogistic(data, { target: "won", categories: ["dose"] });
  expect(model.classes).toEqual(["0", "1"]);
  expect(model.terms).toHaveLength(1 + 14 + 1);
});

test("k-means reads numerals, but beside numbers leaves whole ones out", () => {
  const [plain, read] = [rows, spelled].map((data) => fitKMeans(data, { k: 2 }));
  expect(read.labels).toEqual(plain.labels);
  expect(read.predict(spelled[5])).toBe(plain.labels[5]);
  const tagged = rows.map((row, i) => ({ ...row, tag: `${i}` }));
  expect(fitKMeans(tagged, { k: 2 }).labels).toEqual(plain.labels);
});
