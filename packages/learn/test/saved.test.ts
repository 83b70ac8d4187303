import { readFileSync } from "node:fs";
import { loadModel } from "@ogive/learn";
import { expect, test } from "vitest";
import { answers, fits } from "./saved-models.js";

const roughly = (value) => JSON.stringify(value, (_, item) => (typeof item === "number" ? item.toFixed(9) : item));

// The fixtures were written by the first release. They must open for good, so never write them again.
test.each(Object.keys(fits))("a saved %s model of version 1 opens, and answers as it did", (type) => {
  const fixture = JSON.parse(readFileSync(new URL(`fixtures/${type}-1.json`, import.meta.url), "utf8"));
  expect(fixture.model).toMatchObject({ type, version: 1 });
  expect(roughly(answers(loadModel(fixture.model)))).toBe(roughly(fixture.answers));
});

function* places(holder, path) {
  for (const [key, value] of Object.entries(holder)) {
    yield [holder, key, `${path}.${key}`];
    if (typeof value === "object" && value !== null) yield* places(value, `${path}.${key}`);
  }
}

test.each(Object.keys(fits))("no damage to a saved %s model leads to NaN or to an error without a code", (type) => {
  const saved = fits[type]().toJSON();
  for (const [holder, key, path] of places(saved, type)) {
    const original = holder[key];
    for (const damage of [undefined, "text", -1, 0, [], {}]) {
      holder[key] = damage;
      let outcome;
      try {
        outcome = JSON.stringify(answers(loadModel(saved)), (_, value) => (Number.isNaN(value) ? "NaN" : value));
      } catch (error) {
        outcome = error.code ?? `NaN or worse: ${error}`;
      }
      expect(outcome, `${path} = ${JSON.stringify(damage)}`).not.toContain("NaN");
    }
    holder[key] = original;
  }
});
