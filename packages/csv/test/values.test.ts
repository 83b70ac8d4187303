import { describe, expect, test } from "vitest";
import { parseCsv } from "@ogive/csv";
import { failure } from "./support.js";

/** The values of a column with these cells, beside a column of ids. */
function read(cells: string[], options = {}, delimiter = ",") {
  const lines = cells.map((cell, i) => `r${i}${delimiter}"${cell.replaceAll('"', '""')}"`);
  const { rows, columns, notes } = parseCsv(`id${delimiter}x\n${lines.join("\n")}\n`, options);
  return { values: rows.map((row) => row.x), type: columns[1].type, notes: notes.join("\n") };
}

describe("one type per column", () => {
  test("codes that look like numbers are text", () => {
    expect(parseCsv("zip,lot,n\n00420,12e3,5\n31007,77b1,6\n").rows).toEqual([
      { zip: "00420", lot: "12e3", n: 5 },
      { zip: "31007", lot: "77b1", n: 6 },
    ]);
  });

  test.each([
    [["9007199254740993", "9007199254740992"]],
    [["+4915112345678", "+4915112345679"]],
    [["192.168.100.200", "10.100.100.101"]],
    [["1.2.10", "1.3.11"]],
    [["2010-11", "2011-12"]],
    [["0x1F", "0x20"]],
    [["1e999", "2"]],
    [["10:30", "11:45"]],
    [["$5", "€6"]],
    [["5%", "0.3"]],
    [["1.5", "2,5"]],
    [["yes", "no"]],
    [["Infinity", "inf"]],
    [["1-2", "3-4"]],
    [["2023-02-30", "2023-02-31"]],
  ])("%j stay as they are", (cells) => {
    expect(read(cells)).toMatchObject({ type: "text", values: cells });
  });

  test("a thousand ones followed by x7 lose no cell, and the note has the line", () => {
    const { rows, notes } = parseCsv(`v\n${"1\n".repeat(1000)}x7\n`);
    expect(rows.map((row) => row.v)).toEqual([...Array(1000).fill("1"), "x7"]);
    expect(notes[0]).toContain('"v" holds numbers, but line 1002 has "x7"');
  });

  test("the verdict on the whole column overrules the first rows", () => {
    // An unnamed column that turns out to have cells changes the shape of every row; the second file has none.
    const { rows } = parseCsv(`a;b;c;;e\n${"1;1,234;NA;;1/2/2024\n".repeat(9000)}x;0.5;FR;7;1/13/2024\n`);
    expect(rows[0]).toEqual({ a: "1", b: 1234, c: "NA", column4: null, e: new Date("2024-01-02") });
    const late = parseCsv(`a;b;c\n${"1;1,234;NA\n".repeat(9000)}x;0.5;FR\n`);
    expect(late.rows[0]).toEqual({ a: "1", b: 1234, c: "NA" });
  });

  test("a unit in every cell is pointed out", () => {
    expect(read(["1 kg", "2 kg", "3.5 kg", "4 kg", "5 kg"]).notes).toContain('unit "kg"');
  });
});

describe("numbers", () => {
  test.each([
    [
      ["1,234.50", "-7", "+3", ".5", "5.", "1E3"],
      [1234.5, -7, 3, 0.5, 5, 1000],
    ],
    [
      ["1.234,50", "7,25"],
      [1234.5, 7.25],
    ],
    [
      ["1 234,5", "12\u202f345", "1\xa0000\xa0000"],
      [1234.5, 12345, 1e6],
    ],
    [
      ["1'234.5", "12’000"],
      [1234.5, 12000],
    ],
    [
      ["12,34,567", "1,000"],
      [1234567, 1000],
    ],
    [
      ["£1,000.10", "-£5", "£-6", "(£7.00)", "8"],
      [1000.1, -5, -6, -7, 8],
    ],
    [
      ["12,50 €", "-3,00 €"],
      [12.5, -3],
    ],
    [
      ["R$ 1.200,00", "R$ 5,10"],
      [1200, 5.1],
    ],
    [
      ["1.1%", "50 %", "0"],
      [0.011, 0.5, 0],
    ],
    [
      ["−5", "5-", "１２"],
      [-5, -5, 12],
    ],
    [
      ["1,5E-3", "2,5"],
      [0.0015, 2.5],
    ],
    [
      ["0.1234567890123456789", "9007199254740991"],
      [Number("0.1234567890123456789"), 9007199254740991],
    ],
    [
      ["1", "-Inf"],
      [1, -Infinity],
    ],
  ])("%j", (cells, values) => {
    expect(read(cells).values).toEqual(values);
  });

  test("another cell or another column settles 1.234", () => {
    expect(read(["1.234", "0.5"], {}, ";").values).toEqual([1.234, 0.5]);
    expect(parseCsv("a;b\n1.234;0,5\n").rows).toEqual([{ a: 1234, b: 0.5 }]);
    expect(parseCsv("a;b\n1,234;0.5\n").rows).toEqual([{ a: 1234, b: 0.5 }]);
    expect(read(["379", "2.590"], {}, ";")).toMatchObject({
      values: [379, 2590],
      notes: expect.stringContaining("decimal"),
    });
  });

  test("with nothing to settle it, 1.234 between semicolons is refused, and 1,234 follows the separator", () => {
    expect(failure(() => read(["1.234"], {}, ";"))).toMatch(/^AMBIGUOUS_NUMBER.*"1.234".*line 2.*decimal: ","/);
    expect(read(["1.234"], { decimal: "," }, ";").values).toEqual([1234]);
    expect(read(["1.234"])).toMatchObject({ values: [1.234], notes: "" });
    expect(read(["1,234"])).toMatchObject({ values: [1234], notes: expect.stringContaining('decimal: ","') });
    expect(read(["1,234"], {}, ";")).toMatchObject({ values: [1.234], notes: expect.stringContaining('decimal: "."') });
  });

  test("a quoted list among decimal points is not a number", () => {
    expect(parseCsv('picks,score\n"1,2",0.5\n"3,4",1.5\n').rows[0]).toEqual({ picks: "1,2", score: 0.5 });
  });
});

