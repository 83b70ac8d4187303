// Made series, whose noise is known, so that the best possible error is too.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fillMissing, fillMissingAsync, Guesser, loadModel } from "../src/index.js";
import { findAxes } from "../src/learners/series/detect.js";
import { gapLengths } from "../src/learners/series/run-length.js";
import { countBefore } from "../src/learners/series/timeline.js";
import { readSettings } from "../src/settings.js";
import { Store } from "../src/store.js";
import { dataset, errorOf, makeRows, mean } from "./tables.js";

const HOUR = 3_600_000;
const hour = (i) => new Date(Date.UTC(2024, 4, 1) + i * HOUR);
const day = (i) => hour(24 * i);
const wave = (i, period) => Math.sin((2 * Math.PI * i) / period);
const rms = (errors) => Math.sqrt(mean(errors.map((error) => error ** 2)));
const storeOf = (rows, options = {}) => new Store(readSettings("test", options)).insert("test", rows);

/** Blanks a field where `isGap` says, fills it, and gives each filled cell with its truth and its error. */
function refill(truth, field, isGap, options = {}) {
  const cells = [];
  const rows = truth.map((row, i) => (isGap(i, row) ? { ...row, [field]: null } : row));
  fillMissing(rows, { ...options, fields: [field], onFill: (cell) => cells.push(cell) });
  return cells.map((cell) => ({ ...cell, truth: truth[cell.row][field], error: cell.value - truth[cell.row][field] }));
}
const errorsOf = (cells) => cells.map(({ error }) => error);

function walk(count, seed = 1) {
  let level = 0;
  return makeRows(count, ({ normal, i }) => ({ at: hour(i), level: (level += normal()) }), seed);
}

function axesOf(rows, options = {}) {
  const { table, rowCount, fields, settings } = storeOf(rows, options).snapshot();
  const axes = findAxes(table, rowCount, [...fields.values()], settings);
  return axes && [axes.clock, axes.by].map((some) => some.map(({ name }) => name).sort());
}

describe("the time and the groups", () => {
  const panel = (label) => {
    let level;
    return makeRows(480, ({ normal, i }) => ({
      ...label(Math.floor(i / 24), i % 24),
      y: (level = i % 24 ? level + normal() : 30 * normal()),
      colour: normal() > 0 ? "red" : "blue",
    }));
  };
  const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

  test.each([
    [["seen"], ["who"], (g, t) => ({ who: `p${g}`, seen: day(g + t * t) })],
    [["step"], ["run"], (g, t) => ({ run: g, step: t })],
    [["month", "year"], ["town"], (g, t) => ({ town: `t${g}`, year: 2020 + +(t > 11), month: months[t % 12] })],
    [["date", "hour"], ["meter"], (g, t) => ({ meter: `m${g}`, date: day(t >> 3), hour: 3 * (t % 8) })],
    [["period"], ["town"], (g, t) => ({ town: `t${g}`, period: `${2010 + (t >> 2)} Q${1 + (t % 4)}` })],
    [["date"], ["item", "shop"], (g, t) => ({ shop: `s${g % 4}`, item: `i${g >> 2}`, date: day(t) })],
  ])("%j by %j are found in shuffled rows", (time, by, label) => {
    const rows = panel(label);
    expect(axesOf(rows.map((_, i) => rows[(i * 77) % rows.length]))).toEqual([time, by]);
  });

  test("the order of the rows is a time when it plainly is one, and not when they are merely sorted", () => {
    expect(axesOf(walk(200).map(({ level }) => ({ level })))).toEqual([[], []]);
    const sorted = makeRows(300, ({ normal }) => ({ x: normal() })).sort((a, b) => a.x - b.x);
    expect(axesOf(makeRows(300, ({ normal, i }) => ({ ...sorted[i], y: sorted[i].x + normal() }), 2))).toBeUndefined();
    expect(axesOf(dataset("penguins"))).toBeUndefined();
  });

  test("a date that only goes with other fields is no time", () => {
    const make = ({ uniform, normal }) => {
      const years = 40 * uniform();
      return {
        joined: day(-Math.round(365 * years)),
        pay: years + 5 * normal(),
        team: `t${Math.floor(8 * uniform())}`,
      };
    };
    for (let seed = 1; seed <= 20; seed++) expect(axesOf(makeRows(400, make, seed))).toBeUndefined();
  });

  test.each([
    [{ time: "when" }, "when"],
    [{ by: ["at", "site"] }, "site"],
    [{ time: "note" }, "note"],
    [{ by: "empty" }, "empty"],
    [{ time: 3 }, "time"],
    [{ time: "at", by: "at" }, "by"],
  ])("%j is refused by name", (options, name) => {
    const rows = walk(20).map((row) => ({ ...row, note: "Maryland", empty: null }));
    expect(errorOf(() => fillMissing(rows, options)).message).toContain(name);
    expect(errorOf(() => new Guesser([], options).insert(rows).guess("level")).message).toContain(name);
  });

  test("they can be given, turned off, and saved", () => {
    const rows = [10, 20, null, 40, 35].map((y) => ({ y }));
    expect(fillMissing(rows, { time: true })[2].y).toBe(30);
    expect(refill(walk(60), "level", (i) => i === 30, { time: false })[0].basis).toBe("similar");
    const saved = new Guesser(walk(5), { time: "at", by: [] }).toJSON();
    expect(saved).toMatchObject({ time: "at", by: [] });
    expect(loadModel(JSON.parse(JSON.stringify(saved))).toJSON()).toEqual(saved);
  });
});

