import { fillMissing, fillMissingAsync } from "@ogive/infer";
import { expect, test, vi } from "vitest";

test("fillMissingAsync works where Node's functions exist but throw", async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => ({
    x: i % 97,
    z: i % 7,
    y: i % 3 ? (i % 97) + ((i * i) % 11) : null,
  }));
  const refuse = vi.fn(() => {
    throw new Error("A Node.js API is used which is not supported in the Edge Runtime.");
  });
  vi.stubGlobal("setImmediate", refuse);
  const builtin = vi.spyOn(process, "getBuiltinModule").mockImplementation(refuse);
  try {
    for (const options of [{}, { threads: 2 }])
      expect(await fillMissingAsync(rows, options)).toEqual(fillMissing(rows));
    expect(refuse.mock.calls.length).toBeGreaterThan(builtin.mock.calls.length);
  } finally {
    builtin.mockRestore();
    vi.unstubAllGlobals();
  }
});
