import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fillMissing, Guesser, loadModel } from "@ogive/infer";
import { takeCensus } from "@ogive/kernel/internal/profile";
import { readTable } from "@ogive/kernel/internal/table";
import { describeField } from "../src/schema/field.js";
import { Outcome } from "../src/schema/outcome.js";
import { makeRows, mean } from "./tables.js";

const DAY = 86_400_000;
const pad = (n, width = 2) => String(n).padStart(width, "0");
const column = (count, cell) => Array.from({ length: count }, (_, i) => cell(i));
const fieldOf = (name, cells, options) =>
  new Guesser(
    cells.map((cell) => ({ [name]: cell })),
    options,
  ).fields[0];
const grouped = (x, places, locale = "en-US") => x.toLocaleString(locale, { minimumFractionDigits: places });

describe("what a column is", () => {
  const postcodes = (i) => (i % 40 < 2 ? `0${7000 + (i % 40)}` : `${20_000 + 811 * (i % 40)}`);
  test.each([
    ["place", postcodes, "category", "code"],
    ["place", (i) => (i % 40 === 0 ? "M7A" : `${20_000 + 811 * (i % 40)}`), "category", "code"],
    ["place", (i) => (i % 40 === 0 ? "01067" : 20_000 + 811 * (i % 40)), "category", "code"],
    ["Postal Code", (i) => 20_000 + 811 * (i % 40), "category", "postcode"],
    ["zip", (i) => 20_000 + 311 * i, "number", "postcode"],
    ["customer_id", (i) => 7 * (i % 50), "category", "key"],
    ["schoolid", (i) => 7 * (i % 50), "category", "key"],
    ["Order ID", (i) => `US-${i >> 1}`, "category", "key"],
    ["orderNo", (i) => 7 * i, "identifier", "key"],
    ["paid", (i) => 7 * (i % 50), "number", undefined],
    ["lines of code", (i) => 7 * (i % 50), "number", undefined],
    ["contact", (i) => `+1202555${pad(i, 4)}`, "identifier", "phone"],
    ["contact", (i) => `(202) 555-${pad(i, 4)}`, "identifier", "phone"],
    ["mobile", (i) => 2_025_550_000 + 13 * i, "identifier", "phone"],
    ["mobile", (i) => i % 4, "number", undefined],
    ["padded", (i) => (i % 2 ? pad(i % 30) : `${i % 30}.5`), "number", undefined],
    ["age", (i) => (i === 9 ? "05" : `${10 + (i % 80)}`), "number", undefined],
    ["weight", (i) => (i === 9 ? "050" : 7 * i), "number", undefined],
    ["fee", (i) => `$${grouped(37.25 * i, 2)}`, "number", "money"],
    ["fee", (i) => ["$5", "$10", "$20"][i % 3], "category", undefined],
    ["fee", (i) => `${"$€"[i % 2]}${i % 50}`, "category", undefined],
    ["share", (i) => `${i / 2}%`, "number", "percent"],
    ["at", (i) => `${pad(i % 24)}:${pad(i % 59)}`, "number", "time"],
    ["lasted", (i) => `${i}:${pad(i % 59)}`, "number", "duration"],
    ["bought", (i) => `${2000 + (i % 20)}${["", "-03", "-03-09"][i % 3]}`, "date", "partial date"],
    ["season", (i) => `${1998 + (i % 14)}-${pad((99 + (i % 14)) % 100)}`, "category", undefined],
    ["title", (i) => `The Return of ${i}`, "text", "free text"],
    ["product", (i) => `Oak shelf ${i % 70}`, "text", undefined],
  ])("%s, case %#", (name, cell, type, kind) => {
    expect(fieldOf(name, column(200, cell))).toEqual({ name, type, kind, count: 200 });
  });

  test("types overrides each finding", () => {
    const keys = column(200, (i) => i % 50);
    expect(fieldOf("user_id", keys, { types: { user_id: "number" } })).toEqual({
      name: "user_id",
      type: "number",
      count: 200,
    });
    expect(fieldOf("t", [...keys, -999], { types: { t: "number" } }).sentinels).toBeUndefined();
    expect(fieldOf("t", keys, { types: { t: "angle" } })).toMatchObject({ type: "number", kind: "angle" });
  });
});

