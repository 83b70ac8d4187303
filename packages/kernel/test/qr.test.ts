import {
  applyQ,
  applyQTranspose,
  dotProduct,
  euclideanNorm,
  factorQr,
  inverseRows,
  solveR,
} from "@ogive/kernel/internal/qr";
import fc from "fast-check";
import { expect, test } from "vitest";

const factor = (columns, pivoting = "in-order") =>
  factorQr(Float64Array.from(columns.flat()), columns[0].length, columns.length, pivoting, 1e-10);

test.each(["largest", "in-order"])("Q times R gives back the columns, of any shape and rank (%s)", (pivoting) => {
  const matrices = fc.integer({ min: 1, max: 7 }).chain((rows) => {
    const column = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: rows, maxLength: rows });
    return fc.array(column, { minLength: 1, maxLength: 6 });
  });
  fc.assert(
    fc.property(matrices, (columns) => {
      const qr = factor(columns, pivoting);
      expect(qr.order.toSorted()).toEqual(columns.map((_, j) => j));
      qr.order.forEach((source, j) => {
        const column = qr.matrix.slice(j * qr.rows, (j + 1) * qr.rows).fill(0, Math.min(j + 1, qr.rank));
        applyQ(qr, column);
        column.forEach((value, i) => expect(value).toBeCloseTo(columns[source][i], 12));
      });
    }),
  );
});

test("dependent columns move to the end and the rest keep their order, in any units", () => {
  const a = [1, 2, 3, 4, 5];
  const columns = [a.map(() => 1), a.map(() => 0), a.map((x) => x * 1e-200), a.map((x) => (2 * x + 1) * 1e200)];
  columns.push(a.map((x) => x * x));
  expect(factor(columns)).toMatchObject({ rank: 3, order: [0, 2, 4, 1, 3] });
  expect(factor(columns, "largest").rank).toBe(3);
});

test("a line and its covariance match exact arithmetic", () => {
  const qr = factor([
    [1, 1, 1, 1, 1],
    [1, 2, 3, 4, 5],
  ]);
  const y = Float64Array.of(2.2, 3.9, 6.1, 8.3, 9.5);
  applyQTranspose(qr, y);
  solveR(qr, y);
  expect([y[0], y[1], euclideanNorm(y, 2) ** 2]).toEqual([0.3, 1.9, 0.3].map((value) => expect.closeTo(value, 13)));
  const inverse = inverseRows(qr);
  const covariance = inverse.flatMap((a) => inverse.map((b) => dotProduct(a, b)));
  expect(covariance).toEqual([1.1, -0.3, -0.3, 0.1].map((value) => expect.closeTo(value, 13)));
});

test.each([1e-300, 1, 1e300])("the norm of (3, 4) times %d neither overflows nor underflows", (unit) => {
  expect(euclideanNorm(Float64Array.of(3 * unit, 4 * unit)) / unit).toBeCloseTo(5, 14);
});