describe("dates", () => {
  test.each([
    ["2024-01-31", "2024-01-31T00:00Z"],
    ["2024/1/31", "2024-01-31T00:00Z"],
    ["31/01/2024", "2024-01-31T00:00Z"],
    ["1/31/2024 2:05 PM", "2024-01-31T14:05Z"],
    ["1/31/2024 12:05:01 am", "2024-01-31T00:05:01Z"],
    ["31.01.24", "2024-01-31T00:00Z"],
    ["31-Jan-99", "1999-01-31T00:00Z"],
    ["31JAN2024", "2024-01-31T00:00Z"],
    ["January 31st, 2024", "2024-01-31T00:00Z"],
    ["3. März 2024", "2024-03-03T00:00Z"],
    ["5 de agosto de 2024", "2024-08-05T00:00Z"],
    ["Wed, 31 Jan 2024 10:00:00 GMT", "2024-01-31T10:00Z"],
    ["2024-03-10 02:30", "2024-03-10T02:30Z"],
    ["2024-01-31T10:00:00.123456+05:30", "2024-01-31T04:30:00.123Z"],
    ["2024-01-31 10:00:00-0800", "2024-01-31T18:00Z"],
    ["2024-01-31 10:00:00+02", "2024-01-31T08:00Z"],
    ["0050-02-28", "0050-02-28T00:00Z"],
    ["2000-02-29", "2000-02-29T00:00Z"],
  ])("%s", (cell, iso) => {
    expect(read([cell, cell]).values[0]).toEqual(new Date(iso));
  });

  test("the whole column settles the order, and then the other columns", () => {
    expect(read(["03/04/2024", "13/04/2024"]).values[0]).toEqual(new Date("2024-04-03"));
    expect(read(["03/04/2024", "04/13/2024"]).values[0]).toEqual(new Date("2024-03-04"));
    const { rows, dialect } = parseCsv("from,to\n03/04/2024,04/13/2024\n");
    expect([rows[0].from, dialect.dateOrder]).toEqual([new Date("2024-03-04"), "mdy"]);
  });

  test("an order that nothing settles is asked for", () => {
    expect(failure(() => read(["03/04/2024"]))).toMatch(/^AMBIGUOUS_DATE.*"03\/04\/2024".*line 2.*dateOrder/);
    expect(read(["03/04/2024"], { dateOrder: "mdy" }).values).toEqual([new Date("2024-03-04")]);
    expect(read(["24/03/04"], { dateOrder: "ymd" }).values).toEqual([new Date("2024-03-04")]);
    expect(read(["01/01/2024"]).values).toEqual([new Date("2024-01-01")]);
    expect(read(["03.04.2024"])).toMatchObject({
      values: [new Date("2024-04-03")],
      notes: expect.stringContaining("day first"),
    });
  });

  test("both orders in one column, or a day that does not exist, leave it text with a note", () => {
    expect(read(["13/04/2024", "14/04/2024", "04/15/2024"])).toMatchObject({
      type: "text",
      notes: expect.stringContaining("line 4"),
    });
    expect(read(["1900-02-28", "1900-02-27", "1900-02-29"])).toMatchObject({
      type: "text",
      notes: expect.stringContaining("line 4"),
    });
  });
});

