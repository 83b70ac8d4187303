import { expect, test } from "vitest";
import { fillMissing, Guesser } from "@ogive/infer";
import { errorOf, makeRows } from "./tables.js";

const numbers = makeRows(30, ({ i }) => ({ weight: i * 1.5, height: i }));
const cyclic = { a: { b: 1 } };
cyclic.a.self = cyclic;
const cyclicList = [];
cyclicList.push(cyclicList);
const deep = Array.from({ length: 100_000 }).reduce((inner) => ({ inner }), { leaf: 1 });
const wide = Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [`f${i}`, i]));

test.each([
  ["rows that are not iterable", () => fillMissing({ a: 1 }), "INVALID_ROWS", /fillMissing.*an object/],
  ["a row that is not an object", () => fillMissing([{ a: 1 }, 5]), "INVALID_ROW", /row 1 is 5/],
  ["a null row", () => new Guesser([null]), "INVALID_ROW", /row 0 is null/],
  ["a row that is an array", () => fillMissing([[1, 2]]), "INVALID_ROW", /row 0 is an array/],
  ["a cycle", () => fillMissing([cyclic]), "CYCLE", /"a.self" of row 0/],
  ["a cycle in a list", () => fillMissing([{ list: cyclicList }]), "CYCLE", /"list" of row 0/],
  ["endless nesting", () => fillMissing([deep]), "TOO_DEEP", /over 32 deep/],
  ["too many fields", () => fillMissing([wide]), "TOO_MANY_FIELDS", /over 10000 fields/],
  ["an infinite number", () => fillMissing([{ a: 1 }, { a: -Infinity }]), "NOT_FINITE", /"a" of row 1 is -Infinity/],
  ["an invalid date", () => fillMissing([{ a: new Date("?") }]), "NOT_FINITE", /an invalid date/],
  ["a function", () => fillMissing([{ a() {} }]), "INVALID_VALUE", /"a" of row 0/],
  ["a field given twice", () => fillMissing([{ "a.b": 1, a: { b: 2 } }]), "AMBIGUOUS_FIELD", /"a.b" of row 0/],
  ["a stray word", () => fillMissing([...numbers, { weight: "heavy" }]), "MIXED_TYPES", /"weight".*row 30 has "heavy"/],
  ["a stray word among three", () => fillMissing([{ a: 1 }, { a: "?" }, { a: 3 }]), "MIXED_TYPES", /row 1 has "\?"/],
  ["a stray word in a query", () => new Guesser(numbers).guess("height", { weight: "?" }), "MIXED_TYPES", /"weight"/],
  ["an infinite query", () => new Guesser(numbers).guess("height", { weight: Infinity }), "NOT_FINITE", /"weight"/],
  ["a misspelt target", () => new Guesser(numbers).evaluate("wieght"), "UNKNOWN_FIELD", /Did you mean "weight"/],
  [
    "a misspelt field to fill",
    () => fillMissing(numbers, { fields: ["hight"] }),
    "UNKNOWN_FIELD",
    /Did you mean "height"/,
  ],
  ["an empty target", () => new Guesser([{ a: null }]).importance("a"), "TOO_FEW_ROWS", /"a"/],
  ["a misspelt option", () => fillMissing(numbers, { sead: 1 }), "INVALID_OPTION", /Did you mean "seed"/],
  ["an unknown type", () => new Guesser(numbers, { types: { weight: "int" } }), "INVALID_OPTION", /types.weight/],
  ["one fold", () => new Guesser(numbers).evaluate("weight", { folds: 1 }), "INVALID_OPTION", /folds/],
  ["swapped arguments", () => new Guesser(numbers).guess({ weight: 1 }, "height"), "INVALID_ARGUMENT", /a name/],
])("%s is named", (_, run, code, message) => {
  const error = errorOf(run);
  expect(error instanceof TypeError || error instanceof RangeError).toBe(true);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("once its type is set, a stray word is passed over and left in place", () => {
  const rows = [...numbers, { weight: "heavy", height: 3 }, { height: 10 }];
  const filled = fillMissing(rows, { types: { weight: "number" } });
  expect(filled[30].weight).toBe("heavy");
  expect(filled[31].weight).toBeCloseTo(15, 2);
});

test("an ignored field may hold anything, and is passed through", () => {
  expect(fillMissing([{ x: 1, extra: cyclic }], { ignore: ["extra"] })[0].extra).toBe(cyclic);
});