describe("a quantity written as text is read, and filled in the column's own spelling", () => {
  const clock = (s) => `${pad(Math.floor(s / 3600))}:${pad(Math.floor(s / 60) % 60)}`;
  const iso = (time) => new Date(time).toISOString();
  // Each is a straight line in i, so the fill is known to within rounding, and a misread cell would spoil it.
  test.each([
    ["dollars", (i) => `$${grouped(50 * i, 2)}`, /^\$2,[45]\d\d\.\d\d$/],
    ["debts", (i) => (i < 70 ? `($${grouped(100 * (70 - i), 0)})` : `$${100 * (i - 70)}`), /^\(\$(1,9|2,0)\d\d\)$/],
    ["euros", (i) => `${grouped(50.25 * i, 2, "de-DE")} €`, /^2\.[45]\d\d,\d\d €$/],
    ["whole euros", (i) => `${grouped(50 * i, 0, "de-DE")} €`, /^2\.[45]\d\d €$/],
    ["percentages", (i) => `${(i / 2).toFixed(1)}%`, /^2[45]\.\d%$/],
    ["weights", (i) => `${3 * i} kg`, /^1(49|5[01]) kg$/],
    ["padded numerals", (i) => (i / 10).toFixed(2), /^(4\.9|5\.[01])0$/],
    ["clock times", (i) => clock(660 * i), /^09:[01]\d$/],
    [
      "afternoons",
      (i) => `${Math.floor((i + 40) / 6) % 12 || 12}:${pad(((i + 40) % 6) * 10)} ${i < 32 ? "AM" : "PM"}`,
      /^(2:5|3:0)\d PM$/,
    ],
    ["lap times", (i) => `1:${(10 + i / 4).toFixed(2)}`, /^1:22\.\d\d$/],
    [
      "race times",
      (i) => (i < 80 ? `${20 + (i >> 1)}:${pad(30 * (i % 2))}` : `1:${pad((i >> 1) - 40)}:${pad(30 * (i % 2))}`),
      /^0:4[45]:\d\d$/,
    ],
    ["hours and minutes", (i) => `${Math.floor((3 * i) / 60)}h ${(3 * i) % 60}m`, /^2h (29|3[01])m$/],
    ["months", (i) => iso(Date.UTC(2010, i)).slice(0, 7), /^2014-03$/],
    ["partial dates", (i) => iso(30 * i * DAY).slice(0, i % 7 === 3 ? 7 : 10), /^1974-0[12]-\d\d$/],
    ["local times", (i) => `${iso(i * 3_600_000).slice(0, 16)}+02:00`, /^1970-01-03T0[12]:\d\d\+02:00$/],
    [
      "spaced times",
      (i) =>
        iso(i * 3_600_000)
          .slice(0, 19)
          .replace("T", " "),
      /^1970-01-03 0[12]:\d\d:00$/,
    ],
  ])("%s", (_, cell, expected) => {
    const rows = column(100, (i) => ({ i, cell: i === 50 ? null : cell(i) }));
    expect(fillMissing(rows)[50].cell).toMatch(expected);
    expect(Math.abs(new Guesser(rows).guess("i", { cell: cell(50) }).value - 50)).toBeLessThanOrEqual(1);
  });

  test("a word among amounts is left as it is", () => {
    const rows = column(60, (i) => ({ i, fee: i === 5 ? "waived" : i === 30 ? null : `$${10 * i}` }));
    const filled = fillMissing(rows);
    expect([filled[5].fee, filled[30].fee]).toEqual(["waived", expect.stringMatching(/^\$(29|30)\d$/)]);
  });
});

test("any amount that Intl writes is read back, and spelled again as it was", () => {
  const money = fc.constantFrom(
    ["en-US", "USD"],
    ["en-GB", "GBP"],
    ["de-DE", "EUR"],
    ["fr-FR", "EUR"],
    ["pt-BR", "BRL"],
  );
  const cents = fc.uniqueArray(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 20, maxLength: 40 });
  const check = ([locale, currency], amounts) => {
    const { format } = new Intl.NumberFormat(locale, { style: "currency", currency });
    const table = readTable(
      "test",
      amounts.map((amount) => ({ fee: format(amount / 100) })),
    );
    const [fees] = table.columns;
    const field = describeField(fees, table.rowCount, takeCensus(fees, table.rowCount));
    const outcome = new Outcome(field).absorb(table.rowCount);
    amounts.forEach((amount, row) => {
      expect([outcome.numberAt(row), outcome.present(amount / 100)]).toEqual([amount / 100, format(amount / 100)]);
    });
  };
  fc.assert(fc.property(money, cents, check), { seed: 1, numRuns: 50 });
});

describe("sentinels", () => {
  test.each([
    [[-999], (i) => i - 20, [-999]],
    [[-999, -9999], (i) => 50 * i, [-9999, -999]],
    [[99], (i) => i % 5, [99]],
    [[-1], (i) => 1980 + i, [-1]],
    [[-999.9], (i) => i / 10, [-999.9]],
    [[99], (i) => 18 + i, undefined],
    [[-1], (i) => i, undefined],
    [[-99], (i) => 4 * i - 90, undefined],
    [[999], (i) => 9 + 10 * (i % 8), undefined],
  ])("%j, case %#", (extra, cell, sentinels) => {
    expect(fieldOf("x", [...column(50, cell), ...extra]).sentinels).toEqual(sentinels);
  });

  test("are not learned from, not replaced, and unknown in a query", () => {
    const clean = makeRows(200, ({ uniform, normal }) => ((x) => ({ x, y: 20 * x + normal() }))(uniform()));
    const rows = clean.map(({ x, y }, i) => ({ x, y: i % 5 === 0 ? null : i % 13 === 0 ? -999 : y }));
    const filled = fillMissing(rows);
    const errors = rows.flatMap(({ y }, i) => (y === null ? [(filled[i].y - clean[i].y) ** 2] : []));
    // The noise alone gives 1.
    expect(mean(errors)).toBeLessThan(2);
    expect(filled[13].y).toBe(-999);
    expect(new Guesser(rows).guess("x", { y: "-999" }).fallback).toBe(true);
  });
});

