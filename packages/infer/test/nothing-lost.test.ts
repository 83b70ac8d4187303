import fc from "fast-check";
import { expect, test } from "vitest";
import { fillMissing } from "@ogive/infer";

const isGap = (value) => value == null || value === "" || Number.isNaN(value);
const isObject = (value) => typeof value === "object" && !Array.isArray(value) && !(value instanceof Date);

function expectKept(before, after) {
  if (isGap(before)) return;
  if (!isObject(before)) return expect(after).toEqual(before);
  expect(isObject(after)).toBe(true);
  for (const key of Object.keys(before)) expectKept(before[key], after[key]);
}

test("every value that was not a gap comes out as it went in, whatever the rows' shapes", () => {
  const leaf = fc.constantFrom(null, "", "x", "y", " ", false, [], ["p"], [{ q: 1 }]);
  const object = (value) => fc.dictionary(fc.constantFrom("a", "b", "c", "__proto__"), value, { maxKeys: 3 });
  const row = object(fc.oneof(leaf, object(fc.oneof(leaf, object(leaf)))));
  fc.assert(
    fc.property(fc.array(row, { minLength: 2, maxLength: 6 }), (rows) => {
      const untouched = JSON.stringify(rows);
      fillMissing(rows).forEach((filled, i) => expectKept(rows[i], filled));
      expect(JSON.stringify(rows)).toBe(untouched);
    }),
    { numRuns: 60 },
  );
});

test("an instance of a class is not traded for a plain copy or a guess", () => {
  class Money {
    #currency = "NOK";
    constructor(public amount: number) {}
    get currency() {
      return this.#currency;
    }
  }
  const link = new URL("https://example.org/oslo");
  const rows = [
    { place: { city: "Oslo" }, price: new Money(3), n: 1 },
    { place: link, price: new Money(4), n: null },
  ];
  const filled = fillMissing(rows);
  expect(filled[1].place).toBe(link);
  expect(filled.map(({ price, n }) => [price.currency, n])).toEqual([
    ["NOK", 1],
    ["NOK", 1],
  ]);
});