describe("a gap", () => {
  test("of a day follows the daily cycle", () => {
    const truth = makeRows(600, ({ normal, i }) => ({ at: hour(i), load: i / 100 + 15 * wave(i, 24) + normal() }));
    const cells = refill(truth, "load", (i) => [7, 18].includes(Math.floor(i / 24)));
    expect(rms(errorsOf(cells))).toBeLessThan(1.4);
    expect(cells.every(({ basis, neighbors }) => basis === "series" && neighbors.length > 0)).toBe(true);
  });

  test("follows the week", () => {
    const truth = makeRows(300, ({ normal, i }) => ({ day: day(i), guests: (i % 7 > 4 ? 20 : 90) + 3 * normal() }));
    expect(rms(errorsOf(refill(truth, "guests", (i) => i % 30 < 4)))).toBeLessThan(4);
  });

  test("follows a period that no calendar has, and that grows with the level", () => {
    const make = ({ normal, i }) => ({ n: i, y: Math.exp(i / 200 + 0.5 * wave(i, 17.3) + 0.02 * normal()) });
    const cells = refill(makeRows(500, make), "y", (i) => i % 100 >= 85);
    expect(rms(cells.map(({ error, truth }) => error / truth))).toBeLessThan(0.04);
  });

  test("follows another field, and the other groups", () => {
    const shocks = makeRows(60, ({ normal }) => 5 * normal(), 3);
    const make = ({ normal, i }) => {
      const x = normal();
      return {
        site: `s${i % 5}`,
        day: day(Math.floor(i / 5)),
        x,
        y: 40 * (i % 5) + shocks[Math.floor(i / 5)] + 4 * x + 0.5 * normal(),
      };
    };
    expect(rms(errorsOf(refill(makeRows(300, make), "y", (i) => i % 13 === 5)))).toBeLessThan(3);
  });

  test("in a running total lies between its anchors", () => {
    let total = 0;
    const truth = makeRows(200, ({ uniform, i }) => ({
      day: day(i),
      total: (total += uniform() < 0.6 ? 0 : 50 * uniform()),
    }));
    for (const { row, value } of refill(truth, "total", (i) => i % 10 === 4)) {
      expect(value).toBeGreaterThanOrEqual(truth[row - 1].total);
      expect(value).toBeLessThanOrEqual(truth[row + 1].total);
    }
  });

  test("in a bearing goes the short way round north", () => {
    let angle = 0;
    const truth = makeRows(300, ({ normal, i }) => ({
      at: hour(i),
      heading: (Math.round((angle = 0.9 * angle + 10 * normal())) + 360) % 360,
    }));
    const cells = refill(truth, "heading", (i) => i % 6 === 3);
    // Half-way between two known steps the best error is about 10 / √2.
    expect(rms(cells.map(({ error }) => ((error + 540) % 360) - 180))).toBeLessThan(10);
    expect(cells.every(({ value, interval }) => value >= 0 && value < 360 && interval[0] <= value)).toBe(true);
    const few = [350, null, 10].map((spin) => ({ spin })).concat({ spin: 20 });
    expect(fillMissing(few, { time: true, types: { spin: "angle" } })[1].spin).toBe(0);
  });

  test("in a label keeps the state around it", () => {
    const truth = makeRows(400, ({ i }) => ({ at: hour(i), mode: "abc"[Math.floor(i ** 1.1 / 37) % 3] }));
    expect(mean(refill(truth, "mode", (i) => i % 11 < 2).map(({ value, truth }) => value === truth))).toBeGreaterThan(
      0.9,
    );
  });

  test("of a subject with one reading is near that reading", () => {
    const towns = makeRows(50, ({ normal }) => [Math.exp(8 + 1.2 * normal()), 0.01 * normal()]);
    const truth = towns.flatMap(([size, growth], k) =>
      makeRows(8, ({ i }) => ({ town: `t${k}`, year: 2015 + i, people: Math.round(size * Math.exp(growth * i)) })),
    );
    const cells = refill(truth, "people", (i) => i % 32 < 8 && i % 8 !== 3);
    expect(Math.max(...cells.map(({ error, truth }) => Math.abs(error / truth)))).toBeLessThan(0.2);
  });

  test("is filled where times repeat, or are themselves unknown", () => {
    const truth = walk(150).flatMap((row, i) => [row, { at: i % 20 ? row.at : null, level: row.level + 0.01 }]);
    const cells = refill(truth, "level", (i) => i % 7 === 1);
    const timed = cells.filter(({ row }) => truth[row].at);
    // All but one have a twin, where the steps on either side would leave an error of 0.7.
    expect(rms(errorsOf(timed))).toBeLessThan(0.3);
    expect(cells.filter(({ row }) => !truth[row].at).map(({ basis }) => basis)).toEqual(["fallback", "fallback"]);
  });
});