describe("a fill", () => {
  test.each(["customer_id", "zip", "status code"])("of %s is one of the stored codes", (name) => {
    const most = { customer_id: 40, zip: 400, "status code": 9 }[name];
    const rows = makeRows(150, ({ uniform, i }) => ({
      [name]: i % 10 ? 7 * Math.ceil(most * uniform()) : null,
      x: uniform(),
    }));
    const stored = new Set(rows.map((row) => row[name] ?? 7 * most));
    expect(fillMissing(rows, { fields: [name] }).filter((row) => !stored.has(row[name]))).toEqual([]);
  });

  test("has no more places than its column, whatever the last bits say", () => {
    const rows = makeRows(100, ({ uniform, i }) => ({
      i,
      price: i % 5 ? 0.1 + Math.round(137 * i + 200 * uniform()) / 100 : null,
    }));
    for (const { price } of fillMissing(rows).filter((_, i) => i % 5 === 0))
      expect(`${price}`).toMatch(/^\d+(\.\d\d?)?$/);
  });

  test("of a small field that is never negative is not negative", () => {
    const rows = column(12, (a) => ({ a, b: a === 3 ? null : a < 6 ? a + 1 : 1e5 * a }));
    expect(fillMissing(rows)[3].b).toBeGreaterThanOrEqual(0);
  });

  test.each([
    ["a title", (i) => `The Return of ${i}`],
    ["a telephone number", (i) => `+1202555${pad(i, 4)}`],
    ["a flag", (i) => (i % 20 === 3 ? true : null)],
    ["a tick", (i) => (i % 3 ? "x" : null)],
    ["a lone remark", (i) => (i === 4 ? "fragile" : null)],
  ])("invents %s only on request", (_, cell) => {
    const rows = column(60, (i) => ({ n: i % 7, cell: i === 30 ? null : cell(i) }));
    expect(fillMissing(rows)).toEqual(rows);
    expect(fillMissing(rows, { fields: ["cell"] })[30].cell).not.toBeNull();
  });

  test("completes a constant, and a text that repeats", () => {
    const rows = column(90, (i) => ({ shelf: `s${i % 30}`, name: `Oak shelf ${i % 30}`, country: "Norway" }));
    expect(fillMissing([...rows, { shelf: "s7" }]).at(-1)).toEqual(rows[7]);
  });
});

describe("stray words", () => {
  const rows = column(90, (i) => ({ i, "net kg": { 7: "n/a", 20: "?", 21: "n/a", 40: "<5", 50: null }[i] ?? i }));

  test("are all listed, with a remedy that works as written and keeps them", () => {
    expect(() => fillMissing(rows)).toThrow(/row 7 has "n\/a", and other rows have "\?", "<5"\./);
    expect(() => fillMissing(rows)).toThrow('types: { "net kg": "number" }');
    expect(fillMissing(rows, { types: { "net kg": "number" } })[40]["net kg"]).toBe("<5");
  });

  test("are refused when inserted among partial dates that passed", () => {
    const guesser = new Guesser(column(60, (i) => ({ at: `${1960 + i}-03${i === 5 ? "" : "-11"}` })));
    expect(guesser.insert({ at: "1999-04" }).size).toBe(61);
    expect(() => guesser.insert({ at: "soon" })).toThrow('row 0 has "soon"');
  });

  test("are refused among codes too, unless they have a digit", () => {
    const keys = column(50, (i) => i % 20);
    expect(() => fieldOf("user_id", [...keys, "nobody"])).toThrow('"nobody"');
    expect(fieldOf("user_id", [...keys, "7B"]).type).toBe("category");
  });

  test.each(["5 million", "$5", "1,5", "12:30"])("include a lone %s", (word) => {
    expect(() => fieldOf("x", [...column(50, (i) => `${i}.5`), word])).toThrow(word);
  });
});

describe("a label as people type it", () => {
  const rows = column(120, (i) => ({ label: ["Leeds", "3", "US", "us"][i % 4], group: "abcd"[i % 4] }));
  const guesser = new Guesser(rows);

  test.each([
    ["LEEDS", "a"],
    [" Leeds ", "a"],
    [3, "b"],
    ["US", "c"],
    ["us", "d"],
  ])("%j finds the one stored value that fits", (label, value) => {
    expect(guesser.guess("group", { label })).toMatchObject({ value, fallback: false });
  });

  test("is unknown if two fit", () => {
    expect(guesser.guess("group", { label: "Us" }).fallback).toBe(true);
  });

  test("ISO text among Dates sets off no learning", () => {
    const row = (i) => ({ day: new Date((i % 100) * DAY), kind: "ab"[i % 2] });
    const live = new Guesser(column(200, row));
    live.guess("kind", row(0));
    live.insert(JSON.parse(JSON.stringify(column(5, row)))).guess("kind", row(0));
    expect(live.toJSON().learnedRows).toBe(200);
    expect(loadModel(JSON.stringify(live)).fields[0].type).toBe("date");
  });
});
