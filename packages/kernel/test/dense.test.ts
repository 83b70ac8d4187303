import { setBackend } from "@ogive/kernel";
import { denseKernel, symmetricEigen } from "@ogive/kernel/internal/dense";
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";

afterAll(() => setBackend("wasm-simd"));

const matrices = (entry) =>
  fc
    .integer({ min: 0, max: 9 })
    .chain((length) =>
      fc.array(fc.array(entry, { minLength: length, maxLength: length }), { minLength: 1, maxLength: 11 }),
    );
const whole = fc.integer({ min: -9, max: 9 });
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function gram(name, columns) {
  setBackend(name);
  const size = columns.length;
  return withWorkspace(denseKernel, { x: f64(size * columns[0].length), out: f64(size * size) }, (run, { x, out }) => {
    x.set(columns.flat());
    run.gram(x.byteOffset, columns[0].length, size, out.fill(7).byteOffset);
    return [...out];
  });
}

test("gram writes the lower triangle of the products, and nothing else, at every size", () => {
  const check = (columns) => {
    const expected = columns.flatMap((a, i) => columns.map((b, j) => (j <= i ? dot(a, b) : 7)));
    expect(gram("wasm-simd", columns)).toEqual(expected);
  };
  fc.assert(fc.property(matrices(whole), check));
});

test("gram rounds alike on both back ends", () => {
  const check = (columns) => void expect(gram("wasm-simd", columns)).toEqual(gram("js", columns));
  fc.assert(fc.property(matrices(whole.map((value) => value / 7)), check));
});

test.each(["wasm-simd", "js"])("Cholesky on %s solves a system, and names the row where there is no factor", (name) => {
  setBackend(name);
  withWorkspace(denseKernel, { matrix: f64(9), vector: f64(3) }, (run, { matrix, vector }) => {
    // L = [[2], [1, 4], [-1, 2, 1]] and x = (1, 2, 3).
    matrix.set([4, 0, 0, 2, 17, 0, -2, 7, 6]);
    vector.set([2, 57, 30]);
    expect(run.cholesky(matrix.byteOffset, 3)).toBe(3);
    run.choleskySolve(matrix.byteOffset, 3, vector.byteOffset);
    expect([...vector]).toEqual([1, 2, 3]);
    matrix.set([1, 0, 0, 2, 4, 0, 0, 0, 1]);
    expect(run.cholesky(matrix.byteOffset, 3)).toBe(1);
  });
});

test("the inverse's diagonal is what solving for each unit vector gives, and the same on both back ends", () => {
  function invert(name, columns) {
    setBackend(name);
    const size = columns.length;
    const layout = { factor: f64(size * size), room: f64(8 * size), out: f64(size + 7), unit: f64(size) };
    return withWorkspace(denseKernel, layout, (run, { factor, room, out, unit }) => {
      factor.set(columns.flatMap((a, i) => columns.map((b, j) => dot(a, b) + +(i === j))));
      run.cholesky(factor.byteOffset, size);
      run.inverseDiagonal(factor.byteOffset, size, room.byteOffset, out.byteOffset);
      return columns.map((_, i) => {
        unit.fill(0)[i] = 1;
        run.choleskySolve(factor.byteOffset, size, unit.byteOffset);
        expect(out[i]).toBeCloseTo(unit[i], 12);
        return out[i];
      });
    });
  }
  const check = (columns) => void expect(invert("wasm-simd", columns)).toEqual(invert("js", columns));
  fc.assert(
    fc.property(
      fc.array(fc.array(whole, { minLength: 5, maxLength: 5 }), { minLength: 1, maxLength: 20, size: "max" }),
      check,
    ),
  );
});

test("symmetricEigen gives orthonormal vectors that the matrix only stretches, repeated and zero values included", () => {
  const check = (columns) => {
    const matrix = columns.map((a) => columns.map((b) => dot(a, b)));
    const pairs = symmetricEigen(Float64Array.from(matrix.flat()), matrix.length);
    pairs.forEach(({ value, vector }, k) => {
      matrix.forEach((row, i) => expect(dot(row, vector)).toBeCloseTo(value * vector[i], 11));
      pairs.forEach((other, l) => expect(dot(vector, other.vector)).toBeCloseTo(Number(k === l), 12));
      if (k > 0) expect(value).toBeLessThanOrEqual(pairs[k - 1].value);
    });
  };
  fc.assert(fc.property(matrices(fc.integer({ min: -1, max: 1 })), check));
});
