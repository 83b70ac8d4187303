import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Guesser, loadModel } from "@ogive/infer";
import { isOgiveError } from "@ogive/kernel";
import { storeOf } from "../src/live/stores.js";
import { homes, payments, SHOPS } from "./payments.js";
import { errorOf, makeRows } from "./tables.js";

const manual = { key: "id", relearn: "manual" };

test("any edits leave the rows of a plain Map, and after learn() the guesses of a new guesser", () => {
  const id = fc.nat(70);
  const row = fc.record(
    {
      id,
      x: fc.nat(50),
      y: fc.nat(500),
      kind: fc.constantFrom("a", "b", "c"),
      note: fc.constantFrom("red fox", "red hen", "owl"),
    },
    { requiredKeys: ["id"] },
  );
  const rows = (most) => fc.uniqueArray(row, { selector: (own) => own.id, maxLength: most, size: "max" });
  const step = fc.oneof(
    fc.tuple(fc.constantFrom("insert", "upsert", "upsert"), rows(25)),
    fc.tuple(fc.constant("remove"), fc.array(id, { maxLength: 20 })),
    fc.tuple(fc.constantFrom("guess", "learn", "reload"), fc.constant([])),
  );
  const ask = (guesser) => [guesser.guess("kind", { x: 20, note: "red fox" }), guesser.guess("y", { x: 7, kind: "b" })];
  const property = fc.property(
    rows(60),
    fc.array(step, { maxLength: 12, size: "max" }),
    fc.constantFrom("auto", "manual"),
    (first, steps, relearn) => {
      const map = new Map(first.map((own) => [own.id, own]));
      let guesser = new Guesser(first, { key: "id", relearn });
      for (const [action, given] of steps) {
        if (action === "reload") guesser = loadModel(JSON.stringify(guesser));
        else if (action === "learn") guesser.learn();
        else if (action === "guess") {
          const keys = [...map.keys()];
          for (const { index, key } of ask(guesser).flatMap((guess) => guess?.neighbors ?? []))
            expect(keys[index]).toBe(key);
        } else if (action === "insert" && given.some((own) => map.has(own.id))) {
          expect(errorOf(() => guesser.insert(given)).code).toBe("DUPLICATE_KEY");
        } else {
          guesser[action](given);
          for (const own of given) void (action === "remove" ? map.delete(own) : map.set(own.id, own));
        }
        expect(guesser.size).toBe(map.size);
      }
      for (let key = 0; key <= 70; key++) expect(guesser.get(key)).toEqual(map.get(key));
      expect(guesser.toJSON().columns.find(({ path }) => path[0] === "id")?.cells ?? []).toEqual([...map.keys()]);
      expect(ask(guesser.learn())).toEqual(ask(new Guesser([...map.values()], { key: "id" })));
    },
  );
  fc.assert(property, { numRuns: 40, endOnFailure: true });
});

