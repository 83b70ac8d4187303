import { expect, test } from "vitest";
import { Guesser } from "@ogive/infer";
import { makeRows, mean, rSquared } from "../tables.js";

test("a query that knows one field of eight nears the R² of the true conditional mean, and its interval holds", () => {
  const make = ({ normal }) => {
    const [a, b, c, d, e, f, g, h] = Array.from({ length: 8 }, normal);
    return { a, b, c, d, e, f, g, h, y: a * a + b + c };
  };
  const guesser = new Guesser(makeRows(1000, make));
  const tested = makeRows(1000, make, 2);
  const guesses = tested.map(({ a }) => guesser.guess("y", { a }));
  const score = (values) =>
    rSquared(
      tested.map(({ y }) => y),
      values,
    );
  expect(score(guesses.map(({ value }) => value))).toBeGreaterThan(score(tested.map(({ a }) => a * a)) - 0.04);
  const held = mean(guesses.map(({ interval: [low, high] }, i) => low <= tested[i].y && tested[i].y <= high));
  expect(Math.abs(held - 0.9)).toBeLessThan(0.06);
});