describe("what is inferred is noted", () => {
  const notesOf = (text: string) => parseCsv(text).notes.join("\n");

  test("a mark or a date order from another column", () => {
    expect(notesOf("price;ph\n1,50;7.125\n2,75;6.875\n")).toMatch(
      /point in "ph".*thousands.*other columns.*decimal: "."/,
    );
    expect(notesOf("from,to\n03/04/2024,04/13/2024\n")).toMatch(/"from" were read month first.*other columns/);
    expect(notesOf("a,b\n1.125,0.5\n")).toBe("");
  });

  test("quoted lists do not turn another column's points into thousands", () => {
    const { rows, notes } = parseCsv('picks,kg\n"1,2",1.250\n"3,4",2.125\n');
    expect([rows.map((row) => row.kg), notes.join()]).toEqual([[1.25, 2.125], expect.stringContaining('"kg"')]);
    expect(parseCsv('price,n\n"1,20 €",1.250\n').rows[0].n).toBe(1250);
  });

  test("a dash after a number is a minus sign, unless every whole number has one", () => {
    expect(read(["1935-", "1940-"]).values).toEqual(["1935-", "1940-"]);
    expect(read(["12.50-", "3.10"])).toMatchObject({ values: [-12.5, 3.1], notes: expect.stringContaining("minus") });
  });

  test("groups of three digits may be lists", () => {
    expect(read(["101,102", "103", "201,202,203"]).notes).toMatch(/commas in "x".*lists/);
    expect(read(["1,201,202", "12,000,000"]).notes).toBe("");
  });

  test.each([
    [["14-03-01", "14-03-02", "14-03-03", "14-03-04"], "2014-03-02"],
    [["14-01-01", "14-02-01", "14-03-01", "14-04-01"], "2014-02-01"],
    [["15/03/14", "16/03/14", "17/03/14", "18/03/14"], "2014-03-16"],
    [["01/03/10", "01/03/11", "01/03/12", "01/03/13", "13/03/14"], "2011-03-01"],
    [["01/10/2020", "01/11/2020", "01/12/2020", "01/01/2021"], "2020-11-01"],
    [["1/1/2020", "4/1/2020", "7/1/2020", "10/1/2020", "1/1/2021"], "2020-04-01"],
  ])("the series %j shows its order", (cells, second) => {
    const { values, notes } = read(cells);
    expect([values[1], notes]).toEqual([new Date(second), expect.stringContaining("dateOrder")]);
  });

  test("the months of one year could be the days of one month", () => {
    const cells = Array.from({ length: 12 }, (_, i) => `1/${i + 1}/2020`);
    expect(failure(() => read(cells))).toMatch(/^AMBIGUOUS_DATE/);
  });
});

describe("gaps", () => {
  test("NA is a gap among numbers and a value among country codes", () => {
    expect(parseCsv("id,w\na,3\nb,NA\nc,\nd,9\n").rows.map((row) => row.w)).toEqual([3, null, null, 9]);
    expect(parseCsv("country\nNA\nFR\nDE\n").rows.map((row) => row.country)).toEqual(["NA", "FR", "DE"]);
  });

  test("among words only the unmistakable markers are gaps", () => {
    expect(read(["male", "NA", "#N/A", "None", "-"]).values).toEqual(["male", null, null, "None", "-"]);
    expect(read(["YES", "NO", "NA"]).values).toEqual(["YES", "NO", null]);
    expect(read(["1", "n/a", "None", "-", "#DIV/0!", "."]).values).toEqual([1, null, null, null, null, null]);
  });

  test("alsoMissing adds markers, for every column or for some", () => {
    const text = "age,debt,town\n0,0,?\n-999.0,NA,unknown\n41,-999,Oslo\n";
    const cells = (alsoMissing: unknown) =>
      parseCsv(text, { alsoMissing } as never).rows.map((row) => Object.values(row));
    expect(cells("-999")).toEqual([
      [0, 0, null],
      [null, null, "unknown"],
      [41, null, "Oslo"],
    ]);
    expect(cells(["unknown", { Age: ["0", "-999"] }])).toEqual([
      [null, 0, null],
      [null, null, null],
      [41, -999, "Oslo"],
    ]);
    expect(read(["1", "lost", "NA"], { alsoMissing: "lost" }).values).toEqual([1, null, null]);
    expect(read(["9", "9,000"], { alsoMissing: "9" }).values).toEqual([null, 9000]);
    expect(failure(() => cells({ aeg: "0" }))).toMatch(/^UNKNOWN_FIELD.*"age"/);
    expect(failure(() => cells({ age: 0 }))).toMatch(/^INVALID_OPTION.*alsoMissing/);
  });

  test("nan is a gap anywhere, and stars are gaps only among numbers", () => {
    expect(read(["left", "nan"]).values).toEqual(["left", null]);
    expect(read([".93", "***", "1.2"]).values).toEqual([0.93, null, 1.2]);
    expect(read(["***", "***", "***"]).values).toEqual(["***", "***", "***"]);
  });

  test("a bare NA among quoted codes is a gap, unless the file quotes NA too", () => {
    const last = (cell: string) => parseCsv(`"id","state"\n1,"NY"\n2,"CA"\n3,${cell}\n`).rows[2].state;
    expect([last("NA"), last('"NA"')]).toEqual([null, "NA"]);
    expect(parseCsv(`"id","land"\n${'1,"FR"\n'.repeat(20_000)}2,"NA"\n`).rows.at(-1)!.land).toBe("NA");
  });

  test("missing replaces the markers, in every column", () => {
    expect(read(["1", "-999", ""], { missing: "-999" }).values).toEqual([1, null, null]);
    expect(read(["NA", "FR"], { missing: ["NA"] }).values).toEqual([null, "FR"]);
    expect(read(["N/A", "word"], { missing: [] }).values).toEqual(["N/A", "word"]);
  });
});