describe("a change counts in the very next guess", () => {
  test.each(["auto", "manual"])("five rows of a new payee, with relearn: %s", (relearn) => {
    const names = Object.keys(SHOPS);
    const payee = (shop, uniform) =>
      `${["CARD", "TILL", "WEB PAY"][Math.floor(3 * uniform())]} ${shop} ${Math.floor(9000 * uniform())} ${uniform() < 0.5 ? "LEEDS" : "ELY"}`;
    const rows = makeRows(900, ({ uniform, i }) => ({
      payee: payee(names[i % 3], uniform),
      kind: SHOPS[names[i % 3]],
    }));
    const guesser = new Guesser(rows, { relearn }).learn("kind");
    const pool = makeRows(45, ({ uniform }) => ({ payee: payee("AQUAPOOL", uniform) }), 2);
    guesser.insert(pool.slice(0, 5).map((row) => ({ ...row, kind: "health" })));
    expect(pool.slice(5).filter((row) => guesser.guess("kind", row).value === "health").length).toBeGreaterThanOrEqual(
      38,
    );
    expect(guesser.toJSON().learnedRows).toBe(900);
  });

  test("a corrected label and a corrected number, which the trend and the trees contradict", () => {
    const rows = homes(600);
    const guesser = new Guesser(rows, manual).learn(["size", "rent"]);
    const { id, ...home } = rows.find(({ area }) => area > 120);
    guesser.upsert({ id, ...home, size: "tiny" });
    expect(guesser.guess("size", home)).toMatchObject({ value: "tiny", neighbors: { 0: { key: id, index: id } } });
    guesser.upsert({ id, ...home, rent: home.rent + 500 });
    expect(guesser.guess("rent", home).value).toBeGreaterThan(home.rent + 250);
    expect(guesser.guess("size", home).value).toBe("large");
  });

  test("a label that no row has any more is not guessed", () => {
    const rows = payments(300);
    const guesser = new Guesser(rows, manual).learn("kind");
    guesser.remove(rows.filter(({ kind }) => kind === "car").map(({ id }) => id));
    for (const known of [{ payee: "SUMMIT PETROL 1" }, rows[1], {}]) {
      const { distribution, neighbors } = guesser.guess("kind", known);
      expect(distribution.map(([value]) => value)).not.toContain("car");
      expect(neighbors.filter(({ key }) => key % 3 === 1)).toEqual([]);
    }
  });

  test("a removed row has no vote in a rule", () => {
    const rows = makeRows(400, ({ i }) => ({ id: i, town: `town ${i % 100}`, county: `county ${(i % 100) % 7}` }));
    const guesser = new Guesser(rows, manual).learn("county");
    guesser.upsert([5, 105, 205, 305].map((id) => ({ id, town: "town 5", county: "county 1" })));
    expect(guesser.guess("county", { town: "town 5" }).value).toBe("county 1");
  });

  test("a corrected point of a series moves the guess beside it", () => {
    const day = (i) => new Date(Date.UTC(2024, 0, 1 + i));
    let level = 0;
    const rows = makeRows(300, ({ normal, i }) => ({ day: day(i), level: (level += normal()) }));
    const guesser = new Guesser(rows.toSpliced(150, 1), { key: "day", relearn: "manual" }).learn("level");
    const before = guesser.guess("level", { day: day(150) });
    guesser.upsert([149, 151].map((i) => ({ ...rows[i], level: rows[i].level + 4 })));
    expect(before.basis).toBe("series");
    expect(guesser.guess("level", { day: day(150) }).value - before.value).toBeGreaterThan(2.5);
  });
});

test("an edited row replaces the old one, and a removed row leaves no trace", () => {
  const odd = { id: "x-1", payee: "QUETZAL DENTAL", kind: "food", allergy: "walnut" };
  const guesser = new Guesser([odd, ...payments(300)], { key: "id" });
  guesser.guess("kind", { payee: odd.payee });
  const edited = guesser.upsert({ ...odd, kind: "health" }).guess("kind", { payee: odd.payee });
  expect(edited).toMatchObject({ value: "health", neighbors: [{ key: "x-1", index: 0 }] });
  guesser.learn().remove("x-1");
  expect(guesser.size).toBe(300);
  expect(guesser.toJSON()).toEqual({ ...new Guesser(payments(300), { key: "id" }).toJSON(), learnedRows: 300 });
  expect(guesser.fields.map(({ name, count }) => [name, count])).toEqual(
    ["id", "payee", "kind"].map((name) => [name, 300]),
  );
  expect(guesser.guess("allergy")).toBeNull();
  expect(guesser.evaluate("kind").tested).toBe(300);
});

test("get gives a copy with nested fields, and a key may come as text", () => {
  const row = { id: 7, to: { city: "Ely" }, tags: ["a"], at: new Date(0), gap: null };
  const guesser = new Guesser([row], { key: "id", ignore: ["id"] });
  guesser.get(7).tags.push("b");
  expect(guesser.get("7")).toEqual({ ...row, gap: undefined });
  expect([guesser.get("07"), guesser.upsert({ id: "7" }).size, guesser.remove([8, 7n]).size]).toEqual([
    undefined,
    1,
    0,
  ]);
  expect(new Guesser([row], { key: "at" }).get("1970-01-01T00:00:00.000Z").id).toBe(7);
});

test('with relearn: "manual", edits leave what was learned until learn is called', () => {
  const guesser = new Guesser(payments(300), { relearn: "manual" }).learn(["kind"]);
  expect(guesser.insert(payments(10, 300)).isStale).toBe(false);
  expect(guesser.insert(payments(590, 310)).guess("kind", { payee: "SUMMIT PETROL 1" }).value).toBe("car");
  expect([guesser.isStale, guesser.toJSON().learnedRows]).toEqual([true, 300]);
  expect([guesser.learn(["kind"]).isStale, guesser.toJSON().learnedRows]).toEqual([false, 900]);
});

test("a manual guesser that started empty does not answer from nothing", () => {
  const guesser = new Guesser([], manual).learn();
  expect(guesser.guess("kind")).toBeNull();
  expect(guesser.insert(payments(60)).guess("kind", { payee: "SUMMIT PETROL" }).value).toBe("car");
});

