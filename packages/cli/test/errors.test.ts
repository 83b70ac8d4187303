import { beforeAll, expect, test } from "vitest";
import { describeFailure, reword, setFlagNames } from "../src/frame/errors.js";
import { finiteNumber, oneOf, orWord, wholeNumber } from "../src/frame/parsers.js";

beforeAll(() => setFlagNames({ k: "-k", dateOrder: "--date-order", header: "--header", delimiter: "--delimiter" }));

test.each([
  ["fitKMeans: k must be at most 3, but got 4.", "-k must be at most 3, but got 4."],
  ['Guesser.insert: field "row 1" of row 0 is Infinity.', 'Field "row 1" of row 1 is Infinity.'],
  ['parseCsv: "dateOrder" is unclear. Set dateOrder.', '"dateOrder" is unclear. Set --date-order.'],
  ['parseCsv: it is unclear. Pass { dateOrder: "dmy" }.', "It is unclear. Pass --date-order dmy."],
  ['Pass delimiter: ";" or `header: false`.', 'Pass --delimiter ";" or --no-header.'],
  ["The header is odd. Set the delimiter option.", "The header is odd. Set --delimiter."],
])("%s is reworded", (message, expected) => expect(reword(message)).toBe(expected));

test("an error's code decides the exit code, and one without a code shows no stack", () => {
  const coded = (code: string) => describeFailure(Object.assign(new RangeError("f: no good."), { code }));
  expect(["INVALID_OPTION", "UNKNOWN_FIELD", "TOO_FEW_ROWS"].map((code) => coded(code).exitCode)).toEqual([2, 2, 1]);
  expect(describeFailure(new TypeError("x is undefined"))).toEqual({
    message: "Unexpected failure: x is undefined. Set OGIVE_DEBUG=1 to see where.",
    exitCode: 1,
  });
});

test.each(["", " ", "0x10", "3abc", "1,5", "Infinity", "1e999"])("%j is not taken for a number", (text) => {
  expect(() => finiteNumber()(text)).toThrow("It must be a number.");
});

test("flag parsers", () => {
  const k = orWord("auto", wholeNumber(1));
  expect([k("Auto"), k("1e2")]).toEqual(["auto", 100]);
  expect(() => k("2.5")).toThrow('It must be a whole number of at least 1, or "auto".');
  expect(oneOf(["LennardJones", "Morse"])("lennard-jones")).toBe("LennardJones");
});
