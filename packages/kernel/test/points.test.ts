import { describe, expect, test } from "vitest";
import { loadSpace, projectPoint, readPoints, restorePoint } from "../src/points/index.js";
import { SavedReader } from "../src/saved/index.js";

const rows = [
  { name: "a", w: 10, size: { h: 1 }, unit: 7 },
  { name: "b", w: null, size: { h: 100 }, unit: 8 },
  { name: "c", w: 30, size: { h: 5 }, unit: 7 },
];

const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe("readPoints", () => {
  test("standardises named fields over the complete rows, and reports what it left out", () => {
    const points = readPoints("f", rows);
    expect([...points.values]).toEqual([-1, -1, 1, 1]);
    expect([...points.kept]).toEqual([0, 2]);
    expect(points).toMatchObject({ count: 2, dimension: 2, rowsDropped: 1, ignored: ["name"] });
    expect(points.space).toEqual({
      fields: ["size.h", "w"],
      centers: [3, 20],
      scales: [2, 10],
      constant: [{ name: "unit", value: 7 }],
    });
  });

  test("does not depend on key order", () => {
    const reversed = rows.map((row) => Object.fromEntries(Object.entries(row).reverse()));
    expect(readPoints("f", reversed)).toEqual(readPoints("f", rows));
  });

  test("uses arrays as given, and lets scale override either default", () => {
    const arrays = [[1, 5], new Float32Array([3, 5]), [null, 2]];
    expect([...readPoints("f", arrays).values]).toEqual([1, 5, 3, 5]);
    expect([...readPoints("f", arrays, { scale: true }).values]).toEqual([-1, 0, 1, 0]);
    expect([...readPoints("f", rows, { scale: false, features: ["w", "size.h"] }).values]).toEqual([10, 1, 30, 5]);
    expect([...readPoints("f", [null, 4, NaN, 0]).values]).toEqual([4, 0]);
  });

  test.each([1e-300, 1, 1e300, 1.7e308])("standardises values of size %s", (size) => {
    expect([...readPoints("f", [{ x: -size }, { x: size }]).values]).toEqual([-1, 1]);
  });

  test("keeps fields apart over many rows", () => {
    // 0 to n - 1 has mean (n - 1) / 2 and population variance (n² - 1) / 12.
    const n = 301;
    const { values } = readPoints(
      "f",
      Array.from({ length: n }, (_, i) => ({ a: i, b: -1e200 * i, c: 1e9 + i })),
    );
    const scores = Array.from({ length: n }, (_, i) => (i - 150) / Math.sqrt((n * n - 1) / 12));
    expect([...values]).toEqual(scores.flatMap((z) => [z, -z, z]).map((z) => expect.closeTo(z, 12)));
  });

  test("reads booleans and dates when they are named", () => {
    const data = [true, false].map((on, i) => ({ on, at: new Date(i * 1000) }));
    expect([...readPoints("f", data, { features: ["on", "at"], scale: false }).values]).toEqual([1, 0, 0, 1000]);
  });

  test.each([
    [[], {}, "TOO_FEW_ROWS", "empty"],
    [[[1, 2], [3]], {}, "LENGTH_MISMATCH", "point 1 has length 1"],
    [[[1, "2"]], {}, "NOT_A_NUMBER", 'coordinate 1 of point 0 is "2"'],
    [["1", "2"], {}, "NOT_A_NUMBER", 'point 0 is "1"'],
    [[[Infinity]], {}, "NOT_FINITE", "Infinity"],
    [[[1], { x: 1 }], {}, "INVALID_ROW", "point 1"],
    [[[1]], { features: ["x"] }, "INVALID_OPTION", "features"],
    [[{ x: 1 }, { x: 2 }, { x: "n/a" }], {}, "MIXED_TYPES", 'row 2 has "n/a"'],
    [[{ x: 1 }, { y: 2 }, { y: 3 }], {}, "TOO_FEW_ROWS", 'field "x" is missing in 2 of 3'],
    [[{ x: "a" }], {}, "NOT_A_NUMBER", "no field holds numbers"],
    [rows, { features: ["name"] }, "NOT_A_NUMBER", 'field "name" of row 0'],
    [rows, { features: ["nam"] }, "UNKNOWN_FIELD", 'Did you mean "name"'],
    [rows, { scale: "yes" }, "INVALID_OPTION", "scale"],
  ])("refuses %j with %j", (data, options, code, text) => {
    expect(() => readPoints("f", data, options)).toThrow(failure(code, text));
  });
});

describe("a space", () => {
  const { space } = readPoints("f", rows);

  test("reads a further row as it read the others, and back", () => {
    const point = projectPoint("f", space, { w: 40, size: { h: 2 } });
    expect([...point]).toEqual([-0.5, 2]);
    expect(restorePoint(space, point)).toEqual([2, 40]);
  });

  test("refuses gaps and points of another length", () => {
    expect(() => projectPoint("f", space, { w: 1 })).toThrow(failure("INVALID_VALUE", '"size.h" is missing'));
    expect(() => projectPoint("f", readPoints("f", [[1, 2]]).space, [1])).toThrow(failure("LENGTH_MISMATCH", "2"));
  });

  test("survives saving", () => {
    expect(loadSpace(new SavedReader(JSON.parse(JSON.stringify(space)), "space"))).toEqual(space);
  });
});
