import { describe, expect, test } from "vitest";
import { fillMissing, Guesser } from "@ogive/infer";
import { errorOf, makeRows } from "./tables.js";

const each = (count, make) => makeRows(count, ({ i }) => make(i));

describe("an inserted row that brings something new", () => {
  test("is not outvoted by what was learned before", () => {
    const guesser = new Guesser(each(100, (i) => ({ kind: "abcd"[i % 4], y: (i % 4) * 10 + 0.5 })));
    guesser.guess("y", { kind: "a" });
    guesser.insert(each(10, () => ({ kind: "e", y: 500.5 })));
    expect(guesser.guess("y", { kind: "e" }).value).toBeCloseTo(500.5, 1);
  });

  test("brings a constant field into play", () => {
    const guesser = new Guesser(each(100, () => ({ x: 1, y: "old" })));
    guesser.guess("y", { x: 1 });
    expect(guesser.insert(each(10, () => ({ x: 2, y: "new" }))).guess("y", { x: 2 }).value).toBe("new");
  });
});

describe("keys", () => {
  test.each([5, 11, 19, 60])("among %d rows, a key finds its row, alone or with fields that agree", (count) => {
    for (const prefix of ["c", "Land of c"]) {
      const guesser = new Guesser(
        each(count, (i) => ({ country: prefix + i, capital: `k${i}`, zone: `z${i % 4}`, people: 7 * i })),
      );
      expect(guesser.guess("capital", { country: `${prefix}3` }).value).toBe("k3");
      expect(guesser.guess("people", { country: `${prefix}3`, zone: "z3" }).value).toBe(21);
    }
  });

  test("an identifier that is reused for another row misleads nothing", () => {
    const guesser = new Guesser(each(60, (i) => ({ id: `u${i}`, size: i, y: i < 30 ? "small" : "large" })));
    expect(guesser.guess("y", { id: "u1", size: 55 }).value).toBe("large");
  });

  test("nobody is given another's email or id, in a small table or one with a duplicate", () => {
    const people = (count) =>
      each(count, (i) => ({ id: i + 1, userId: `${100 + i}`, email: `u${i}@example.com`, age: 20 + i }));
    for (const rows of [people(4), [...people(40), people(40)[3]]])
      expect(fillMissing([...rows, { age: 22 }]).at(-1)).toEqual({ age: 22 });
  });

  test("a measurement is not taken for a row number by its name alone", () => {
    const guesser = new Guesser(each(8, (i) => ({ air_quality_index: 17 * i + 3, y: i < 4 ? "good" : "bad" })));
    expect(guesser.guess("y", { air_quality_index: 120 }).value).toBe("bad");
  });
});

test.each([true, 1])("a flag that is either %s or absent is evidence", (on) => {
  const guesser = new Guesser(
    each(60, (i) => (i % 2 ? { wings: on, length: i % 7, y: "bird" } : { fins: on, length: i % 7, y: "fish" })),
  );
  expect(guesser.guess("y", { fins: on, length: 3 }).value).toBe("fish");
  expect(guesser.guess("y", { wings: on }).value).toBe("bird");
});

describe("numbers", () => {
  test("beyond a handful of rows, the last one decides", () => {
    const guesser = new Guesser(each(5, (i) => ({ x: i + 1, y: 10 * (i + 1) })));
    expect([0, 2.5, 6, 100].map((x) => guesser.guess("y", { x }).value)).toEqual([10, 25, 50, 50]);
  });

  test("stay on a closed scale", () => {
    const rate = ({ normal }) =>
      ((x) => ({ x, stars: Math.max(1, Math.min(5, Math.round(3 + 1.5 * x + 0.7 * normal()))) }))(normal());
    const guesser = new Guesser(makeRows(80, rate));
    expect([-4, 4].map((x) => guesser.guess("stars", { x }).value)).toEqual([1, 5]);
  });

  test("far beyond the data get a wide interval", () => {
    const { interval } = new Guesser(each(60, (i) => ({ x: i, y: 2 * i + 0.5 }))).guess("y", { x: 200 });
    expect(interval[1] - interval[0]).toBeGreaterThan(10);
  });

  test("are not dragged off by one wild value of the target", () => {
    const guesser = new Guesser(each(300, (i) => ({ x: i, y: i === 7 ? 99_999 : 2 * i + (i % 3) })));
    expect(Math.abs(guesser.guess("y", { x: 50 }).value - 101)).toBeLessThan(30);
  });
});

test("dates that share a time of day keep it", () => {
  const guesser = new Guesser(each(30, (i) => ({ day: i, at: new Date(Date.UTC(2020, 0, 1 + i, 5)) })));
  expect(guesser.guess("at", { day: 10.4 }).value).toEqual(new Date("2020-01-11T05:00Z"));
});

test.each([
  ["one word among a few numerals", [...each(15, (i) => ({ a: `${1.5 * i}` })), { a: "n/a" }]],
  ["three spellings of a gap", each(60, (i) => ({ a: i === 3 ? "?" : i === 4 ? "-" : i % 8 === 7 ? "N/A" : 1.5 * i }))],
  ["a number among dates", [...each(30, (i) => ({ a: new Date(i) })), { a: 5 }]],
])("%s is refused rather than read as categories", (_, rows) => {
  expect(errorOf(() => new Guesser(rows))).toMatchObject({ code: "MIXED_TYPES" });
});

test("an instance with no fields of its own is refused rather than copied as empty", () => {
  class Record {
    get size() {
      return 1;
    }
  }
  expect(errorOf(() => fillMissing([new Record()]))).toMatchObject({ code: "INVALID_ROW" });
  expect(fillMissing([{}, Object.create(null)])).toEqual([{}, {}]);
});
