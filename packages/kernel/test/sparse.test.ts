import { setBackend } from "@ogive/kernel";
import { sparseKernel } from "@ogive/kernel/internal/sparse";
import { i32, withWorkspace } from "@ogive/kernel/internal/wasm";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";

afterAll(() => setBackend("wasm-simd"));

test.each(["wasm-simd", "js"])("sparse rows add and multiply as exact integers do, on %s", (backend) => {
  setBackend(backend);
  const entries = fc.array(fc.integer(), { maxLength: 30 });
  const updates = fc.array(fc.tuple(entries, fc.nat(39), fc.integer()), { maxLength: 8 });
  const check = (additions, query, width) => {
    const exact = Array(64 + 40).fill(0n);
    for (const [row, output, amount] of additions) {
      for (const entry of row) exact[((entry >> 8) & 63) + output] += BigInt(entry & 255) * BigInt(amount);
    }
    const expected = Array.from({ length: width }, (_, output) => {
      const sum = query.reduce((total, entry) => total + BigInt(entry & 255) * exact[((entry >> 8) & 63) + output], 0n);
      return Number(BigInt.asIntN(32, sum));
    });
    withWorkspace(sparseKernel, { row: i32(30), weights: i32(64 + 48), out: i32(48) }, (run, { row, weights, out }) => {
      for (const [added, output, amount] of additions) {
        row.set(added);
        run.add(row.byteOffset, added.length, weights.byteOffset + 4 * output, 63, amount);
      }
      row.set(query);
      run.multiply(row.byteOffset, query.length, weights.byteOffset, 63, out.byteOffset, width);
      expect([...out.subarray(0, width)]).toEqual(expected);
    });
  };
  fc.assert(fc.property(updates, entries, fc.integer({ min: 1, max: 40 }), check), { seed: 1 });
});
