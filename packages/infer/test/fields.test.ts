import { describe, expect, test } from "vitest";
import { fillMissing, Guesser } from "@ogive/infer";
import { dataset, makeRows, mean } from "./tables.js";

const DAY = 86_400_000;
const typesOf = (rows, options) => Object.fromEntries(new Guesser(rows, options).fields.map((f) => [f.name, f.type]));

test("types are inferred, and can be set", () => {
  const rows = makeRows(40, ({ uniform, i }) => ({
    id: i,
    x: i,
    code: `k${i}`,
    size: uniform(),
    kind: "ab"[i % 2],
    ok: i % 3 === 0,
    at: new Date(i * DAY),
    iso: new Date(i * DAY).toISOString(),
    note: `item number ${i}`,
    tags: [i % 3],
    none: null,
    zip: `0${i % 15}`,
    digits: `${i * 1.5}`,
  }));
  expect(typesOf(rows)).toEqual({
    id: "identifier",
    x: "number",
    code: "identifier",
    size: "number",
    kind: "category",
    ok: "category",
    at: "date",
    iso: "date",
    note: "text",
    tags: "list",
    none: "empty",
    zip: "category",
    digits: "number",
  });
  expect(typesOf(rows, { types: { x: "category", id: "number" }, ignore: ["note"] })).toMatchObject({
    x: "category",
    id: "number",
  });
  expect(typesOf(rows, { ignore: ["note"] })).not.toHaveProperty("note");
});

describe("a guess has its field's own form", () => {
  test("whole numbers stay whole, and two values stay those two", () => {
    const rows = makeRows(80, ({ uniform, normal }) => {
      const x = uniform();
      return { x, count: Math.round(100 * x + 5 * normal()), dose: x + 0.2 * normal() > 0.5 ? 2.5 : 10 };
    });
    const guesser = new Guesser(rows);
    for (let x = 0; x <= 1; x += 0.07) {
      const { count, dose } = guesser.fill({ x });
      expect(Number.isInteger(count)).toBe(true);
      expect([2.5, 10]).toContain(dose);
    }
  });

  test("whole numbers that are codes are not averaged into a third code", () => {
    const codes = [3, 8, 1, 9, 5];
    const guesser = new Guesser(
      makeRows(300, ({ uniform }) => ((x) => ({ x, code: codes[Math.floor(x)] }))(5 * uniform())),
    );
    const guesses = makeRows(200, ({ uniform }) => guesser.guess("code", { x: 5 * uniform() }), 2);
    expect(new Set(guesses.map(({ value }) => value))).toEqual(new Set(codes));
    expect(guesses.every(({ confidence, interval }) => confidence > 0 && interval.length === 2)).toBe(true);
  });

  test("dates stay dates, and ISO text stays ISO text", () => {
    const start = Date.UTC(2020, 0, 1);
    const rows = makeRows(60, ({ i }) => ({ week: i, at: new Date(start + 7 * i * DAY) }));
    expect(new Guesser(rows).guess("at", { week: 10 + 3 / 7 }).value).toEqual(new Date("2020-03-14"));
    expect(new Guesser(rows).guess("week", { at: new Date("2020-03-11") }).value).toBe(10);
    const spelled = rows.map(({ week, at }) => ({ week, at: at.toISOString().slice(0, 10) }));
    expect(new Guesser(spelled).guess("at", { week: 10 + 3 / 7 }).value).toBe("2020-03-14");
  });

  test("a number that is never negative is not guessed negative", () => {
    const guess = new Guesser(makeRows(50, ({ i }) => ({ x: i, y: 2.5 * i }))).guess("y", { x: -20 });
    expect([guess.value, guess.interval[0]]).toEqual([0, 0]);
  });
});

