import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "../src/actions/fill.js";
import { describeFailure } from "../src/frame/errors.js";
import { jsonPieces } from "../src/input/json-pieces.js";
import { findWrapperKey } from "../src/input/json-wrapper.js";
import { silenceNotes } from "../src/output/messages.js";
import { folder, ogive, ogiveJson, readFile, shell, writeFile } from "./harness.js";

silenceNotes();

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const jsonLines = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join("");
const table = (count) => `n,twice\n${times(count, (i) => `${i % 50},${i % 4 ? 2 * (i % 50) : ""}\n`).join("")}`;

/** Fills a file in place, in this process. A refusal must be one that is meant, and leave the file as it was. */
async function filled(name, text, flags = {}) {
  const path = join(folder, writeFile(name, text));
  try {
    await run(path, { ...flags, output: path, threads: 1 });
  } catch (error) {
    expect(describeFailure(error).message).not.toMatch(/^Unexpected/);
    expect(readFile(name)).toBe(text);
  }
  return readFile(name);
}

describe("each value that was not a gap comes out as it went in", () => {
  test("JSON of any shape", async () => {
    const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
    function expectKept(before, after) {
      if (before === null || before === "") return;
      if (!isObject(before)) return expect(after).toEqual(before);
      expect(isObject(after)).toBe(true);
      for (const key of Object.keys(before)) expectKept(before[key], after[key]);
    }
    const leaf = fc.constantFrom(null, null, "", " x ", 'y"}', "2024-01-31", 1, 2.5, 1e21, true, [], [1], [{ q: 1 }]);
    const object = (value) => fc.dictionary(fc.constantFrom("a", "b", "a.b", "", "__proto__"), value, { maxKeys: 3 });
    const row = object(fc.oneof(leaf, object(fc.oneof(leaf, object(leaf)))));
    const forms = [
      [
        jsonLines,
        (text) =>
          text
            .trim()
            .split("\n")
            .map((line) => JSON.parse(line)),
      ],
      [(rows) => JSON.stringify(rows, null, 1), JSON.parse],
      [(data) => JSON.stringify({ meta: { at: [1] }, data, next: {} }), (text) => JSON.parse(text).data],
    ];
    let changed = 0;
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 2, maxLength: 6 }),
      fc.constantFrom(...forms),
      async (rows, [write, read]) => {
        const output = await filled("any.json", write(rows));
        if (output !== write(rows)) changed++;
        expect(read(output)).toHaveLength(rows.length);
        rows.forEach((before, i) => expectKept(before, read(output)[i]));
      },
    );
    await fc.assert(property, { numRuns: 150 });
    expect(changed).toBeGreaterThan(75);
  });

  test("CSV of any shape", async () => {
    const kinds = [
      ["1", "2.50", "-3e2", " 4 ", '"5"', "12345678901234567890"],
      ["007", "0042", "+47 22"],
      ["x", '"a,;\tb"', '"two\nlines"', '"say ""hi"""', " é ", "=1+1"],
      ["2024-01-31", "2024-02-01T10:00:00.123456+02:00"],
      ["true", "FALSE"],
    ];
    const column = fc.constantFrom(...kinds, kinds.flat()).map((cells) => fc.constantFrom("", "", ...cells));
    const rowsOf = (columns) => fc.array(fc.tuple(fc.nat(9), ...columns), { minLength: 2, maxLength: 8 });
    const escape = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
    let changed = 0;
    const property = fc.asyncProperty(
      fc.array(column, { minLength: 1, maxLength: 4 }).chain(rowsOf),
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n"),
      fc.constantFrom("", "\ufeff", "A title\n\n"),
      async (rows, delimiter, newline, lead) => {
        const lines = [rows[0].map((_, i) => `c${i}`), ...rows];
        const write = (spell) => lead + lines.map((cells) => cells.map(spell).join(delimiter) + newline).join("");
        const output = await filled("any.csv", write(String));
        if (output !== write(String)) changed++;
        const anyCell = `(?:"(?:[^"]|"")*"|[^"${delimiter}\\r\\n]*)`;
        expect(output).toMatch(new RegExp(`^${write((cell) => (cell === "" ? anyCell : escape(String(cell))))}$`));
      },
    );
    await fc.assert(property, { numRuns: 150 });
    expect(changed).toBeGreaterThan(40);
  });
});

