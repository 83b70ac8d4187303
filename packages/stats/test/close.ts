import { expect } from "vitest";

/** Expects numbers, or the listed parts of an array or object, to agree to a relative tolerance. */
export function expectClose(got, want, tolerance = 1e-9, floor = 0, path = "result") {
  if (typeof want === "object" && want !== null) {
    if (Array.isArray(want)) expect(got, path).toHaveLength(want.length);
    for (const key of Object.keys(want)) expectClose(got[key], want[key], tolerance, floor, `${path}.${key}`);
  } else if (got !== want) {
    const allowed = Number.isFinite(want) ? tolerance * Math.abs(want) + floor : 0;
    if (typeof got !== "number" || !(Math.abs(got - want) <= allowed)) expect.fail(`${path} is ${got}, not ${want}`);
  }
}

export function expectRefusal(call, code, message = /./) {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}