describe("text and lists", () => {
  test("text is compared by shared words, and forgives a typo", () => {
    const guesser = new Guesser([
      { text: "The printer is out of paper", team: "office" },
      { text: "My invoice shows a double charge", team: "billing" },
      { text: "I forgot my password again", team: "login" },
    ]);
    expect(guesser.guess("team", { text: "wrong INVOICE" }).value).toBe("billing");
    expect(guesser.guess("team", { text: "pasword" }).value).toBe("login");
    expect(guesser.guess("team", { text: "zzz" }).fallback).toBe(true);
  });

  test("the make in a car's name tells its origin", () => {
    const cars = dataset("cars").map(({ name, origin }) => ({ name, origin }));
    // Nearly every make appears several times and has one origin. Always saying USA scores 0.63.
    expect(new Guesser(cars).evaluate("origin").score).toBeGreaterThan(0.95);
  });

  test("lists are compared by overlap, and a guessed list is a copy", () => {
    const rows = [
      { tags: ["red", "sweet", "round"], name: "cherry" },
      { tags: ["yellow", "sweet", "long"], name: "banana" },
      { tags: ["green", "sour", "round"], name: "lime" },
    ];
    const guesser = new Guesser(rows);
    expect(guesser.guess("name", { tags: ["round", "sour"] }).value).toBe("lime");
    const { value } = guesser.guess("tags", { name: "banana" });
    expect(value).toEqual(rows[1].tags);
    value.pop();
    expect(guesser.guess("tags", { name: "banana" }).value).toHaveLength(3);
  });

  test("one telling item among many others is found", () => {
    const make = ({ uniform }) => {
      const tags = Array.from({ length: 8 }, () => `t${Math.floor(40 * uniform())}`);
      return { tags, flagged: tags.includes("t1") || tags.includes("t2") };
    };
    const guesser = new Guesser(makeRows(500, make));
    expect(
      mean(makeRows(200, make, 2).map((row) => guesser.guess("flagged", row).value === row.flagged)),
    ).toBeGreaterThan(0.97);
  });
});

describe("nested objects", () => {
  const stored = [
    { size: 1, home: { city: "Oslo", geo: { lat: 60 } } },
    { size: 9, home: { city: "Lima", geo: { lat: -12 } } },
  ];

  test("are read nested or by dotted name", () => {
    const guesser = new Guesser(stored);
    expect(guesser.guess("home.city", { home: { geo: { lat: -10 } } }).value).toBe("Lima");
    expect(guesser.guess("home.city", { "home.geo.lat": 50 }).value).toBe("Oslo");
  });

  test("are filled as each row spells them, and nothing present is overwritten", () => {
    const rows = [
      ...stored,
      { size: 2 },
      { size: 8, home: null },
      { size: 1, home: {} },
      { size: 9, "home.city": null, "home.geo.lat": -12 },
    ];
    const before = structuredClone(rows);
    const filled = fillMissing(rows);
    expect(filled.slice(2)).toEqual([
      { size: 2, home: stored[0].home },
      { size: 8, home: stored[1].home },
      { size: 1, home: stored[0].home },
      { size: 9, "home.city": "Lima", "home.geo.lat": -12 },
    ]);
    expect(rows).toEqual(before);
    expect(filled[0].home.geo).not.toBe(rows[0].home.geo);
    expect(fillMissing([...stored, { size: 2, home: "none" }]).map(({ home }) => home)).toEqual([
      stored[0].home,
      stored[1].home,
      "none",
    ]);
  });
});

describe("identifiers and constants", () => {
  const penguins = dataset("penguins");

  test("change no guess", () => {
    const padded = penguins.map((row, i) => ({ id: i, tag: `N${i}A`, planet: "Earth", one: 1, ...row }));
    expect(fillMissing(padded)).toMatchObject(fillMissing(penguins));
  });

  test("an identifier is not filled, but finds its own row when nothing else is known", () => {
    const rows = penguins.map((row, i) => ({ ...row, tag: i === 5 ? null : `N${i}A` }));
    expect(fillMissing(rows, { ignore: ["sex"] })[5].tag).toBeNull();
    expect(new Guesser(rows).guess("species", { tag: "N300A" })).toMatchObject({
      value: penguins[300].species,
      fallback: false,
    });
  });

  test("a category never seen before counts as unknown", () => {
    const guesser = new Guesser(penguins);
    const known = { flipper_length_mm: 220, beak_depth_mm: 15 };
    expect(guesser.guess("species", { ...known, island: "Atlantis" })).toEqual(guesser.guess("species", known));
  });
});
