import { join } from "node:path";
import { Command } from "commander";
import { describe, expect, test } from "vitest";
import { addInputOptions } from "../src/input/flags.js";
import { readInput, resolveField } from "../src/input/index.js";
import { folder, ogive, writeFile } from "./harness.js";

function read(name: string, content: string | Uint8Array, ...words: string[]) {
  const flags = addInputOptions(new Command().exitOverride()).parse(words, { from: "user" }).opts();
  return readInput(join(folder, writeFile(name, content)), flags);
}

describe("CSV", () => {
  test("each flag overrides what would be detected", async () => {
    const bytes = Buffer.from("x\n1.500^03/04/2024^007^\xc0\n?^04/04/2024^8^\xe0\n", "latin1");
    const words = "--skip 1 --no-header --delimiter ^ --decimal comma --date-order mdy --encoding windows-1251";
    const more = "--missing ? --read-as column3=number --merge-case";
    const { rows, lines } = await read("a.csv", bytes, ...`${words} ${more}`.split(" "));
    expect(rows.map((row) => Object.values(row))).toEqual([
      [1500, new Date("2024-03-04"), 7, "А"],
      [null, new Date("2024-04-04"), 8, "А"],
    ]);
    expect(lines).toEqual([2, 3]);
  });

  test("messages name flags, and a stray word's line", async () => {
    await expect(read("a.csv", "day\n03/04/2024\n")).rejects.toThrow("--date-order dmy");
    const { notes } = await read("a.csv", "n,sex\n1,male\n2,Male\nlots,male\n");
    expect(notes).toEqual([
      expect.stringMatching(/line 4 has "lots".*--also-missing lots/),
      expect.stringContaining("--merge-case"),
    ]);
  });

  test.each([
    ["a.csv", "age,debt,sign\n0,0,<=\nlost,-9,NULL\n41,5,x\n"],
    [
      "a.jsonl",
      '{"age":0,"debt":0,"sign":"<="}\n{"age":"lost","debt":-9,"sign":null}\n{"age":41,"debt":5,"sign":"x"}\n',
    ],
  ])("--also-missing adds markers in %s", async (name, text) => {
    const words = ["-9", "Age=0", "age=lost", "=<="].map((marker) => `--also-missing=${marker}`);
    const { rows } = await read(name, text, ...words);
    expect(rows.map((row) => Object.values(row))).toEqual([
      [null, 0, null],
      [null, null, null],
      [41, 5, "x"],
    ]);
    await expect(read(name, text, "--also-missing", "aeg=0")).rejects.toThrow('no column "aeg"');
  });

  test("a model's error names the same line as the reader would", () => {
    const input = "Survey\n\nx,y\n1,2\n2,3\n3,Inf\n4,4\n";
    expect(ogive(["describe", "-"], { input }).stderr).toMatch(/line 6 /);
  });

  test("--merge-case does not claim to change what fill writes", () => {
    const { stdout, stderr } = ogive(["fill", "-", "--merge-case", "--field", "n"], {
      input: "sex,n\nmale,1\nMale,\nmale,1\nmale,1\n",
    });
    expect([stdout, stderr]).toEqual([
      "sex,n\nmale,1\nMale,1\nmale,1\nmale,1\n",
      expect.stringMatching(/read\s+as\s+one/),
    ]);
  });

  test("a folder, a missing file and an empty one", async () => {
    await expect(readInput(folder, {})).rejects.toThrow("is a folder");
    await expect(readInput(join(folder, "none"), {})).rejects.toThrow("no file");
    for (const name of ["empty.csv", "empty.json"]) await expect(read(name, "")).rejects.toThrow("is empty");
  });
});

describe("JSON", () => {
  const texts = [
    '{"n": 1, "at": {"day": "2024-01-31"}, "s": "}\\""}',
    '{"n": "NA", "at": null, "s": "NA"}',
    '{"n": NaN}',
  ];
  const rows = [{ n: 1, at: { day: new Date("2024-01-31") }, s: '}"' }, { n: null, at: null, s: "NA" }, { n: null }];

  test.each([
    ["an array", `[${texts}]`],
    ["lines", `${texts.join("\r\n")}\n\n`],
    ["a wrapped array", `{"rows": [${texts}], "count": 3}`],
    ["UTF-16", Buffer.from(`\ufeff[${texts}]`, "utf16le")],
  ])("%s, whatever the file's name", async (_, content) => {
    const input = await read("data.txt", content);
    expect(input.rows).toEqual(rows);
    expect(input.columns.map(({ name, type }) => `${name} ${type}`)).toEqual(["n number", "at.day date", "s text"]);
  });

  test("dates come in any settled spelling, and labels lose their padding", async () => {
    const settled = await read("a.json", '[{"day": "31/01/2024", "s": " a "}]');
    expect(settled.rows).toEqual([{ day: new Date("2024-01-31"), s: "a" }]);
    const unclear = await read("a.json", '[{"day": "03/04/2024"}]');
    expect([unclear.rows, unclear.notes]).toEqual([[{ day: "03/04/2024" }], [expect.stringContaining("--date-order")]]);
  });

  test("long ids stay distinct", async () => {
    const input = await read("a.json", '[{"id": 9007199254740993}, {"id": 9007199254740992}]');
    expect(input.rows).toEqual([{ id: "9007199254740993" }, { id: "9007199254740992" }]);
  });

  test("a stray word is noted with its line", async () => {
    const { notes } = await read("a.jsonl", '{"n": 1}\n{"n": 2}\n{"n": "lots"}\n');
    expect(notes).toEqual([expect.stringContaining('line 3 has "lots"')]);
  });

  test.each([
    ['{"a": 1}\n{"a": 2,}\n', "Line 2 is not valid JSON"],
    ['{"a": 1}\n{"a": 2\n{"a": 3}\n', "line 2 is never closed"],
    ['[{"a": 1},\n5]', 'Line 2 has "5]"'],
    ['[{"a": 1},', "never closed"],
    ["[[1, 2]]", "array of objects"],
    ['{"a": [1, 2], "b": [3, 4]}', "array of objects"],
  ])("%j is refused", async (text, message) => {
    await expect(read("a.json", text)).rejects.toThrow(message);
  });
});

test("a name matches in any letter case when only one column fits", () => {
  const input = { columns: ["Body Mass", "ab", "AB"].map((name) => ({ name })) };
  expect(["body mass", "body_mass", "AB"].map((name) => resolveField(input, name))).toEqual([
    "Body Mass",
    "Body Mass",
    "AB",
  ]);
  expect(() => resolveField(input, "Ab")).toThrow('"ab" or "AB"');
  expect(() => resolveField(input, "body mas")).toThrow('Did you mean "Body Mass"?');
});