test.each(["auto", "manual"])("endless edits do not grow the table, with relearn: %s", (relearn) => {
  const rows = payments(200);
  const guesser = new Guesser(rows, { key: "id", relearn }).learn("kind");
  for (let i = 0; i < 3000; i++) guesser.upsert({ ...rows[i % 150], payee: `${rows[i % 150].payee} ${i}` });
  const { table, learnedRows } = storeOf.get(guesser)();
  expect(Math.max(table.rowCount, table.column("payee").labels.length)).toBeLessThan(3 * 200);
  expect(learnedRows).toBe(relearn === "manual" ? 200 : 0);
  const { value, neighbors } = guesser.guess("kind", { payee: "WILLOW PHARMACY" });
  expect([value, neighbors.filter(({ index, key }) => index !== key)]).toEqual(["health", []]);
});

test("looking at the fields, or guessing between edits, changes no later guess", () => {
  const rows = homes(330);
  const [plain, looked] = [false, true].map((looks) => {
    const guesser = new Guesser(rows.slice(0, 300), { key: "id" });
    if (looks) void guesser.fields;
    const answers = [guesser.insert(rows.slice(300)).guess("rent", { area: 50 })];
    for (const row of rows.slice(0, 20)) {
      guesser.upsert({ ...row, rent: row.rent + 9 }).remove(row.id + 100);
      if (looks) guesser.guess("rent", row);
    }
    return [...answers, guesser.guess("rent", rows[3])];
  });
  expect(looked).toEqual(plain);
});

test("phrases that repeat are compared by their words, and a stored text is as sure as one like it", () => {
  const repeated = new Guesser(
    payments(300).map(({ id, payee, kind }) => ({ payee: payee.replace(/\d+/, id % 2 ? "EAST" : "WEST"), kind })),
  );
  for (const [shop, kind] of Object.entries(SHOPS))
    expect(repeated.guess("kind", { payee: `${shop} DOCKS` }).value).toBe(kind);
  const guesser = new Guesser(payments(300), { ignore: ["id"] });
  const [same, like] = [5000, 1234].map((end) => guesser.guess("kind", { payee: `HARBOUR GROCER ${end}` }));
  expect(same.confidence).toBeGreaterThan(like.confidence - 0.01);
});

test.each([
  [
    "MISSING_KEY",
    /upsert: the key "id" of row 1 is missing/,
    (guesser) => guesser.upsert([{ id: 1, kind: "new" }, { kind: "x" }]),
  ],
  ["MISSING_KEY", /is an array/, (guesser) => guesser.insert({ id: [1] })],
  ["MISSING_KEY", /remove: a key is missing/, (guesser) => guesser.remove([1, null])],
  ["MISSING_KEY", /is an object/, (guesser) => guesser.remove({ id: 1 })],
  ["MISSING_KEY", /Guesser: the key "ID" of row 0/, () => new Guesser(payments(2), { key: "ID" })],
  ["DUPLICATE_KEY", /is 3, which is stored already\. Use upsert/, (guesser) => guesser.insert([{ id: 99 }, { id: 3 }])],
  ["DUPLICATE_KEY", /row 1 is "3", which an earlier row has/, (guesser) => guesser.upsert([{ id: 3 }, { id: "3" }])],
  ["MIXED_TYPES", /"rent" holds numbers/, (guesser) => guesser.upsert([{ id: 1 }, { id: 2, rent: "ask" }])],
  ["NO_KEY", /upsert: the rows have no key/, () => new Guesser().upsert({ id: 1 })],
  ["NO_KEY", /get: the rows have no key/, () => new Guesser().get(1)],
  ["UNKNOWN_FIELD", /"rent"/, (guesser) => guesser.learn(["rnet"])],
  ["INVALID_OPTION", /relearn must be one of/, () => new Guesser([], { relearn: false })],
  ["INVALID_OPTION", /key must be/, () => new Guesser([], { key: ["a", "b"] })],
])("%s: %s, and nothing changes", (code, message, run) => {
  const guesser = new Guesser(homes(40), { key: "id" });
  const before = guesser.toJSON();
  const error = errorOf(() => run(guesser));
  expect([error.code, isOgiveError(error)]).toEqual([code, true]);
  expect(error.message).toMatch(message);
  expect(guesser.toJSON()).toEqual(before);
});

test("isOgiveError is false for other errors, whatever their code", () => {
  const others = [
    Object.assign(new TypeError("x"), { code: "UNKNOWN_FIELD" }),
    errorOf(() => new URL("")),
    null,
    undefined,
    "x",
  ];
  expect(others.filter(isOgiveError)).toEqual([]);
});