describe("JSON", () => {
  test("objects stay where one row has a word in their place, and neither counts as a gap", () => {
    const input = jsonLines([{ to: { city: "Oslo" } }, { to: {}, n: 2 }, { to: "unknown", n: 2 }, { to: "NA", n: 2 }]);
    const { stdout, stderr } = ogive(["fill", "-", "--report", "shapes.csv"], { input });
    expect(stdout).toBe(input.replace('"Oslo"}', '"Oslo"},"n":2').replace("{}", '{"city":"Oslo"}'));
    expect(stderr).toMatch(/Filled 2 gaps in a table of 4 rows: [^:]*$/);
    expect(readFile("shapes.csv").trim().split("\n")).toHaveLength(3);
  });

  test("an ignored field is not read, whatever it holds", async () => {
    const deep = JSON.parse(`${'{"in":'.repeat(40)}1${"}".repeat(40)}`);
    const make = (gap) =>
      jsonLines(times(10_050, (i) => ({ b: i === 7 ? gap : 3, log: i ? { [`at${i}`]: 1 } : deep })));
    expect((await filled("log.jsonl", make(null), { ignore: ["log"] })) === make(3)).toBe(true);
  });

  test("large numbers stay numbers, and long identifiers keep every digit", async () => {
    const make = (mass, owner) =>
      times(
        20,
        (i) => `{"i":${i},"mass":${i === 8 ? mass : (i + 1) * 1e19},"owner":${i === 3 ? owner : "9007199254740993"}}\n`,
      ).join("");
    const output = await filled("large.jsonl", make(null, null));
    const { mass } = JSON.parse(output.split("\n")[8]);
    expect(Math.abs(mass / 9e19 - 1)).toBeLessThan(0.1);
    expect(output).toBe(make(mass, "9007199254740993"));
  });

  test("--json changes no value that was there", () => {
    const row = (n) =>
      `{"s":" a ","t":"2024-01-01T10:00:00.123456+02:00","e":{},"id":9007199254740993,"x":1.0,"n":${n}}`;
    const input = `[${[row(1), row("NaN")].join(",").replaceAll(',"', ',\n  "')}]`;
    expect(ogive(["fill", "-", "--json"], { input }).stdout).toBe(`[\n  ${row(1)},\n  ${row(1)}\n]\n`);
  });

  test("wrapped rows come as they are read, wherever the chunks end", async () => {
    const text = '{"a":"[{\\\\","b":{"c":[{}]},\n"data": [ {"n":"\\"]"},\n{"n":2}],"z":{"y":[{}]}}\n';
    let given = 0;
    async function* characters() {
      for (given = 0; given < text.length;) yield text[given++];
    }
    expect(await findWrapperKey(characters())).toBe("data");
    const pieces = [];
    for await (const batch of jsonPieces(characters(), true))
      pieces.push(...batch.map((piece) => ({ ...piece, given })));
    const rows = pieces.filter(({ row }) => row);
    expect(rows.map(({ row, line }) => `${line} ${row}`)).toEqual(['2 {"n":"\\"]"}', '3 {"n":2}']);
    expect(rows[0].given).toBeLessThan(text.indexOf('"z"'));
    expect(pieces.map(({ before, row }) => before + row).join("")).toBe(text);
  });

  test("lines whose first row holds a list of objects are not taken for a wrapper", () => {
    expect(ogiveJson(["fill", "-"], { input: '{"items":[{"a":1}]}\n{"items":[{"a":2}]}\n' })).toHaveLength(2);
  });
});

describe("outputs", () => {
  test("a reader that closes one output early does not cost the other", () => {
    writeFile("many.csv", table(8000));
    expect(shell("ogive fill many.csv -o whole.csv --report - | head -1").status).toBe(0);
    expect(readFile("whole.csv").match(/^\d+,\d+$/gm)).toHaveLength(8000);
    expect(shell("ogive kmeans whole.csv -k 2 -o - --save model.json | true").status).toBe(0);
    expect(JSON.parse(readFile("model.json")).type).toBe("kmeans");
  });

  test.each(["/dev/stdout >>", "/dev/stderr 2>>", "/dev/fd/5 5>>"])("-o %s appends", (redirection) => {
    writeFile("few.csv", table(3));
    writeFile("log", "earlier\n");
    expect(shell(`ogive fill few.csv -q -o ${redirection} log`).status).toBe(0);
    expect(readFile("log")).toMatch(/^earlier\nn,twice\n0,\d\n1,2\n2,4\n$/);
  });

  test.each([
    "ogive fill - --report few.csv -o out.csv < few.csv",
    "ogive fill /dev/stdin --report few.csv -o out.csv < few.csv",
    "ogive fill few.csv >> few.csv",
    "ogive fill other.csv --report few.csv >> few.csv",
    "ogive kmeans - -o few.csv < few.csv",
  ])("%s is refused", (line) => {
    for (const name of ["few.csv", "other.csv"]) writeFile(name, table(9));
    expect([shell(line).status, readFile("few.csv")]).toEqual([2, table(9)]);
  });
});

describe("size", () => {
  const env = { NODE_OPTIONS: "--max-old-space-size=48" };
  const text = (i) => `${i}`.padEnd(60, "x");

  test.each([
    ["fill", "words.jsonl", () => times(500_000, (i) => `{"a":"${text(i)}"}\n`).join("")],
    ["describe", "words.csv", () => `a,b\n${times(500_000, (i) => `${text(i)},1.5\n`).join("")}`],
  ])("%s refuses by name %s, which the heap cannot hold", (command, name, make) => {
    const { status, stderr } = ogive([command, writeFile(name, make())], { env });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/heap of 48 MiB.*--max-old-space-size=192/)]);
  });

  test("too many cells are refused before they are loaded", () => {
    const input = jsonLines(times(60_000, (i) => ({ [`key${i % 9000}`]: 1 })));
    expect(ogive(["fill", "-"], { input }).stderr).toContain("60000 rows of 9000 fields are over 500000000 cells");
  });
});