test("intervals on a random walk hold in short and long gaps, and are as wide as a Brownian bridge's", () => {
  const cells = refill(walk(4000), "level", (i) => i % 20 === 2 || (i % 80 > 50 && i % 80 < 62));
  const [short, long] = [true, false].map((isShort) =>
    cells.filter(({ row }) => (row % 20 === 2 && row % 80 !== 62) === isShort),
  );
  const width = (some) => mean(some.map(({ interval: [low, high] }) => high - low));
  for (const some of [short, long]) {
    expect(
      Math.abs(mean(some.map(({ truth, interval: [low, high] }) => low <= truth && truth <= high)) - 0.9),
    ).toBeLessThan(0.06);
  }
  // The bridge's variance at a and b steps from its ends is ab / (a + b), and 90% lie within 1.645 deviations.
  expect(width(short) / (3.29 * Math.sqrt(1 / 2))).toBeCloseTo(1, 0.5);
  expect(width(long.filter(({ row }) => row % 80 === 56)) / (3.29 * Math.sqrt((6 * 7) / 13))).toBeCloseTo(1, 0.4);
});

test("intervals hold in a series that other fields explain better than time does", () => {
  let [a, b] = [0, 0];
  const truth = makeRows(2500, ({ normal, i }) => {
    [a, b] = [0.7 * a + normal(), 0.7 * b + normal()];
    return { at: hour(i), a, b, y: a * b + a + 0.1 * normal() };
  });
  const cells = refill(truth, "y", (i) => i % 40 < 8);
  const held = mean(cells.map(({ truth, interval: [low, high] }) => low <= truth && truth <= high));
  expect(Math.abs(held - 0.9)).toBeLessThan(0.05);
});

describe("a guesser", () => {
  const rows = makeRows(240, ({ normal, i }) => ({ at: hour(i), y: i / 10 + 5 * wave(i, 24) + 0.2 * normal() }));

  test("forecasts a new row that has a time, and no other", () => {
    const guesser = new Guesser(rows.slice(0, 216));
    const guesses = rows.slice(216).map(({ at }) => guesser.guess("y", { at }));
    expect(rms(guesses.map(({ value }, i) => value - rows[216 + i].y))).toBeLessThan(0.6);
    expect(guesses[0].basis).toBe("series");
    expect(guesser.guess("y").basis).toBe("fallback");
  });

  test("uses inserted rows at once, and the same whenever it learned", () => {
    const stored = walk(220);
    const early = new Guesser(stored.slice(0, 200));
    early.guess("level", { at: hour(50.5) });
    early.insert(stored.slice(211)).insert(stored.slice(200, 210));
    const late = loadModel(JSON.parse(JSON.stringify(early)));
    for (const at of [210, 230].map(hour)) expect(late.guess("level", { at })).toEqual(early.guess("level", { at }));
    const between = (stored[209].level + stored[211].level) / 2;
    expect(Math.abs(early.guess("level", { at: hour(210) }).value - between)).toBeLessThan(0.6);
  });

  test("evaluates by blocks, which a series with a short memory cannot bridge", () => {
    // A lone row of this AR(1) series has an R² of 2φ² / (1 + φ²) = 0.78 from its two neighbours.
    let y = 0;
    const stored = makeRows(600, ({ normal, i }) => ({ at: hour(i), y: (y = 0.8 * y + normal()) }));
    expect(new Guesser(stored).evaluate("y", { folds: 3 }).score).toBeLessThan(0.4);
  });
});

