// What every engine must do.
import { readFileSync } from "node:fs";
import { Guesser, type SqlFilledCell, type SqlQuery } from "@ogive/infer";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { type ColumnType, connect, type Engine, type Row } from "./engine.js";

/** These tables have no quoted cells. */
export function readDataset(name: string): Row[] {
  const text = readFileSync(new URL(`../../../../datasets/${name}.csv`, import.meta.url), "utf8");
  const [header, ...lines] = text.trim().split(/\r?\n/);
  const names = header.split(",");
  const read = (cell: string) => (cell === "" ? null : Number.isNaN(Number(cell)) ? cell : Number(cell));
  return lines.map((line) => Object.fromEntries(line.split(",").map((cell, i) => [names[i], read(cell)])));
}

const typesOf = (row: Row, number: ColumnType) =>
  Object.fromEntries(Object.keys(row).map((key) => [key, typeof row[key] === "string" ? "text" : number] as const));
const range = (count: number) => [...Array(count).keys()];
const DAY = 86_400_000;

/** Accuracy, or R² for numbers. */
function score(truths, guesses): number {
  if (typeof truths[0] !== "number") return truths.filter((truth, i) => truth === guesses[i]).length / truths.length;
  const mean = truths.reduce((sum, truth) => sum + truth) / truths.length;
  const squares = (guess: (i: number) => number) => truths.reduce((sum, truth, i) => sum + (truth - guess(i)) ** 2, 0);
  return 1 - squares((i) => guesses[i]) / squares(() => mean);
}

