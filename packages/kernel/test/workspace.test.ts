import { afterEach, expect, test, vi } from "vitest";
import { backend, setBackend } from "@ogive/kernel";
import { denseKernel } from "@ogive/kernel/internal/dense";
import { f64, openWorkspace, u8, withWorkspace } from "@ogive/kernel/internal/wasm";

const freshKernel = () => ({ wasm: denseKernel.wasm, twin: denseKernel.twin });

afterEach(() => {
  vi.restoreAllMocks();
  setBackend("wasm-simd");
});

test("SIMD is on by default, and a wrong back end is refused", () => {
  expect(backend()).toBe("wasm-simd");
  expect(() => setBackend("gpu")).toThrow(/"wasm-simd" or "js"/);
});

test("repeated calls reuse one block, and find it zeroed", () => {
  const kernel = freshKernel();
  const buffers = new Set();
  for (let call = 0; call < 1000; call++) {
    withWorkspace(kernel, { odd: u8(3), x: f64(100) }, (_, { x }) => {
      expect([x[99], x.byteOffset % 64]).toEqual([0, 0]);
      buffers.add(x.fill(1).buffer);
    });
  }
  expect(buffers.size).toBe(1);
});

test("nested calls do not share memory", () => {
  const kernel = freshKernel();
  withWorkspace(kernel, { x: f64(4) }, (_, outer) => {
    outer.x.fill(7);
    withWorkspace(kernel, { x: f64(4) }, (_, inner) => inner.x.fill(1));
    expect([...outer.x]).toEqual([7, 7, 7, 7]);
  });
});

test("a large block is not kept, and one past 4 GiB is refused before it is allocated", () => {
  const kernel = freshKernel();
  withWorkspace(kernel, { x: f64(10_000_000) }, () => {});
  expect(kernel.spare).toBeUndefined();
  expect(() => withWorkspace(kernel, { x: f64(2 ** 30) }, () => {})).toThrow(/8.0 GiB/);
});

test("the twin steps in when the engine has no more WebAssembly memories to give", () => {
  vi.spyOn(WebAssembly, "Memory").mockImplementation(function () {
    throw new RangeError("could not allocate memory");
  });
  const { run, views, backend: used } = openWorkspace(freshKernel(), { matrix: f64(1) });
  views.matrix[0] = 9;
  run.cholesky(views.matrix.byteOffset, 1);
  expect([used, views.matrix[0]]).toEqual(["js", 3]);
});