describe("labels", () => {
  test("booleans come in any case, and in Excel's languages", () => {
    expect(read(["true", "FALSE", "True", "WAHR", "faux"]).values).toEqual([true, false, true, true, false]);
  });

  test("labels that differ in case stay distinct until merged", () => {
    const cells = ["Male", "male", "male", "female"];
    expect(read(cells)).toMatchObject({ values: cells, notes: expect.stringMatching(/"male" \/ "Male".*mergeCase/) });
    expect(read(cells, { mergeCase: true }).values).toEqual(["male", "male", "male", "female"]);
  });

  test("an accent is the same letter however it is stored", () => {
    expect(read(["caf\xe9", "cafe\u0301", "caf\xe9"]).values).toEqual(Array(3).fill("caf\xe9"));
  });

  test("padding goes, and so does Excel's wrapper for zeros", () => {
    expect(read([" a\xa0", "b\0", '="007"']).values).toEqual(["a", "b", "007"]);
  });
});

describe("options", () => {
  const text = "mon,12.5\ntue,-3\n\nxyz,0\n";

  test("a list of columns names them, types them and translates them", () => {
    const columns = [
      ["day", { mon: "Monday" }],
      ["t", "Number"],
    ] as const;
    const rows = [
      { day: "Monday", t: 12.5 },
      { day: "tue", t: -3 },
      { day: "xyz", t: 0 },
    ];
    expect(parseCsv(text, { columns }).rows).toEqual(rows);
    expect(parseCsv(`Day,T\n${text}`, { columns }).rows).toEqual(rows);
    expect(parseCsv(`a,b\n${text}`, { columns, header: true }).rows).toEqual(rows);
    expect(parseCsv(text, { columns: ["day", "t"], infer: false }).rows[0]).toEqual({ day: "mon", t: "12.5" });
    expect(parseCsv("constructor\n", { columns: [["k", {}]] }).rows).toEqual([{ k: "constructor" }]);
  });

  test("rules for some columns leave the rest to detection", () => {
    const { rows } = parseCsv("a,b,c,d\n007,8,yes,1\n", { columns: { a: "number", B: "text", c: "boolean" } });
    expect(rows).toEqual([{ a: 7, b: "8", c: true, d: 1 }]);
    expect(failure(() => parseCsv("a\n1\nx\n", { columns: { a: "number" } }))).toMatch(/^NOT_A_NUMBER.*line 3 has "x"/);
    expect(failure(() => parseCsv("mass\n1\n", { columns: { mas: "text" } }))).toMatch(/^UNKNOWN_FIELD.*"mass"/);
  });

  test("infer: false changes no cell", () => {
    expect(parseCsv("a,b,c\n 1 ,NA,\n", { infer: false }).rows).toEqual([{ a: " 1 ", b: "NA", c: "" }]);
  });

  test.each([
    { delimeter: ";" },
    { delimiter: "" },
    { decimal: ";" },
    { encoding: "klingon" },
    { skip: -1 },
    { header: "yes" },
    { missing: [9] },
    { columns: [["a", "float"]] },
    { columns: ["a", "a"] },
  ])("%j is refused", (options) => {
    expect(failure(() => parseCsv("a\n1\n", options as never))).toMatch(/^INVALID_OPTION parseCsv: /);
  });
});