/** `letterCount` is how many of the last 4,000 letters are tested. */
export function testEngine(engine: Engine, letterCount: number) {
  const penguins = readDataset("penguins");
  const penguinTypes = typesOf(penguins[0], "double");

  beforeAll(async () => {
    await engine.load(
      "penguins",
      { id: "int", ...penguinTypes },
      penguins.map((row, id) => ({ id, ...row })),
    );
    // Every column follows the order of the rows, and `rare` has a value in one row of 500.
    const rare = "CASE WHEN n % 500 = 7 THEN n * 2 ELSE NULL END";
    const quarter = "CASE WHEN n < 50000 THEN 'a' WHEN n < 100000 THEN 'b' WHEN n < 150000 THEN 'c' ELSE 'd' END";
    await engine.generate("sorted", 200_000, `n AS id, n AS x, ${quarter} AS quarter, ${rare} AS rare`);
    // There are just four distinct rows, and the first 30% are all "early".
    await engine.generate("tied", 100_000, "n % 2 AS side, CASE WHEN n < 30000 THEN 'early' ELSE 'late' END AS label");
  });

  test("scores within 0.01 of Guesser on letters", async () => {
    const letters = readDataset("letters");
    const [stored, tested] = [letters.slice(0, 16_000), letters.slice(-letterCount)];
    await engine.load("letters", typesOf(letters[0], "int"), stored);
    const letterOf = (row: Row) => row.letter;
    const blanked = tested.map((row) => ({ ...row, letter: null }));
    const { remote, log } = await connect(engine, "letters");
    const [ours, local] = [await remote.fill(blanked), new Guesser(stored).fill(blanked)].map((rows) =>
      score(tested.map(letterOf), rows.map(letterOf)),
    );
    console.log(`${engine.dialect} letters: ${ours}, Guesser ${local}`);
    expect(local).toBeGreaterThan(0.9);
    expect(Math.abs(ours - local)).toBeLessThanOrEqual(0.01);
    expect(log.length).toBeLessThan(letterCount / 10);
  }, 600_000);

  test.each(["species", "body_mass_g"])("scores within 0.01 of Guesser on the penguins' %s", async (field) => {
    const rows = penguins.filter((row) => row[field] !== null);
    const [truths, ours, local] = [[], [], []];
    for (const fold of range(5)) {
      const [stored, tested] = [false, true].map((isTested) => rows.filter((_, i) => (i % 5 === fold) === isTested));
      const blanked = tested.map((row) => ({ ...row, [field]: null }));
      await engine.load(`${field}${fold}`, penguinTypes, stored);
      const { remote } = await connect(engine, `${field}${fold}`);
      truths.push(...tested.map((row) => row[field]));
      ours.push(...(await remote.fill(blanked, { fields: [field] })).map((row) => row[field]));
      local.push(...new Guesser(stored).fill(blanked, { fields: [field] }).map((row) => row[field]));
    }
    console.log(`${engine.dialect} penguins ${field}: ${score(truths, ours)}, Guesser ${score(truths, local)}`);
    expect(score(truths, local)).toBeGreaterThan(0.8);
    expect(Math.abs(score(truths, ours) - score(truths, local))).toBeLessThanOrEqual(0.01);
  });

  test("names each neighbour by its key, and only reads", async () => {
    const { remote, log } = await connect(engine, "penguins", { key: "id", ignore: ["island"] });
    const guess = (await remote.guess("species", { flipper_length_mm: 222, body_mass_g: 5500 }))!;
    expect(guess).toMatchObject({ value: "Gentoo", fallback: false });
    expect(guess.confidence).toBeGreaterThan(0.8);
    expect(guess.neighbors.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1, 9);
    for (const { key, row } of guess.neighbors) expect(row).toEqual({ ...penguins[key as number], island: undefined });
    expect(remote.size).toBe(344);
    expect(await remote.guess("island", { species: "Gentoo" })).toBeNull();
    for (const { sql } of log) expect(sql).toMatch(/^\s*(SELECT|WITH|DESCRIBE) [^;]*$/);
  });

  test("fills as it guesses, whatever each row knows", async () => {
    const { remote } = await connect(engine, "penguins", { key: "id" });
    const rows = [
      { flipper_length_mm: 190, note: "kept" },
      { island: "Dream", beak_length_mm: 50, body_mass_g: null },
      { species: "Gentoo", sex: "male" },
      {},
      { species: "Adelie", body_mass_g: 3000 },
    ].map((row) => Object.freeze(row));
    const cells: SqlFilledCell[] = [];
    const filled = await remote.fill(rows, { fields: ["body_mass_g", "species"], onFill: (cell) => cells.push(cell) });
    expect(cells.map(({ row }) => row)).toEqual([0, 0, 1, 1, 2, 3, 3]);
    for (const { row, field, ...guess } of cells) {
      expect(guess).toEqual(await remote.guess(field, rows[row]));
      expect(guess.fallback).toBe(row === 3);
      expect(filled[row][field]).toBe(guess.value);
    }
    expect(Object.keys(filled[0]).sort()).toEqual(["body_mass_g", "flipper_length_mm", "note", "species"]);
    expect(await remote.fill({ ...penguins[0], species: "" })).toEqual(penguins[0]);
  });

  test("samples a sorted table fairly, and the same way for the same seed", async () => {
    const shares = async (seed: number) => {
      const { remote, log } = await connect(engine, "sorted", { key: "id", seed });
      expect(log.at(-1)!.rows).toBe(20_000);
      return (await remote.guess("quarter"))!.distribution;
    };
    const first = await shares(1);
    expect(first).toHaveLength(4);
    // A share of 20,000 draws has a deviation of 0.003.
    for (const [, share] of first) expect(Math.abs(share - 0.25)).toBeLessThan(0.012);
    expect(await shares(1)).toEqual(first);
    expect(await shares(2)).not.toEqual(first);
  });

  test.each([undefined, "side"])("samples equal rows one by one, with the key %s", async (key) => {
    const { remote } = await connect(engine, "tied", { key });
    const { value, confidence } = (await remote.guess("label"))!;
    expect(value).toBe("late");
    expect(Math.abs(confidence! - 0.7)).toBeLessThan(0.013);
  });

  test("breaks ties by lot, not by the table's order", async () => {
    const { remote } = await connect(engine, "tied");
    const labels: unknown[] = [];
    const onFill = ({ neighbors }: SqlFilledCell) => labels.push(...neighbors.map(({ row }) => row.label));
    await remote.fill([{ side: 0 }, { side: 1 }], { onFill });
    await remote.fill({ side: 0 }, { onFill });
    const share = labels.filter((label) => label === "late").length / labels.length;
    expect(Math.abs(share - 0.7)).toBeLessThan(0.2);
  });

  test("searches the whole table, and fetches only the nearest rows", async () => {
    const { remote, log } = await connect(engine, "sorted", { key: "id", ignore: ["rare"] });
    const cells: SqlFilledCell[] = [];
    const rows = [20_000, 70_000, 120_000, 170_000].map((x) => ({ x }));
    log.length = 0;
    await remote.fill(rows, { onFill: (cell) => cells.push(cell) });
    await remote.fill(rows[3], { onFill: (cell) => cells.push(cell) });
    expect(log.map((entry) => entry.rows)).toEqual([4 * 64, 64]);
    expect(cells.map(({ value }) => value).join("")).toBe("abcdd");
    // The 32 nearest rows of the sample would reach ten times as far.
    cells.forEach(({ neighbors }, i) => {
      for (const { key } of neighbors) expect(Math.abs(Number(key) - rows[Math.min(i, 3)].x)).toBeLessThanOrEqual(32);
    });
  });

  test("searches again without a radius when it held too few rows", async () => {
    const query: SqlQuery = async (sql, params) => {
      const rows = await engine.query(sql, params);
      return rows.length === 2 * 64 ? rows.slice(0, 10) : rows;
    };
    const rows = [{ flipper_length_mm: 190 }, { flipper_length_mm: 220 }];
    const [short, whole] = [
      await connect(engine, "penguins", { query, key: "id" }),
      await connect(engine, "penguins", { key: "id" }),
    ];
    const options = { fields: ["body_mass_g"] };
    expect(await short.remote.fill(rows, options)).toEqual(await whole.remote.fill(rows, options));
    expect(short.log.length).toBe(whole.log.length + 2);
  });

  test("learns a sparse field from all the rows that have it", async () => {
    const { remote, log } = await connect(engine, "sorted", { key: "id" });
    log.length = 0;
    const [guess] = await Promise.all([remote.guess("rare", { x: 123_456 }), remote.guess("rare", { x: 5 })]);
    expect(log.map(({ rows }) => rows)).toEqual([1, 400, 64, 64]);
    expect(Math.abs(guess!.value - 246_912)).toBeLessThan(1000);
  });

  test("guesses a label that the sample lacks", async () => {
    const zone = "CASE WHEN n % 2 = 0 THEN 'even' ELSE 'odd' END";
    await engine.generate("grows", 300, `n AS x, ${zone} AS zone`);
    const { remote } = await connect(engine, "grows");
    const table = `${engine.quote(engine.schema)}.${engine.quote("grows")}`;
    const target =
      engine.dialect === "clickhouse" ? `${engine.quote(engine.schema)}.${engine.quote("grows part")}` : table;
    await engine.query(`INSERT INTO ${target} VALUES ${range(100).map((i) => `(${400 + i}, 'new')`)}`, []);
    const guess = (await remote.guess("zone", { x: 450 }))!;
    expect(guess.neighbors.map(({ row }) => row.zone)).toContain("new");
    expect(guess.distribution.map(([value]) => value)).toContain("new");
  });

  test("keeps hostile names and values as text", async () => {
    const table = "t\"'`\\; DROP TABLE penguins; -- $1 ?";
    const [input, output] = ["in\"'`\\ /* $2", "out'); --\\"];
    const labels = [
      "'; DROP TABLE penguins; --",
      "back\\",
      "\\'",
      '"`',
      "$1 ? {x:String}",
      "ünï 字 🐧",
      "line\nbreak",
      "NULL",
    ];
    const rows = range(160).map((i) => ({
      [input]: labels[i % 8],
      [output]: labels[(i + 1) % 8],
      ["__proto__"]: i % 8,
    }));
    // Some columns are named like the aliases in the statements.
    const columns = {
      [input]: "text",
      [output]: "text",
      ["__proto__"]: "int",
      o_c0: "int",
      c1: "int",
      d: "int",
      draw: "int",
      "a.b": "int",
    } as const;
    await engine.load(table, columns, rows);
    const { remote } = await connect(engine, table);
    const filled = await remote.fill(labels.map((label) => ({ [input]: label })));
    expect(filled.map((row) => row[output])).toEqual([...labels.slice(1), labels[0]]);
    expect(filled.map((row) => Object.getOwnPropertyDescriptor(row, "__proto__")!.value)).toEqual(range(8));
    for (const [i, label] of labels.entries()) {
      expect((await remote.guess(output, { [input]: label }))!.value).toBe(labels[(i + 1) % 8]);
    }
    for (const unseen of ["' OR 1 = 1 --", "\\'); --\0", "\ud800"]) {
      expect((await remote.guess(output, { [input]: unseen, ["__proto__"]: 2 }))!.confidence).toBeGreaterThan(0);
    }
    expect((await connect(engine, "penguins")).remote.size).toBe(344);
  });

  test("finds any text by itself", async () => {
    const unit = fc.oneof(fc.constantFrom(..."'\"`\\$?%_;-\n\t "), fc.string({ unit: "grapheme", maxLength: 1 }));
    const labels = [...new Set(fc.sample(fc.string({ unit, minLength: 1 }), 24))].filter((label) => label !== "");
    const rows = range(labels.length * 20).map((i) => ({ label: labels[i % labels.length], code: i % labels.length }));
    await engine.load("any text", { label: "text", code: "int" }, rows);
    const { remote } = await connect(engine, "any text", { types: { label: "category", code: "category" } });
    const wanted = rows.slice(0, labels.length);
    expect(await remote.fill(wanted.map(({ label }) => ({ label })))).toEqual(wanted);
    expect(await remote.fill(wanted.map(({ code }) => ({ code })))).toEqual(wanted);
  });

  test("searches a table of more columns than one statement can compare", async () => {
    const width = engine.dialect === "postgres" ? 1000 : 300;
    const cellsOf = (n: number) =>
      Object.fromEntries(range(width).map((i) => [`x${i}`, ((n * (i + 1)) % 23) + n + 0.5]));
    const stored = range(100).map((n) => ({ ...cellsOf(n), side: n < 50 ? "low" : "high" }));
    await engine.load("wide", typesOf(stored[0], "real"), stored);
    const { remote } = await connect(engine, "wide");
    expect((await remote.fill([5, 95].map(cellsOf))).map(({ side }) => side)).toEqual(["low", "high"]);
    expect((await remote.guess("side", cellsOf(90)))!.value).toBe("high");
  }, 600_000);

  test("copes with the least number there is, stored or asked for", async () => {
    const rows = range(201).map((i) => ({ x: i === 100 ? 5e-324 : (i - 100) * 50, side: i < 90 ? "low" : "high" }));
    await engine.load("least", { x: "double", side: "text" }, rows);
    const { remote } = await connect(engine, "least");
    expect((await remote.fill([{ x: -4000 }, { x: 5e-324 }])).map(({ side }) => side)).toEqual(["low", "high"]);
  });

  test.each([1930, 2024, 2200])("searches dates of %i that are stored as text by their true time", async (year) => {
    const start = Date.UTC(year, 1, 27);
    const zones = [
      ["Z", 0],
      ["+05:30", 330],
      ["-09:45", -585],
      ["", 0],
    ] as const;
    const rows = range(1000).map((id) => {
      const [zone, minutes] = zones[id % 4];
      return {
        id,
        at: new Date(start + (5 * id + minutes) * 60_000).toISOString().slice(0, id % 3 ? 19 : 16) + zone,
        step: id,
      };
    });
    await engine.load(`zoned${year}`, { id: "int", at: "text", step: "int" }, rows);
    const { remote } = await connect(engine, `zoned${year}`, { key: "id" });
    const { neighbors } = (await remote.guess("step", { at: rows[577].at }))!;
    const nearest = neighbors.slice(0, 5).map(({ key }) => key as number);
    expect(nearest).toContain(577);
    for (const key of nearest) expect(Math.abs(key - 577)).toBeLessThanOrEqual(16);
  });

  const FORMS = {
    big: "bigint",
    code: "bigint",
    price: "decimal",
    ratio: "real",
    day: "day",
    moment: "moment",
    flag: "boolean",
    tags: "list",
    numeral: "text",
    spelled: "text",
    group: "int",
  } as const;
  const dayOf = (i: number) => new Date(Date.UTC(2020, 0, 1) + i * DAY);
  const valuesOf = (i: number) => ({
    code: String(2n ** 53n + BigInt(i >> 5)),
    price: i + 0.25,
    ratio: Number(`${i}.1`),
    day: dayOf(i),
    moment: new Date(dayOf(i).getTime() + 3_723_000),
    flag: engine.dialect === "clickhouse" ? Number(i >= 160) : i >= 160,
    tags: [`tag'${i >> 5}`, "all"],
    numeral: `${i}.5`,
    spelled: dayOf(i).toISOString().slice(0, 10),
    group: i >> 5,
  });
  const connectForms = async () =>
    (await connect(engine, "forms", { key: "big", types: { group: "category" } })).remote;

  beforeAll(async () => {
    const rows: Row[] = range(320).map((i) => {
      const values = valuesOf(i);
      return {
        ...values,
        big: String(2n ** 60n + BigInt(i)),
        day: values.spelled,
        moment: values.moment.toISOString(),
      };
    });
    rows.push(
      { big: "1", group: 0, tags: [], ratio: "nan", numeral: "" },
      { big: "2", group: 0, tags: [], ratio: "inf" },
    );
    await engine.load("forms", FORMS, rows);
  });

  test("reads big integers, decimals, dates, lists and NULLs exactly", async () => {
    const remote = await connectForms();
    expect(remote.fields.map(({ name, type, count }) => `${name} ${type} ${count}`)).toEqual([
      "code category 320",
      "price number 320",
      "ratio number 320",
      "day date 320",
      "moment date 320",
      `flag ${engine.dialect === "clickhouse" ? "number" : "category"} 320`,
      "tags list 322",
      "numeral number 320",
      "spelled date 320",
      "group category 322",
    ]);
    const { neighbors } = (await remote.guess("group", { price: 200 }))!;
    expect(neighbors.length).toBeGreaterThan(0);
    for (const { key, row } of neighbors) expect(row).toEqual(valuesOf(Number(BigInt(key as string) - 2n ** 60n)));
    const filled = await remote.fill({ price: 240.25 }, { fields: ["code", "flag", "tags", "group", "day"] });
    expect(filled).toMatchObject({
      code: "9007199254740999",
      flag: valuesOf(240).flag,
      tags: ["tag'7", "all"],
      group: 7,
    });
    expect(Math.abs(filled.day.getTime() - dayOf(240).getTime())).toBeLessThanOrEqual(2 * DAY);
  });

  test.each(["code", "price", "ratio", "day", "moment", "tags", "numeral", "spelled"] as const)(
    "searches by %s alone, given plainly or as the driver gives it",
    async (field) => {
      const remote = await connectForms();
      const table = `${engine.quote(engine.schema)}.forms`;
      const native = await engine.query(`SELECT ${engine.quote(field)} FROM ${table} WHERE numeral = '240.5'`, []);
      const rows = [{ [field]: valuesOf(48)[field] }, { [field]: valuesOf(112)[field] }, native[0]];
      expect((await remote.fill(rows, { fields: ["group"] })).map(({ group }) => group)).toEqual([1, 3, 7]);
      expect((await remote.guess("group", rows[1]))!.value).toBe(3);
    },
  );

  test("searches by a number that is declared a category", async () => {
    const { remote } = await connect(engine, "forms", { key: "big", types: { group: "category" } });
    expect((await remote.guess("code", { group: 4 }))!.value).toBe("9007199254740996");
  });

  test("searches free text by its words", async () => {
    const topics = ["Crème brûlée recipe", "bicycle chain repair", "tax return deadline", "guitar string gauge"];
    const rows = range(400).map((i) => ({ note: `About ${topics[i % 4]}, part ${i}`, topic: i % 4 }));
    await engine.load("notes", { note: "text", topic: "int" }, rows);
    const { remote } = await connect(engine, "notes", { types: { topic: "category" } });
    const asked = ["CRÈME?", "my bicycle's chain'; --", "when is the TAX deadline", "guitar\0\\"].map((note) => ({
      note,
    }));
    expect((await remote.fill(asked)).map(({ topic }) => topic)).toEqual([0, 1, 2, 3]);
    expect((await remote.guess("topic", asked[2]))!.value).toBe(2);
  });

  test("copes with huge and tiny numbers", async () => {
    const rows = range(200).map((i) => ({
      x: i === 0 ? 1e308 : i === 1 ? -1e308 : i * 1e-200,
      side: i < 100 ? "low" : "high",
    }));
    await engine.load("extremes", { x: "double", side: "text" }, rows);
    const { remote } = await connect(engine, "extremes");
    expect((await remote.fill([{ x: 30e-200 }, { x: 170e-200 }])).map(({ side }) => side)).toEqual(["low", "high"]);
  });

  test("lets the closest of a handful of rows decide", async () => {
    const rows = [
      { size: 1, kind: "z" },
      { size: 4, kind: "a" },
    ];
    await engine.load("pair", { size: "int", kind: "text", blank: "int" }, rows);
    const { remote } = await connect(engine, "pair");
    expect(await remote.fill([{ size: 2 }, { size: 3 }])).toEqual([
      { size: 2, kind: "z" },
      { size: 3, kind: "a" },
    ]);
    expect(await remote.guess("blank", { size: 2 })).toBeNull();
  });

  test("guesses nothing from an empty table", async () => {
    await engine.load("empty", { size: "int", kind: "text" }, []);
    const { remote } = await connect(engine, "empty");
    expect(await remote.guess("kind", { size: 2 })).toBeNull();
    expect(await remote.fill([{ size: 2 }])).toEqual([{ size: 2 }]);
  });

  test("rejects with the engine's cause for a missing table", async () => {
    const error = await connect(engine, "nowhere").catch((reason) => reason);
    expect(error.code).toBe("QUERY_FAILED");
    expect(error.cause.message).toMatch(/nowhere/);
    expect(error.message).toContain(error.cause.message);
  });
}
