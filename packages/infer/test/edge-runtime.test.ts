import { fillMissing, fillMissingAsync } from "@ogive/infer";
import { expect, test, vi } from "vitest";

test("fillMissingAsync works where Node's functions exist but throw", async () => {
  const rows = Array.from({ length: 300 }, (_, i) => ({
    x: i % 97,
    z: i % 7,
    y: i % 3 ? (i % 97) + ((i * i) % 11) : null,
  }));
  const refuse = vi.fn(() => {
    throw new Error("A Node.js API is used which is not supported in the Edge Runtime.");
  });
  vi.stubGlobal("setImmediate", refuse);
  const builtin = vi.spyOn(process, "getBuiltinModule").mockImplementation(refuse);
  // A clock that races ahead makes the fill pause at every chance.
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  try {
    for (const options of [{}, { threads: 2 }])
      expect(await fillMissingAsync(rows, options)).toEqual(fillMissing(rows));
    expect(refuse.mock.calls.length).toBeGreaterThan(builtin.mock.calls.length);
  } finally {
    builtin.mockRestore();
    clock.mockRestore();
    vi.unstubAllGlobals();
  }
});
