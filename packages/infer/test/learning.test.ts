import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Guesser, learnAsync, loadModel } from "@ogive/infer";
import { Ensemble } from "../src/ensemble/ensemble.js";
import { parcel, parcels } from "./fixtures/parcels.mjs";
import { homes, payments } from "./payments.js";
import { dataset, makeRows } from "./tables.js";

const manual = { key: "id", relearn: "manual" };
const ask = (guesser) =>
  homes(5, 9, 5000).flatMap((home) => [guesser.guess("rent", home), guesser.guess("size", { floor: home.floor })]);

afterEach(() => {
  vi.restoreAllMocks();
});

describe("saved learning", () => {
  let level = 0;
  const walk = makeRows(100, ({ normal, uniform, i }) => ({
    day: new Date(Date.UTC(2024, 0, 1 + i)),
    level: (level += normal()),
    wind: Math.round(360 * uniform()),
  }));
  test.each([
    ["penguins", dataset("penguins").filter((_, i) => i % 3 === 0), {}],
    ["every type of field", parcels(90), { ignore: ["secret"] }, ["price", "remark", "labels", "due", "to.zone"]],
    ["texts", payments(200), manual],
    ["a series with an angle", walk, { types: { wind: "angle" } }],
  ])(
    "%s: a loaded guesser learns nothing, and answers exactly as the saved one",
    (_, rows, options, fields = undefined) => {
      const guesser = new Guesser(rows.slice(0, -12), options).learn(fields).insert(rows.slice(-12, -6));
      const names = JSON.parse(guesser.toJSON().learned.data).targets.map(([name]) => name);
      const queries = rows
        .slice(-6)
        .flatMap((row, i) => [row, Object.fromEntries(Object.entries(row).slice(i % 3, (i % 3) + 2))]);
      const answers = (own) => names.map((name) => queries.map((query) => own.guess(name, query)));
      const fit = vi.spyOn(Ensemble.prototype, "fit");
      const loaded = loadModel(JSON.stringify(guesser));
      expect(loaded.toJSON()).toEqual(guesser.toJSON());
      expect(answers(loaded)).toEqual(answers(guesser));
      expect(fit).not.toHaveBeenCalled();
    },
  );

  test("only learn() writes it, and an edit of a row that it rests on drops it", () => {
    const guesser = new Guesser(homes(100), manual);
    ask(guesser);
    expect(guesser.toJSON().learned).toBeUndefined();
    expect(guesser.learn("rent").insert({ id: 100, rent: 700 }).remove(100).toJSON().learned).toBeDefined();
    expect(guesser.upsert({ id: 3, rent: 700 }).toJSON().learned).toBeUndefined();
  });

  const saved = JSON.stringify(new Guesser(homes(100), manual).learn(["rent", "size"]));
  test.each([
    ["a changed digit", ({ learned }) => (learned.data = learned.data.replace(/"shares":\[[\d.e-]+/g, '"shares":[9'))],
    ["a cut end", ({ learned }) => (learned.data = learned.data.slice(0, -40))],
    ["another version", ({ learned }) => (learned.version = 0)],
    ["no object", (json) => (json.learned = 7)],
    ["a changed row", ({ columns }) => columns[1].cells.reverse()],
    ["a changed seed", (json) => json.seed++],
  ])("after %s it is learned again", (_, damage) => {
    const json = JSON.parse(saved);
    damage(json);
    expect(loadModel(json).toJSON().learned).toBeUndefined();
    expect(ask(loadModel(json))).toEqual(ask(loadModel({ ...json, learned: undefined })));
  });

  test("it survives a database that sorts keys", () => {
    const sorted = JSON.parse(saved, (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value,
    );
    expect(loadModel(sorted).toJSON().learned).toBeDefined();
  });

  test("a repeated key in a file is refused by name", () => {
    const json = JSON.parse(saved);
    json.columns[0].cells[1] = 0;
    expect(() => loadModel(json)).toThrow(/damaged: model\.key must be a field in which every row/);
  });

  // If this fails after a learner has changed, its old states are misread: raise LEARNING_VERSION, and keep the file.
  test.each([1, 2])("a file with a key and version %d of learning opens whole, and guesses well", (version) => {
    const guesser = loadModel(
      readFileSync(new URL(`fixtures/guesser-2-learning-${version}.json`, import.meta.url), "utf8"),
    );
    expect(guesser.toJSON()).toMatchObject({ key: "id", relearn: "manual", rowCount: 120 });
    expect(guesser.get(1000).to).toEqual(parcel(0).to);
    for (const truth of [504, 507, 509].map(parcel)) {
      expect(guesser.guess("service", truth).value).toBe(truth.service);
      expect(Math.abs(guesser.guess("price", truth).value - truth.price)).toBeLessThan(0.5);
    }
  });
});

describe.each(["a worker", "no worker"])("learnAsync with %s", (kind) => {
  function start() {
    const builtin = process.getBuiltinModule;
    if (kind === "no worker")
      vi.spyOn(process, "getBuiltinModule").mockImplementation((name) =>
        name.includes("worker") ? undefined : builtin(name),
      );
    return new Guesser(homes(200), manual).learn(["rent", "size"]).insert(homes(200, 2, 200));
  }

  test("it learns what learn() does, and keeps the changes that arrive meanwhile", async () => {
    const [guesser, twin] = [start(), start().learn(["rent"])];
    const fit = vi.spyOn(Ensemble.prototype, "fit");
    const progress = [];
    const before = ask(guesser);
    const learning = learnAsync(guesser, {
      fields: ["rent"],
      onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
    });
    expect(ask(guesser)).toEqual(before);
    for (const own of [guesser, twin])
      own
        .remove([4, 5])
        .upsert(homes(3, 3, 5))
        .insert({ id: "new", lift: true });
    expect(await learning).toBe(guesser);
    expect(progress).toEqual(["0/2", "1/2", "2/2"]);
    expect(guesser.toJSON()).toEqual(twin.toJSON());
    expect([guesser.isStale, ask(guesser)]).toEqual([twin.isStale, ask(twin)]);
    expect(fit.mock.calls.length > 0).toBe(kind === "no worker");
  });

  test.each([0, 1, 2])("aborted after %i fields, it leaves the guesser as it was", async (fields) => {
    const guesser = start();
    const before = [guesser.toJSON(), ask(guesser)];
    const controller = new AbortController();
    const onProgress = ({ done }) => done === fields && controller.abort(new Error("enough"));
    await expect(learnAsync(guesser, { fields: "rent", signal: controller.signal, onProgress })).rejects.toThrow(
      "enough",
    );
    expect([guesser.toJSON(), ask(guesser)]).toEqual(before);
  });
});

test("calls of learnAsync take turns, and a learn() meanwhile is not undone", async () => {
  const guesser = new Guesser(homes(100), manual);
  const calls = [learnAsync(guesser, { fields: "rent" }), learnAsync(guesser, { fields: "size" })];
  guesser.insert(homes(50, 2, 100)).learn("floor");
  await Promise.all(calls);
  expect(guesser.toJSON()).toEqual(
    new Guesser([...homes(100), ...homes(50, 2, 100)], manual).learn(["floor", "rent", "size"]).toJSON(),
  );
});

test("learnAsync only opens what a loaded guesser has learned", async () => {
  const guesser = new Guesser(homes(100), manual).learn(["rent", "size"]);
  const fit = vi.spyOn(Ensemble.prototype, "fit");
  expect(ask(await learnAsync(loadModel(guesser.toJSON()), { fields: "rent" }))).toEqual(ask(guesser));
  expect(fit).not.toHaveBeenCalled();
});

test.each([
  [[[]], /must be a Guesser/],
  [[new Guesser(homes(3)), { fields: ["rnet"] }], /"rent"/],
  [[new Guesser(), { signal: 1 }], /an AbortSignal/],
  [[new Guesser(), { threads: 2 }], /no option "threads"/],
])("learnAsync refuses bad call %#", (given, message) => expect(learnAsync(...given)).rejects.toThrow(message));
