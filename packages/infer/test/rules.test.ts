// Each table is made from its rule, so the expected values are those of exact arithmetic.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { fillMissing, fillMissingAsync, Guesser, loadModel } from "@ogive/infer";
import { readSettings } from "../src/settings.js";
import { Store } from "../src/store.js";
import { errorOf, makeRows } from "./tables.js";

const DAY = 86_400_000;
const round = (value, places = 0) => Number(value.toFixed(places));
const day = (count) => new Date(Date.UTC(2021, 0, 1) + count * DAY).toISOString().slice(0, 10);

function table(count, make, seed = 1) {
  const draw = ({ uniform, normal, i }) => {
    const whole = (low, high) => low + Math.floor(uniform() * (high - low + 1));
    return make({ uniform, normal, i, whole, pick: (...items) => items[whole(0, items.length - 1)] });
  };
  return makeRows(count, draw, seed);
}

/** Blanks the fields that `choose` names for each row. */
const blank = (rows, choose) =>
  rows.map((row, i) => ({ ...row, ...Object.fromEntries((choose(i, row) || []).map((name) => [name, null])) }));
const textsOf = (rows, options) => new Guesser(rows, options).rules().map(({ text }) => text);

const costs = table(240, ({ whole }) => {
  const [food, fuel, rent] = [whole(0, 60), whole(0, 120), whole(100, 400)];
  return { food, fuel, rent, spent: food + fuel + rent };
});
const visits = table(120, ({ whole, pick, i }) => {
  const person = { patient: 500 + i, blood: pick("A", "B", "AB", "O"), height: whole(150, 195) };
  return [1, 2, 3, 4].map((visit) => ({ ...person, visit, pulse: whole(55, 95) }));
}).flat();

