import assert from "node:assert";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { printable } from "../src/base/index.js";

test("a printable result prints its text, and is otherwise the plain object that it was", () => {
  const result = printable({ estimate: 2 }, ({ estimate }) => `about ${estimate}`);
  expect([String(result), `${result}`, inspect(result)]).toEqual(["about 2", "about 2", "about 2"]);
  expect(JSON.stringify(result)).toBe('{"estimate":2}');
  assert.deepStrictEqual(result, { estimate: 2 });
  assert.deepStrictEqual(structuredClone(result), { estimate: 2 });
});
