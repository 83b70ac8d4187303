import { expect, test } from "vitest";
import { Guesser } from "@ogive/infer";
import { errorOf, makeRows } from "./tables.js";

const MEALS = { baker: ["flour", "yeast", "butter", "sugar"], cook: ["rice", "beans", "chili", "lime"] };
const baskets = makeRows(400, ({ uniform, i }) => {
  const shopper = i % 4 ? "cook" : "baker";
  return {
    id: i,
    shopper,
    items: [...MEALS[shopper].filter(() => uniform() < 0.7), ...(uniform() < 0.5 ? ["bag"] : [])],
  };
});
const valuesOf = (found) => found.map(({ value }) => value);

test("a basket gets the items that go with its own, though others are commoner, with the reasons", () => {
  const found = new Guesser(baskets).recommend("items", { items: ["Flour ", "yeast", "caviar"] });
  expect(valuesOf(found.slice(0, 2)).sort()).toEqual(["butter", "sugar"]);
  expect(found[0].because.sort()).toEqual(["flour", "yeast"]);
  // Seven bakers in ten buy it.
  expect(Math.abs(found[0].score - 0.7)).toBeLessThan(0.15);
  expect(found).toHaveLength(7);
  expect(found.at(-1).because).toEqual([]);
});

test("other fields count, and with nothing known the commonest items come first", () => {
  const guesser = new Guesser(baskets);
  expect(valuesOf(guesser.recommend("items", { shopper: "baker" }, { count: 4 })).sort()).toEqual(
    MEALS.baker.toSorted(),
  );
  const [first] = guesser.recommend("items");
  const share = (item) => baskets.filter(({ items }) => items.includes(item)).length / baskets.length;
  expect(first.score).toBeCloseTo(Math.max(...[...MEALS.cook, "bag"].map(share)), 12);
  expect(
    valuesOf(guesser.recommend("items", { shopper: "cook" }, { among: new Set(["sugar", "lime", "tea"]) })),
  ).toEqual(["lime", "sugar"]);
});

test("edits count at once", () => {
  const guesser = new Guesser(baskets, { key: "id", relearn: "manual" });
  guesser.recommend("items", { items: ["rice"] });
  guesser.upsert({ id: 1, items: ["tea", "scones"] });
  expect(guesser.recommend("items", { items: ["tea"] })[0]).toMatchObject({ value: "scones", because: ["tea"] });
  expect(valuesOf(guesser.remove(1).recommend("items", { items: ["tea"] }, { count: 99 }))).not.toContain("scones");
});

test("a form's suggestions keep to the prefix and to what is known, far beyond 32 neighbours", () => {
  const rows = makeRows(3000, ({ uniform }) => Math.floor(240 * uniform())).map((k) => ({
    region: `region ${k % 3}`,
    street: `${k % 2 ? "Elm" : "Oak"} ${k}`,
  }));
  const found = new Guesser(rows).recommend("street", { region: "region 2" }, { prefix: "el", count: 40 });
  const wanted = Array.from({ length: 40 }, (_, i) => `Elm ${5 + 6 * i}`);
  expect(valuesOf(found).sort()).toEqual(wanted.sort());
  expect(found[0].because).toEqual(["region 2"]);
});

test("a form's first suggestion follows the numbers too", () => {
  const guesser = new Guesser(makeRows(300, ({ i }) => ({ weight: i, service: i > 250 ? "freight" : "post" })));
  expect(valuesOf(guesser.recommend("service", { weight: 290.5 }))).toEqual(["freight", "post"]);
});

test("an empty guesser recommends nothing, and a wrong call is refused", () => {
  expect(new Guesser().recommend("items")).toEqual([]);
  const guesser = new Guesser(baskets);
  const calls = [
    ["item"],
    ["items", ["rice"]],
    ...[{ count: -1 }, { prefix: 1 }, { among: "rice" }].map((bad) => ["items", {}, bad]),
  ];
  expect(calls.map((call) => errorOf(() => guesser.recommend(...call)).code)).toEqual([
    "UNKNOWN_FIELD",
    errorOf(() => guesser.guess("items", [])).code,
    ...Array(3).fill("INVALID_OPTION"),
  ]);
});