describe("formulas", () => {
  test.each([
    [
      "f = 1.8 × c + 32",
      ({ normal }) => ({ c: round(15 + 9 * normal(), 1) }),
      ({ c }) => ({ f: round(1.8 * c + 32, 1) }),
    ],
    ["cm = 2.54 × inches", ({ whole }) => ({ inches: whole(5, 90) }), ({ inches }) => ({ cm: 2.54 * inches })],
    [
      "end = nights + start",
      ({ whole }) => ({ start: day(whole(0, 900)), nights: whole(0, 20) }),
      (row) => ({ end: new Date(Date.parse(row.start) + row.nights * DAY).toISOString().slice(0, 10) }),
    ],
    [
      "bmi = kg / m^2",
      ({ normal }) => ({ kg: round(75 + 12 * normal(), 1), m: round(1.7 + 0.1 * normal(), 2) }),
      ({ kg, m }) => ({ bmi: round(kg / m / m, 1) }),
    ],
    [
      "paid = count × (1 - off) × price",
      ({ whole, pick, normal }) => ({
        count: whole(1, 9),
        price: round(Math.exp(3 + normal()), 2),
        off: pick(0, 0, 0.1, 0.25, 0.4),
      }),
      ({ count, price, off }) => ({ paid: round(count * price * (1 - off), 2) }),
    ],
    [
      "pct = 100 × hits / tries",
      ({ whole }) => ({ hits: whole(1, 90), tries: whole(90, 900) }),
      ({ hits, tries }) => ({ pct: round((100 * hits) / tries, 1) }),
    ],
    [
      "mean = a / 3 + b / 3 + c / 3",
      ({ whole }) => ({ a: whole(0, 99), b: whole(0, 99), c: whole(0, 99) }),
      ({ a, b, c }) => ({ mean: round((a + b + c) / 3, 1) }),
    ],
    [
      "area = depth × width",
      ({ uniform }) => ({ depth: Math.fround(1 + 9 * uniform()), width: Math.fround(1 + 9 * uniform()) }),
      ({ depth, width }) => ({ area: Math.fround(depth * width) }),
    ],
    [
      "total = fare + toll + 0.5",
      ({ whole, i }) => ({ fare: whole(5, 60), toll: i % 40 ? 0 : 6 }),
      ({ fare, toll }) => ({ total: fare + toll + 0.5 }),
    ],
  ])("%s is found, and gives its result", (text, given, derive) => {
    const rows = table(260, (draws) => ({ ...given(draws), noise: draws.normal() })).map((row) => ({
      ...row,
      ...derive(row),
    }));
    const guesser = new Guesser(rows.slice(0, 240));
    const [name] = Object.keys(derive(rows[0]));
    const formulas = guesser.rules().filter(({ kind }) => kind === "formula");
    expect(formulas.map(({ fields }) => fields.toSorted())).toEqual([text.match(/[a-z]+/g).sort()]);
    for (const row of rows.slice(240)) {
      const { value, basis } = guesser.guess(name, row);
      expect(basis).toBe("rule");
      // The value may be a tie in rounding, which goes either way.
      if (typeof value === "number") expect(Math.abs(value - row[name])).toBeLessThan(0.0101);
      else expect(value).toBe(row[name]);
    }
    expect(formulas[0].text).toBe(text);
  });

  test("any sum with signs is found among other fields, despite gaps and wrong cells", () => {
    const signs = fc.array(fc.constantFrom(1, 1, -1), { minLength: 2, maxLength: 7 });
    const property = fc.property(signs, fc.nat(1000), (weights, seed) => {
      const make = ({ whole, normal, uniform, i }) => {
        const size = Math.exp(0.5 * normal());
        const parts = weights.map((_, j) => Math.round(size * whole(0, 30 * (j + 1))));
        const total = parts.reduce((sum, part, j) => sum + weights[j] * part, 0);
        const cells = parts.map((part, j) => [`p${j}`, uniform() < 0.04 ? null : i === 7 && j === 0 ? 99_999 : part]);
        return { ...Object.fromEntries(cells), total: i % 100 === 50 ? 10 * total + 3 : total, size, other: normal() };
      };
      const known = Object.fromEntries(weights.map((_, j) => [`p${j}`, 20 + j]));
      const total = weights.reduce((sum, weight, j) => sum + weight * (20 + j), 0);
      expect(new Guesser(table(300, make, seed)).guess("total", known)).toMatchObject({ value: total, basis: "rule" });
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test("a sum answers in any direction, and no learner is asked", () => {
    const model = vi.spyOn(Store.prototype, "model");
    expect(fillMissing(blank(costs, (i) => i % 5 === 0 && [Object.keys(costs[0])[i % 4]]))).toEqual(costs);
    expect(model).not.toHaveBeenCalled();
    model.mockRestore();
  });

  test("a guess from a rule is whole", () => {
    const guesser = new Guesser(costs);
    const [rule] = guesser.rules();
    expect(rule).toMatchObject({ kind: "formula", text: "spent = food + fuel + rent", support: 240 });
    const guess = guesser.guess("fuel", { food: 10, rent: 200, spent: 250 });
    expect(guess).toMatchObject({
      value: 40,
      interval: [40, 40],
      distribution: [[40, 1]],
      fallback: false,
      rule: rule.text,
    });
    expect(guess.neighbors.length).toBeGreaterThan(0);
    expect(guesser.guess("fuel", { rent: 200 }).basis).toBe("similar");
    expect(guesser.guess("fuel", {}).basis).toBe("fallback");
    expect(guesser.evaluate("fuel").score).toBe(1);
  });

  test("a line holds at values that no complete row has", () => {
    const rows = table(900, ({ i }) => ({ a: i % 30, b: 3 * (i % 30) }));
    expect(fillMissing(blank(rows, (i) => i % 10 === 0 && ["b"]))).toEqual(rows);
  });

  test("parts that exceed their total do not make the last one negative", () => {
    expect(new Guesser(costs).guess("food", { fuel: 100, rent: 300, spent: 350 }).value).toBeGreaterThanOrEqual(0);
  });
});

describe("keys", () => {
  test("a subject's constants are copied from its other rows", () => {
    expect(fillMissing(blank(visits, (i) => i % 7 === 0 && ["blood", "height"]))).toEqual(visits);
    const guess = new Guesser(visits).guess("blood", { patient: 501 });
    expect(guess.rule).toBe("blood follows from patient");
    expect(guess.neighbors.map(({ index }) => index)).toEqual([4, 5, 6, 7]);
  });

  test("a wrong cell is outvoted, and left as it is", () => {
    const spoil = (rows) => rows.map((row, i) => (i % 140 === 1 ? { ...row, height: 17 } : row));
    expect(fillMissing(spoil(blank(visits, (i) => i % 7 === 0 && ["height"])))).toEqual(spoil(visits));
  });

  test("two fields, a part of a date and a band each settle another", () => {
    const rows = table(600, ({ whole, normal }) => {
      const [zone, size, date, age] = [whole(0, 7), whole(0, 5), whole(0, 2000), round(50 + 15 * normal(), 2)];
      const group = age < 40 ? "young" : age < 60 ? "middle" : "old";
      return {
        zone: `z${zone}`,
        size: `s${size}`,
        tariff: `t${(zone + 3 * size) % 7}`,
        date: day(date),
        shift: `w${date % 7}`,
        age,
        group,
      };
    });
    const guesser = new Guesser(rows);
    const answer = (name, known) => [guesser.guess(name, known)].flatMap(({ value, rule }) => [value, rule]);
    expect(answer("tariff", { zone: "z2", size: "s1" })).toEqual(["t5", "tariff follows from zone and size"]);
    expect(answer("shift", { date: day(7003) })).toEqual(["w3", "shift follows from the weekday of date"]);
    expect(answer("group", { age: 58.123 })).toEqual([
      "middle",
      expect.stringMatching(/^group is "middle" where age is 40/),
    ]);
  });

  test("a key of two rows each is found in a table far larger than the sample", () => {
    const rows = table(40_000, ({ i }) => ({ order: `o${i % 20_000}`, city: `c${((i % 20_000) ** 2 % 1009) % 50}` }));
    expect(textsOf(rows)).toEqual(["city follows from order"]);
  });

  const sales = table(300, ({ whole }) => {
    const [item, count] = [whole(0, 39), whole(1, 12)];
    const price = 3 + ((item * item * 37) % 101);
    return { item: `i${item}`, maker: `m${item % 9}`, price, count, amount: price * count };
  });

  test("rules chain", () => {
    const { item, price } = sales[0];
    expect(new Guesser(sales).guess("amount", { item, count: 100 })).toMatchObject({
      value: 100 * price,
      basis: "rule",
    });
  });

  test("what rules give counts as known for the learners", () => {
    const guesser = new Guesser(visits.map((row) => ({ ...row, reach: row.height + (row.pulse % 3) })));
    const { blood, height } = visits[0];
    expect(guesser.guess("pulse", { patient: 500 })).toEqual(guesser.guess("pulse", { patient: 500, blood, height }));
  });

  test("a row that a rule has added to keeps its place in a series", () => {
    let level = 0;
    const rows = table(200, ({ normal, i }) => ({ ...costs[i], level: round((level += normal()), 2) }));
    const bases = [];
    const onFill = ({ field, basis }) => bases.push(`${field} ${basis}`);
    fillMissing(
      blank(rows, (i) => i % 20 === 9 && ["spent", "level"]),
      { time: true, onFill },
    );
    expect(new Set(bases)).toEqual(new Set(["spent rule", "level series"]));
  });

  test("rules that contradict each other leave the cell to the learners", () => {
    const { item, price } = sales[0];
    const guesser = new Guesser(sales);
    expect(guesser.guess("price", { item, count: 2, amount: 2 * price }).basis).toBe("rule");
    expect(guesser.guess("price", { item, count: 2, amount: 2 * price + 20 }).basis).toBe("similar");
  });
});

describe("a row's fills agree", () => {
  test("several parts add up to their total, on any number of threads, with or without onFill", async () => {
    const rows = blank(costs, (i) => i % 6 === 0 && (i % 12 ? ["food", "fuel", "rent"] : ["fuel", "rent"]));
    const filled = fillMissing(rows);
    expect(
      filled.filter(({ food, fuel, rent, spent }) => food + fuel + rent !== spent || food < 0 || fuel < 0),
    ).toEqual([]);
    expect(fillMissing(rows, { onFill: () => {} })).toEqual(filled);
    expect(await fillMissingAsync(rows, { threads: 2 })).toEqual(filled);
  });

  test("a product with two unknown factors holds", () => {
    const rows = table(300, ({ whole, normal }) => ({
      count: whole(1, 15),
      price: round(Math.exp(3 + 0.7 * normal()), 2),
    }));
    const sales = rows.map((row) => ({ ...row, amount: round(row.count * row.price, 2) }));
    const filled = fillMissing(
      blank(sales, (i) => i % 6 === 0 && (i % 12 ? [["count", "price", "amount"][(i % 5) % 3]] : ["count", "price"])),
    );
    // A price is rounded to a cent.
    expect(filled.filter(({ count, price, amount }) => Math.abs(count * price - amount) > 0.00501 * count)).toEqual([]);
  });

  test("a stay does not end before it starts", () => {
    const rows = table(300, ({ whole, pick }) => {
      const [start, ward] = [whole(0, 1200), pick("day", "long")];
      return { ward, came: day(start), went: day(start + (ward === "day" ? whole(0, 1) : whole(3, 40))) };
    });
    const gaps = blank(rows, (i) => i % 5 === 0 && [["came"], ["went"], ["came", "went"]][i % 3]);
    expect(textsOf(gaps)).toEqual(["came ≤ went"]);
    expect(fillMissing(gaps).filter(({ came, went }) => came > went)).toEqual([]);
  });

  test("a gate matches its follow-up, whichever is known", () => {
    const rows = table(400, ({ uniform, whole }) => {
      const age = whole(18, 80);
      const smokes = uniform() < age / 100;
      return { age, smokes, packs: smokes ? whole(5, 60) : 0 };
    });
    const filled = fillMissing(blank(rows, (i) => i % 4 === 0 && [["smokes", "packs"], ["packs"], ["smokes"]][i % 3]));
    expect(filled.filter(({ smokes, packs }) => smokes === (packs === 0))).toEqual([]);
    expect(new Set(filled.filter((_, i) => i % 12 === 0).map(({ smokes }) => smokes)).size).toBe(2);
  });

  test("a band matches its number, and a town its region", () => {
    const rows = table(500, ({ whole }) => {
      const [age, town] = [whole(10, 89), whole(0, 11)];
      return { age, decade: `d${Math.floor(age / 10)}`, town: `t${town}`, region: `r${town % 3}`, noise: whole(0, 99) };
    });
    const filled = fillMissing(
      blank(rows, (i) => i % 5 === 0 && (i % 2 ? ["age", "decade", "town", "region"] : ["age", "town"])),
    );
    const isOff = ({ age, decade, town, region }) =>
      decade !== `d${Math.floor(age / 10)}` || region !== `r${town.slice(1) % 3}`;
    expect(filled.filter(isOff)).toEqual([]);
  });
});

describe("limits", () => {
  test("a field of a few set values gets one of them", () => {
    const sizes = [8, 16, 32, 128];
    const rows = table(
      300,
      ({ whole, normal }) => [whole(0, 3)].map((k) => ({ cost: k + normal(), memory: sizes[k] }))[0],
    );
    const filled = fillMissing(blank(rows, (i) => i % 4 === 0 && ["memory"]));
    expect(filled.filter(({ memory }) => !sizes.includes(memory))).toEqual([]);
  });

  test("a percentage stays within 100, but a trend that merely stopped short of it goes on", () => {
    const rows = table(200, ({ i, normal }) => ({ x: i, y: 0.48 * i + 2 + 0.5 * normal() }));
    expect(new Guesser(rows).guess("y", { x: 260 }).value).toBeGreaterThan(110);
    const guess = new Guesser(rows.map(({ x, y }) => ({ x, percent: y }))).guess("percent", { x: 260 });
    expect([guess.value, guess.interval[1]]).toEqual([100, 100]);
  });

  test("bounds hold for rules and learners, and when rules are off", () => {
    for (const rules of [true, false]) {
      const guesser = new Guesser(costs, { rules, bounds: { spent: [null, 300.5] } });
      const { value, interval } = guesser.guess("spent", { food: 50, fuel: 100, rent: 350 });
      expect(value).toBe(300);
      expect(interval[1]).toBeLessThanOrEqual(300.5);
    }
  });

  test.each([[[5, 1]], [[1]], [["a", "b"]], [[NaN, 1]], [7]])("the bounds %j are refused by name", (pair) => {
    const error = errorOf(() => fillMissing(costs, { bounds: { fuel: pair } }));
    expect([error.code, error.message]).toEqual(["INVALID_OPTION", expect.stringContaining("bounds.fuel")]);
  });
});

describe("evidence", () => {
  test("at most 2 of 200 tables of unrelated fields have a rule", () => {
    const shapes = [
      [15, 4],
      [20, 40],
      [30, 12],
      [40, 60],
      [60, 8],
      [120, 14],
      [120, 6],
      [300, 10],
      [25, 25],
      [1000, 6],
    ];
    const kinds = [
      ({ normal }) => round(normal(), 2),
      ({ whole }) => whole(0, 20),
      ({ whole }) => whole(0, 2),
      ({ whole }) => `k${whole(0, 90)}`,
      ({ uniform }) => uniform() < 0.04,
      ({ pick }) => pick("a", "a", "b", "c"),
      ({ whole }) => day(whole(0, 400)),
      ({ uniform, whole }) => (uniform() < 0.9 ? 0 : whole(1, 500)),
      ({ normal }) => round(Math.exp(2 * normal()), 1),
      ({ uniform, whole }) => (uniform() < 0.5 ? null : whole(0, 9)),
    ];
    const found = Array.from({ length: 200 }, (_, seed) => {
      const [rowCount, length] = shapes[seed % shapes.length];
      const chosen = table(length, ({ pick }) => pick(...kinds), 1000 + seed);
      return textsOf(
        table(rowCount, (draws) => Object.fromEntries(chosen.map((make, j) => [`f${j}`, make(draws)])), seed),
      );
    });
    expect(found.filter((rules) => rules.length > 0).length, found.flat().join("; ")).toBeLessThanOrEqual(2);
  });

  test("a stored row is judged without its own vote", () => {
    const rows = visits.map((row, i) => (i === 5 ? { ...row, height: 17 } : row));
    const store = new Store(readSettings("test", {})).insert("test", rows);
    const { book } = store.rules();
    const [rule] = book.about("height");
    const breaks = (row) => book.holds(rule, book.read(store.table, row), row) === false;
    expect([...rows.keys()].filter(breaks)).toEqual([5]);
    expect(book.imply(rule, "height", book.read(store.table, 5), 5)).toMatchObject({
      value: visits[5].height,
      rows: [4, 6, 7],
    });
  });

  test("the order of keys changes no rule", () => {
    const reversed = visits.map((row) => Object.fromEntries(Object.entries(row).reverse()));
    expect(new Guesser(reversed).rules()).toEqual(new Guesser(visits).rules());
  });

  test("inserted rows extend a key, and a few that break a rule retire it, also in a saved copy", () => {
    const clinic = new Guesser(visits);
    clinic.rules();
    expect(clinic.insert({ patient: 625, height: 171 }).guess("height", { patient: 625 })).toMatchObject({
      value: 171,
      basis: "rule",
    });

    const guesser = new Guesser(costs);
    const taxed = costs.slice(0, 3).map((row) => ({ ...row, spent: row.spent + 9 }));
    const formulas = (model) => model.rules().filter(({ kind }) => kind === "formula").length;
    expect(formulas(guesser)).toBe(1);
    expect(formulas(guesser.insert(taxed[0]))).toBe(1);
    expect(formulas(guesser.insert(taxed.slice(1)))).toBe(0);
    expect(formulas(loadModel(JSON.stringify(guesser)))).toBe(0);
  });

  test("the options are saved, and version 2 opens", () => {
    const options = { rules: false, bounds: { rent: [150, Infinity] } };
    const saved = loadModel(JSON.stringify(new Guesser(costs, options)));
    expect(saved.rules()).toEqual([]);
    expect(saved.guess("rent", { food: 9, fuel: 9, spent: 120 }).value).toBe(150);
    const fixture = loadModel(readFileSync(new URL("fixtures/guesser-2.json", import.meta.url), "utf8"));
    expect(fixture.toJSON()).toMatchObject({ rules: false, bounds: [["size", 5, null]], rowCount: 2 });
    expect(fixture.guess("size", { kind: "mouse" }).value).toBe(5);
  });
});

test("a line between two fields carries a caution far beyond the rows that confirmed it, and a sum does not", () => {
  const line = new Guesser(makeRows(200, ({ i }) => ({ x: (37 * i) % 101, y: 3 * ((37 * i) % 101) + 7 })));
  const guesses = [50, 120, 9000].map((x) => line.guess("y", { x }));
  expect(guesses.map(({ value, basis, caution }) => [value, basis, caution])).toEqual([
    [157, "rule", undefined],
    [367, "rule", undefined],
    [27_007, "rule", "out-of-range"],
  ]);
  const parts = makeRows(200, ({ uniform }) => ({ a: Math.floor(100 * uniform()), b: Math.floor(100 * uniform()) }));
  const sum = new Guesser(parts.map(({ a, b }) => ({ a, b, total: a + b }))).guess("total", { a: 9000, b: 1 });
  expect([sum.value, sum.caution]).toEqual([9001, undefined]);
});
