// Each table here is made by a known rule, so the best possible score is known from arithmetic.
import { describe, expect, test } from "vitest";
import { fillMissing, Guesser } from "@ogive/infer";
import { dataset, makeRows, mean, rSquared } from "./tables.js";

const noise = (count, normal) => Object.fromEntries(Array.from({ length: count }, (_, j) => [`z${j}`, normal()]));

function tryOut(make, stored, tested, forget = []) {
  const guesser = new Guesser(makeRows(stored, make, 1));
  const rows = makeRows(tested, make, 2);
  const blanks = Object.fromEntries(forget.map((name) => [name, null]));
  const guesses = rows.map((row) => guesser.guess("y", { ...row, ...blanks }));
  return {
    guesser,
    accuracy: mean(rows.map(({ y }, i) => guesses[i].value === y)),
    confidence: mean(guesses.map(({ confidence }) => confidence)),
    rSquared: rSquared(
      rows.map(({ y }) => y),
      guesses.map(({ value }) => value),
    ),
    coverage: mean(rows.map(({ y }, i) => guesses[i].interval?.[0] <= y && y <= guesses[i].interval[1])),
  };
}

describe("numbers", () => {
  test("an exact line is followed, also beyond the data", () => {
    const guesser = new Guesser(
      makeRows(60, ({ uniform }) => ((x) => ({ x, other: uniform(), y: 3 * x + 0.5 }))(10 * uniform())),
    );
    expect(guesser.guess("y", { x: 4.4, other: 0.5 }).value).toBeCloseTo(13.7, 2);
    expect(guesser.guess("y", { x: 14, other: 0.5 }).value).toBeCloseTo(42.5, 1);
  });

  test("a noisy trend among irrelevant fields comes near the best possible R² of 2/3, and its intervals hold", () => {
    const make = ({ normal }) => ((a, b) => ({ a, b, ...noise(20, normal), y: a - b + normal() }))(normal(), normal());
    const result = tryOut(make, 800, 2000);
    expect(result.rSquared).toBeGreaterThan(0.63);
    expect(Math.abs(result.coverage - 0.9)).toBeLessThan(0.03);
    const importance = result.guesser.importance("y");
    expect(importance.a + importance.b).toBeGreaterThan(0.85);
    expect(Object.values(importance).reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
  });

  test("when the field that says it all is unknown, a lesser one takes over and the intervals widen", () => {
    // Given b alone, the best R² is var(b²) / (var(b²) + 0.25) = 2 / 2.25 = 0.89.
    const make = ({ normal }) => {
      const b = normal();
      const a = b * b + 0.5 * normal();
      return { a, b, ...noise(5, normal), y: a + 0.01 * normal() };
    };
    const result = tryOut(make, 800, 2000, ["a"]);
    expect(result.rSquared).toBeGreaterThan(0.83);
    expect(Math.abs(result.coverage - 0.9)).toBeLessThan(0.03);
  });

  test("intervals hold when several lesser fields are unknown", () => {
    const make = ({ normal }) =>
      ((z) => ({ ...z, y: Object.values(z).reduce((a, b) => a + b) + 0.3 * normal() }))(noise(10, normal));
    expect(Math.abs(tryOut(make, 1000, 2000, ["z1", "z2", "z3", "z4"]).coverage - 0.9)).toBeLessThan(0.04);
  });

  test("wild outliers in a field do not flatten the rest of it", () => {
    const make = ({ uniform, i }) =>
      ((x) => ({ x: i % 100 === 7 ? 1e12 : x, w: uniform(), y: Math.sin(6 * x) }))(uniform());
    expect(tryOut(make, 500, 500).rSquared).toBeGreaterThan(0.95);
  });

  test.each([1e-300, 1e300])("values near %d neither overflow nor vanish", (unit) => {
    const guesser = new Guesser(makeRows(50, ({ i }) => ({ x: i * unit, y: (2 * i + 1) * unit })));
    expect(guesser.guess("y", { x: 20.5 * unit }).value / unit).toBeCloseTo(42, 1);
    expect(guesser.evaluate("y").score).toBeGreaterThan(0.999);
  });
});

describe("categories", () => {
  test("two fields that matter only together are found among twenty", () => {
    const make = ({ normal }) => ((a, b) => ({ a, b, ...noise(18, normal), y: a * b > 0 }))(normal(), normal());
    expect(tryOut(make, 800, 500).accuracy).toBeGreaterThan(0.92);
  });

  test("with a fifth of the labels flipped, accuracy nears 0.8 and confidence matches it", () => {
    const make = ({ normal, uniform }) =>
      ((a) => ({ a, ...noise(4, normal), y: a > 0 !== uniform() < 0.2 ? "up" : "down" }))(normal());
    const { accuracy, confidence } = tryOut(make, 1500, 3000);
    expect(accuracy).toBeGreaterThan(0.77);
    expect(Math.abs(confidence - accuracy)).toBeLessThan(0.03);
  });

  test("among hundreds of equal rows, the order of the table does not bias the guess", () => {
    // The first 60 of each 300 equal rows are the minority.
    const rows = makeRows(600, ({ i }) => ({ group: i < 300 ? "a" : "b", y: i % 300 < 60 === i < 300 ? "p" : "q" }));
    const guess = new Guesser(rows).guess("y", { group: "a" });
    expect(guess.value).toBe("q");
    expect(Math.abs(guess.confidence - 0.8)).toBeLessThan(0.1);
  });

  test("a target with a hundred classes is guessed, the rare ones too", () => {
    const make = ({ uniform, normal }) =>
      ((k) => ({ a: (k % 10) + 0.1 * normal(), b: Math.floor(k / 10) + 0.1 * normal(), y: `c${k}` }))(
        Math.floor(100 * uniform()),
      );
    expect(tryOut(make, 1000, 300).accuracy).toBeGreaterThan(0.97);
  });
});

describe("evaluate", () => {
  test("finds nothing in pure noise, so no tested row leaks into fitting", () => {
    const guesser = new Guesser(
      makeRows(300, ({ normal, uniform }) => ({ ...noise(30, normal), y: normal(), side: uniform() < 0.5 })),
    );
    expect(guesser.evaluate("y")).toMatchObject({ metric: "rSquared", baseline: 0, tested: 300 });
    expect(guesser.evaluate("y", { folds: 3 }).score).toBeLessThan(0.02);
    // Three standard errors above chance.
    expect(guesser.evaluate("side").score).toBeLessThan(0.5 + (3 * 0.5) / Math.sqrt(300));
  });

  test("gives the commonest value's share as the baseline", () => {
    const result = new Guesser(dataset("penguins")).evaluate("species");
    expect(result).toMatchObject({ metric: "accuracy", baseline: 152 / 344, tested: 344 });
    expect(result.score).toBeGreaterThan(0.97);
  });
});

test("a table with gaps everywhere is filled near the best possible", () => {
  // Six noisy readings of one cause. From four of the others, the best R² is 1 - (0.25 + 1/17) / 1.25 = 0.75.
  const truths = makeRows(400, ({ normal }) =>
    ((cause) => Object.fromEntries([..."abcdef"].map((name) => [name, cause + 0.5 * normal()])))(normal()),
  );
  const holes = makeRows(
    400,
    ({ uniform, i }) => Object.fromEntries(Object.entries(truths[i]).filter(() => uniform() > 0.2)),
    2,
  );
  const cells = [];
  fillMissing(holes, { onFill: (cell) => cells.push(cell) });
  expect(
    rSquared(
      cells.map(({ row, field }) => truths[row][field]),
      cells.map(({ value }) => value),
    ),
  ).toBeGreaterThan(0.68);
});
