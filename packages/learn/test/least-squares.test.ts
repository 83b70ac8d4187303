import { setBackend } from "@ogive/kernel";
import { ExactVector } from "@ogive/kernel/internal/exact";
import { factorDesign, solveLeastSquares } from "../src/least-squares/index.js";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";

afterAll(() => setBackend("wasm-simd"));

function designOf(columns, rowCount) {
  const fill = (start, count, out) =>
    columns.forEach((column, j) =>
      out.set(
        Array.from({ length: count }, (_, i) => column(start + i)),
        j * count,
      ),
    );
  return { rowCount, columnCount: columns.length, hasIntercept: true, tolerance: 1e-9, fill, fillExact: fill };
}

const one = () => 1;
const a = (i) => (i % 7) / 8;
const b = (i) => (i % 5) / 8;
const close = (i) => a(i) + b(i) * 2 ** -24;

describe.each(["wasm-simd", "js"])("on %s", (name) => {
  test.each([
    ["sound columns", [one, a, b], "cholesky", []],
    ["a sum of others", [one, a, b, (i) => a(i) + b(i), () => 0], "cholesky", [3, 4]],
    ["close columns", [one, a, close], "qr", []],
    ["close and repeated columns", [one, a, a, close], "qr", [2]],
    ["columns that differ only in the last row", [one, a, (i) => a(i) + Number(i === 9000) * 2 ** -20], "qr", []],
  ])("%s choose the method", (_, columns, method, redundant) => {
    setBackend(name);
    expect(factorDesign(designOf(columns, 9001), 0)).toMatchObject({ method, redundant });
  });

  test.each([b, close])("a known solution is found exactly", (third) => {
    setBackend(name);
    const design = designOf([one, a, third], 9001);
    const response = Float64Array.from({ length: 9001 }, (_, i) => 3 - 2 * a(i) + 5 * third(i));
    const { coefficients } = solveLeastSquares(design, response, factorDesign(design, 0, response));
    [3, -2, 5].forEach((value, j) => expect(coefficients.high[j]).toBeCloseTo(value, 14));
  });
});

test("sums of products in extended precision match whole-number arithmetic", () => {
  const factor = fc.bigInt({ min: -(2n ** 45n), max: 2n ** 45n });
  const check = (pairs) => {
    const sum = new ExactVector(1);
    for (const [x, y] of pairs) sum.addProduct(0, Number(x), 0, Number(y), 0);
    const { high, low } = sum.normalize();
    expect(BigInt(high[0]) + BigInt(low[0])).toBe(pairs.reduce((total, [x, y]) => total + x * y, 0n));
  };
  fc.assert(fc.property(fc.array(fc.tuple(factor, factor)), check));
});