test("threads give the same fills", async () => {
  const rows = walk(120).map((row, i) => (i % 9 < 2 ? { ...row, level: null } : row));
  expect(await fillMissingAsync(rows, { threads: 2, time: "at" })).toEqual(fillMissing(rows, { time: "at" }));
});

test("a run of gaps is measured within its group", () => {
  const rows = [1, null, null, 4, null, 1, 2, null].map((y, i) => ({ g: i < 5 ? "a" : "b", t: i % 5, y }));
  const store = storeOf(rows, { time: "t", by: "g" });
  expect([1, 2, 4, 7].map(gapLengths(store.snapshot(), "y", store.table))).toEqual([2, 2, 1, 1]);
  const later = store.readQueries("test", [{ g: "b", t: 7 }, { g: "b" }]);
  expect([0, 1].map(gapLengths(store.snapshot(), "y", later))).toEqual([6, 0]);
});

test("the search for a time agrees with counting, from any hint", () => {
  const property = fc.property(
    fc.array(fc.nat(20)),
    fc.integer({ min: -1, max: 21 }),
    fc.integer({ min: -5, max: 30 }),
    (times, time, hint) => {
      times.sort((a, b) => a - b);
      expect(countBefore(times, time, hint)).toBe(times.filter((other) => other < time).length);
    },
  );
  fc.assert(property, { seed: 1 });
});

test("any small table that is called a series gets well-formed guesses", () => {
  const maybe = (cell) => fc.option(cell, { freq: 5 });
  const scales = fc.constantFrom(1, 1e-200, 1e200, 0);
  const row = fc.record({
    t: maybe(fc.nat(25)),
    g: maybe(fc.nat(2)),
    y: maybe(fc.integer({ min: 0, max: 9 })),
    c: maybe(fc.constantFrom("a", "b", "c")),
  });
  const options = fc.constantFrom(
    { time: "t" },
    { time: "t", by: "g" },
    { time: true },
    { time: "t", types: { y: "angle" } },
  );
  const property = fc.property(
    fc.array(row, { maxLength: 60, size: "max" }),
    scales,
    options,
    (given, scale, options) => {
      const rows = [...given, { t: 3, g: 0, y: 1, c: "a" }].map((row) => ({
        ...row,
        y: row.y === null ? null : row.y * scale,
      }));
      const onFill = ({ field, value, interval = [0, 0], confidence = 1, distribution }) => {
        expect(field === "c" ? "abc".includes(value) : Number.isFinite(value)).toBe(true);
        expect(interval[0] <= interval[1] && confidence >= 0 && confidence <= 1).toBe(true);
        expect(distribution.reduce((sum, [, weight]) => sum + weight, 0)).toBeCloseTo(1, 9);
      };
      fillMissing(rows, { ...options, onFill });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test("in a panel whose groups move together, intervals hold both in an outage of all and in one group's own gap", () => {
  const weather = makeRows(900, ({ normal, i }) => 4 * Math.sin(i / 6) + 1.5 * normal(), 3);
  const truth = makeRows(2700, ({ normal, i }) => {
    const [step, site] = [i % 900, Math.floor(i / 900)];
    return { at: day(step), site: `s${site}`, heat: 10 + 5 * site + weather[step] + 0.2 * normal() };
  });
  const isOutage = (i) => (i % 900) % 37 > 32;
  const cells = refill(
    truth,
    "heat",
    (i) => isOutage(i) || Math.floor(((i % 900) % 37) / 4) === 1 + 2 * Math.floor(i / 900),
  );
  // The weather's noise cannot be known in an outage. Otherwise two other sites give it to 0.2 / √2, beside a site's own 0.2.
  for (const [wanted, noise] of [
    [true, Math.hypot(1.5, 0.2)],
    [false, 0.2 * Math.sqrt(1.5)],
  ]) {
    const own = cells.filter(({ row }) => isOutage(row) === wanted);
    const held = mean(own.map(({ truth, interval: [low, high] }) => low <= truth && truth <= high));
    expect(Math.abs(held - 0.9)).toBeLessThan(0.07);
    expect(rms(errorsOf(own))).toBeLessThan(1.4 * noise);
  }
});
