import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readCsv } from "@ogive/csv";
import { Guesser } from "@ogive/infer";
import fc from "fast-check";
import Fussy from "ogive/fussy";
import { afterAll, describe, expect, test, vi } from "vitest";
import { learnAsync } from "@ogive/infer";

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
afterAll(() => rmSync(folder, { recursive: true }));

let fileCount = 0;
function file(content: string): string {
  const path = join(folder, String(fileCount++));
  writeFileSync(path, content);
  return path;
}

const pets = () => [
  { pet: "cat", kilos: 4, indoors: true, home: { kind: "flat" }, eats: ["fish", "milk"] },
  { pet: "dog", kilos: 30, indoors: false, home: { kind: "farm" }, eats: ["meat"] },
  { pet: "pony", kilos: 200, indoors: false, home: { kind: "farm" }, eats: ["hay"] },
  { pet: "mouse", kilos: 0, indoors: true, home: { kind: "cage" }, eats: ["seeds"] },
];
const ask = (select, where) => new Fussy(pets()).query({ select, where });
const failure = (code: string) => expect.objectContaining({ code });

describe("query", () => {
  test("select is a name, a list or an object, and results are keyed by field", () => {
    const where = { kilos: 28 };
    expect(ask("pet", where).best()).toEqual({ pet: "dog" });
    expect(ask(["pet", "home.kind", "wings"], where).best()).toEqual({ pet: "dog", "home.kind": "farm" });
    expect(ask({ pet: [], indoors: [] }, where).best()).toEqual({ pet: "dog", indoors: false });
  });

  test("values keep their types", () => {
    expect(ask(["kilos", "eats"], { pet: "mouse" }).best()).toEqual({ kilos: 0, eats: ["seeds"] });
  });

  test("values that are not allowed stay listed, with no weight", () => {
    const { pet } = ask({ pet: ["pony", "mouse"] }, { kilos: 30 }).all();
    expect(pet.map(([value]) => value)).toEqual(["mouse", "pony", "cat", "dog"]);
    expect([pet[0][1] + pet[1][1], pet[2][1], pet[3][1]]).toEqual([expect.closeTo(1, 9), 0, 0]);
  });

  test("mix is the weighted mean: equal weights on 10, 20 and 40 give 70/3", () => {
    const fussy = new Fussy([10, 20, 40].map((heat) => ({ heat, room: "hall" })));
    expect(fussy.query({ select: "heat", where: { room: "hall" } }).mix().heat).toBeCloseTo(70 / 3, 6);
  });

  test("alternatives in where share the weight", () => {
    const [cat, pony] = ["cat", "pony"].map((pet) => ask("kilos", { pet }).mix().kilos);
    expect(ask("kilos", { pet: ["cat", "pony"] }).mix().kilos).toBeCloseTo((cat + pony) / 2, 9);
    expect(ask("kilos", [{ pet: "cat" }, { pet: "pony" }]).mix().kilos).toBeCloseTo((cat + pony) / 2, 9);
    const many = Array.from({ length: 500 }, (_, i) => 190 + i / 50);
    expect(ask("pet", { kilos: many, indoors: [false, false] }).best()).toEqual({ pet: "pony" });
  });

  test("the stored type decides how a known value is compared", () => {
    expect(ask("pet", { kilos: "190" }).best()).toEqual({ pet: "pony" });
    expect(ask("pet", { eats: "hay", kilos: "heavy", indoors: "", colour: NaN }).best()).toEqual({ pet: "pony" });
  });

  test("a stray word among numbers is passed over", () => {
    const records = Array.from({ length: 30 }, (_, size) => ({ size, big: size > 14 }));
    const fussy = new Fussy([...records, { size: "unknown", big: true }]);
    expect([3, 27].map((size) => fussy.query({ select: "big", where: { size } }).best().big)).toEqual([false, true]);
  });

  test("names of built-in properties are ordinary text", () => {
    const records = JSON.parse('[{ "__proto__": "constructor", "n": 1 }, { "__proto__": "valueOf", "n": 9 }]');
    const best = new Fussy(records).query({ select: "__proto__", where: { n: 2 } }).best();
    expect(Object.entries(best)).toEqual([["__proto__", "constructor"]]);
  });

  test("all lists each stored value once, heaviest first, with weights that sum to 1", () => {
    const record = fc.record({ a: fc.nat(9), b: fc.constantFrom("x", "y", "z"), c: fc.boolean() });
    const inputs = [fc.array(record, { minLength: 1, maxLength: 40 }), record, fc.constantFrom("a", "b", "c")];
    const property = fc.property(...inputs, (records, where, select) => {
      const result = new Fussy(records).query({ select, where });
      const choices = result.all()[select];
      const weights = choices.map(([, weight]) => weight);
      expect(choices.map(([value]) => value).sort()).toEqual([...new Set(records.map((r) => r[select]))].sort());
      expect(weights).toEqual([...weights].sort((x, y) => y - x));
      expect(weights.reduce((x, y) => x + y)).toBeCloseTo(1, 6);
      expect(result.best()[select]).toBe(choices[0][0]);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("callbacks, sort and toString", () => {
    const result = ask("pet", { kilos: 5 });
    const callback = vi.fn();
    expect(result.all(callback)).toBeUndefined();
    result.best(callback);
    result.mix(callback);
    expect(callback.mock.calls).toEqual([[result.all()], [{ pet: "cat" }], [{ pet: "cat" }]]);
    expect(result.sort((a, b) => a[0].localeCompare(b[0])).pet.map(([pet]) => pet)).toEqual([
      "cat",
      "dog",
      "mouse",
      "pony",
    ]);
    expect(JSON.parse(String(result))).toEqual(result.all());
  });

  test("a bad query fails when it is read", () => {
    for (const result of [ask(undefined, {}), ask("pet", undefined), ask("pet", [3])]) {
      expect(() => result.best()).toThrow(failure("INVALID_ARGUMENT"));
    }
    expect(() => ask("pet", {}).all("pet")).toThrow(TypeError);
  });
});

describe("the stored records", () => {
  test("a result follows every change to them", () => {
    const records = pets();
    const fussy = new Fussy(records);
    const query = { select: "home.kind", where: { kilos: 900 } };
    const result = fussy.query(query);
    const home = () => result.best()["home.kind"];
    expect([fussy.objects === records, home()]).toEqual([true, "farm"]);
    fussy.insert({ kilos: 890, home: { kind: "zoo" } });
    expect(home()).toBe("zoo");
    records[4].home.kind = "park";
    expect(home()).toBe("park");
    records.pop();
    expect(home()).toBe("farm");
    fussy.objects = [];
    expect(result.best()).toEqual({});
    expect(query).toEqual({ select: "home.kind", where: { kilos: 900 } });
  });

  test("a query may bring its own", () => {
    const fussy = new Fussy(pets());
    const query = { select: "pet", where: { kilos: 4 } };
    expect(fussy.query({ ...query, objects: [{ pet: "hen", kilos: 2 }] }).best()).toEqual({ pet: "hen" });
    expect(fussy.query(query).best()).toEqual({ pet: "cat" });
  });

  test("insert reads a JSON file, and refuses what is not records", () => {
    const fussy = new Fussy().insert(file('{ "a": 1 }')).insert(file('\ufeff[{ "a": 2 }]'));
    expect(() => fussy.insert(join(folder, "absent.json"))).toThrow(/Fussy.insert: there is no file/);
    expect(() => fussy.insert(file("{ a"))).toThrow(/is not JSON/);
    expect(() => fussy.insert([{ a: 3 }, 4])).toThrow(failure("INVALID_ROW"));
    expect(fussy.objects).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test("repair fills copies", () => {
    const records = [{ n: 1, size: "small" }, { n: 90, size: "large" }, { n: 2 }];
    const fussy = new Fussy(records);
    expect(fussy.repair()[2]).toEqual({ n: 2, size: "small" });
    expect(fussy.repair([{ n: 80 }])).toEqual([{ n: 80, size: "large" }]);
    expect(records[2]).toEqual({ n: 2 });
  });

  test("it is a Guesser, and no member answers from the empty inherited store", () => {
    const fussy = new Fussy().insert(pets());
    expect(fussy).toBeInstanceOf(Guesser);
    expect(fussy.guess("pet", { kilos: 25 })).toEqual(new Guesser(pets()).guess("pet", { kilos: 25 }));
    const members = (type) => Object.getOwnPropertyNames(type.prototype);
    expect(members(Fussy)).toEqual(expect.arrayContaining(members(Guesser)));
  });
});

describe("import", () => {
  const schema = [
    ["day", { mon: "Monday" }],
    ["heat", "Number"],
    ["dry", "Boolean"],
    ["note", "Symbol"],
  ];
  const read = (text: string, columns = schema) => new Fussy().import(file(text), columns).objects;
  const monday = { day: "Monday", heat: 1.5, dry: false, note: "NA" };

  test.each([
    ["commas", "mon,1.5,false,NA\n"],
    ["tabs", "mon\t1.5\t0\tNA"],
    ["a line of names", "day,heat,dry,note\nmon,1.5,false,NA\n"],
    ["blank lines with CRLF", "\r\nmon|1.5|false|NA\r\n\r\n"],
  ])("a file with %s", (_, text) => expect(read(text)).toStrictEqual([monday]));

  test("the separator may change from line to line", () => {
    expect(read("mon,1.5,false,NA\nmon;1.5;false;NA\nmon|1.5|false|NA")).toStrictEqual([monday, monday, monday]);
  });

  test("text is kept as written, a short row lacks keys, and an empty number is a gap", () => {
    expect(read('"a;b",,true, x \ntue,2\n')).toStrictEqual([
      { day: "a;b", heat: null, dry: true, note: " x " },
      { day: "tue", heat: 2 },
    ]);
    expect(read("")).toEqual([]);
  });

  test("a schema may be a file", () => {
    expect(read("mon,1.5,false,NA", file(JSON.stringify(schema)))).toEqual([monday]);
  });

  test("faults are errors that say where", () => {
    expect(() => read("mon,1,true,a\nmon,1,true,a,b\n")).toThrow(/^Fussy.import: in ".*", line 2 has 5 cells/);
    expect(() => read("mon,warm,true,a")).toThrow(failure("NOT_A_NUMBER"));
    expect(() => read("1", [["a", "Integer"]])).toThrow(failure("INVALID_OPTION"));
    expect(() => new Fussy().import(file("1"))).toThrow(/the schema must be/);
  });
});

describe("toolbox", () => {
  const { toolbox } = Fussy;

  test("dataset slices, on the instance as on the class", () => {
    expect(new Fussy().toolbox.dataset(file("1\n2\n\n3\n4"), [["n", "Number"]], 1, 3)).toEqual([{ n: 2 }, { n: 3 }]);
  });

  test("shuffle gives a copy, in any order", () => {
    const items = Object.freeze([1, 2, 3]);
    // The chance of missing one of six orders in 500 tries is under 1e-38.
    expect(new Set(Array.from({ length: 500 }, () => toolbox.shuffle(items).join())).size).toBe(6);
  });

  test("bench counts wrong guesses, and leaves the test records alone", () => {
    const testing = [
      { pet: "cat", kilos: 5 },
      { pet: "cat", kilos: 199 },
    ].map(Object.freeze);
    const [onTest, onComplete] = [vi.fn(), vi.fn()];
    const options = { instance: new Fussy(), training: pets(), testing, compare: "pet", debug: true };
    const stats = toolbox.bench({ ...options, onTest, onComplete });
    expect(onTest.mock.calls).toEqual([
      ["cat", "cat"],
      ["cat", "pony"],
    ]);
    expect(onComplete.mock.calls).toEqual([[stats]]);
    expect(toolbox.pstats(stats)).toBe("performance: 50.00% (1 errors for 2 tests)");
    expect(() => toolbox.bench({ ...options, compare: "pets" })).toThrow(failure("UNKNOWN_FIELD"));
  });

  test("mushrooms are told apart without an error", () => {
    const { rows, columns } = readCsv("datasets/mushroom.csv");
    const [training, testing] = [rows.filter((_, i) => i % 4 === 1), rows.filter((_, i) => i % 400 === 0)];
    const compare = columns.find(({ name }) => rows[0][name] === "poisonous").name;
    expect(toolbox.bench({ instance: new Fussy(), training, testing, compare })).toEqual({ errors: 0, tests: 21 });
  });
});

test("edits, learning and recommendations work on `objects`", async () => {
  const objects = [1, 2, 3].map((id) => ({ id, items: ["tea", `cake ${id}`] }));
  const fussy = new Fussy(objects, { key: "id" });
  fussy
    .upsert([
      { id: 2, items: ["jam", "toast"] },
      { id: 4, items: ["tea"] },
    ])
    .remove(1);
  expect(() => fussy.insert({ id: 3 })).toThrow(/stored already/);
  expect(objects.map(({ id }) => id)).toEqual([2, 3, 4]);
  expect(fussy.get(2)).toEqual({ id: 2, items: ["jam", "toast"] });
  expect(fussy.recommend("items", { items: ["jam"] })[0].value).toBe("toast");
  expect(fussy.learn().toJSON().learned).toBeDefined();
  objects.push({ id: 5, items: ["tea"] });
  expect(fussy.isStale).toBe(true);
  expect((await learnAsync(fussy)).toJSON()).toMatchObject({ learnedRows: 4, learned: {} });
});
