import { describe, expect, test } from "vitest";
import { parseCsv } from "@ogive/csv";
import { failure } from "./support.js";

const HEADER = "name,mass,age\n";
const DATA = "Ann,1.5,30\nBob,2.5,41\nCy,3.5,52\n";
const CLEAN = HEADER + DATA;
const ROWS = [
  { name: "Ann", mass: 1.5, age: 30 },
  { name: "Bob", mass: 2.5, age: 41 },
  { name: "Cy", mass: 3.5, age: 52 },
];

const rowsOf = (text: string, options = {}) => parseCsv(text, options).rows;
const cellsOf = (text: string, options = {}) => rowsOf(text, options).map((row) => Object.values(row));
const namesOf = (text: string, options = {}) => parseCsv(text, options).columns.map(({ name }) => name);

test("a clean file has no notes and no phantom row", () => {
  expect(parseCsv(CLEAN)).toEqual({
    rows: ROWS,
    columns: [
      { name: "name", type: "text" },
      { name: "mass", type: "number" },
      { name: "age", type: "number" },
    ],
    dialect: {
      delimiter: ",",
      quote: '"',
      decimal: ".",
      encoding: "utf-8",
      bom: false,
      newline: "\n",
      header: true,
      skip: 0,
    },
    notes: [],
  });
});

test.each(
  Object.entries({
    "a byte-order mark": `\ufeff${CLEAN}`,
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    CR: CLEAN.replaceAll("\n", "\r"),
    "mixed line ends": CLEAN.replace("30\n", "30\r\n").replace("41\n", "41\r"),
    "doubled line ends": CLEAN.replaceAll("\n", "\r\r\n"),
    "no last line end": CLEAN.trim(),
    "semicolons and decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ","),
    tabs: CLEAN.replaceAll(",", "\t"),
    bars: CLEAN.replaceAll(",", "|"),
    "lined-up columns": "# name   mass  age\n  Ann  1.5   30\n  Bob  2.5   41 \n  Cy   3.5   52\n",
    "a sep= line": `sep=^\n${CLEAN.replaceAll(",", "^")}`,
    "quotes everywhere": CLEAN.replace(/[\w.]+/g, '"$&"'),
    "single quotes": CLEAN.replace(/[A-Za-z]+/g, "'$&'"),
    "padded quotes": CLEAN.replace(/[\w.]+/g, ' "$&" '),
    "trailing separators": CLEAN.replaceAll("\n", ",\n"),
    "trailing separators in the data alone": HEADER + DATA.replaceAll("\n", ",,\n"),
    "an empty first column": CLEAN.replace(/^(?=.)/gm, ","),
    "empty rows": `\n,,\n${HEADER}\n${DATA.replace("Bob", " \n,,\nBob")},,\n\n`,
    "a title": `Staff list\n${CLEAN}`,
    "a padded title": `Staff list,,\n,,\n${CLEAN}`,
    "a title with commas over semicolons": `Staff, by age, 2024\n${CLEAN.replaceAll(",", ";").replaceAll(".", ",")}`,
    "a title with commas": `Staff, by age\n\n${CLEAN}`,
    "a title with as many commas as the table": `Staff, by age, in Oslo\n\n${CLEAN}`,
    "export details": `Exported:,2024-01-31\nRows:,3\n\n${CLEAN}`,
    "export details with no blank line": `Site,Oslo\nYear,2024\n${CLEAN}`,
    comments: `# made by hand, in a hurry, today\n# units: kg\n${CLEAN}`,
    "a comment between rows": CLEAN.replace("Bob", "# checked up to here\nBob"),
    "group names": `Who,Measures,\n${CLEAN}`,
    "a row of units": `${HEADER},kg,years\n${DATA}`,
    "a Markdown table":
      "| name | mass | age |\n|---|---|---|\n| Ann | 1.5 | 30 |\n| Bob | 2.5 | 41 |\n| Cy | 3.5 | 52 |\n",
    "a code fence": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    "a repeated header": CLEAN.replace("Bob", `${HEADER}Bob`),
    "a total": `${CLEAN}Total,7.5,123\n`,
    "a source": `${CLEAN}Source: the register,,\n`,
    footnotes: `${CLEAN}\nAll figures are as of the last day of the year.,,\n"1","Estimated"\n`,
    "a row count": `${CLEAN}(3 rows)\n`,
    "a second table": `${CLEAN}\ntown,people\nOslo,3\n`,
    "the end mark of DOS": `${CLEAN}\x1a`,
  }),
)("%s gives the rows of the clean file", (_, text) => {
  expect(rowsOf(text)).toEqual(ROWS);
});

describe("what is skipped is noted, and can be overridden", () => {
  test("titles", () => {
    const { notes, dialect } = parseCsv(`Staff list\n\n${CLEAN}`);
    expect([notes[0], dialect.skip]).toEqual([expect.stringMatching(/line 1 above.*"Staff list".*skip: 2/), 2]);
    expect(rowsOf(`x,y,z\n1,"2\n${CLEAN}`, { skip: 2 })).toEqual(ROWS);
  });

  test("totals", () => {
    const text = `${CLEAN}Total,7.5,123\n`;
    expect(parseCsv(text).notes[0]).toMatch(/line 5 below.*footer: false/);
    expect(rowsOf(text, { footer: false })).toHaveLength(4);
  });

  test("a second table that is larger than the first is refused", () => {
    const text = `${CLEAN}\ntown,people,area\n${"Oslo,3,4\n".repeat(1100)}`;
    expect(failure(() => parseCsv(text))).toMatch(/^SEVERAL_TABLES.*line 6.*skip: 5/);
    expect(rowsOf(text, { skip: 5 })).toHaveLength(1100);
  });
});

describe("data is not taken for layout", () => {
  test.each([
    ["a last row with only a name", `${CLEAN}Di,,\n`, 4],
    ["the same after a blank line", `${CLEAN}\nDi,,\n`, 4],
    ["a first row with only a name", `${HEADER}Di,,\n${DATA}`, 4],
    ["a first row with a stray word", `${HEADER}Di,heavy,\n${DATA}`, 4],
    ["a first row with the same stray word twice", `${HEADER}Di,unknown,unknown\n${DATA}`, 4],
    ["a first row of markers", `${HEADER}Di,NA,-\n${DATA}`, 4],
    ["Total as a category", `${CLEAN}Total,1,2\n${DATA}Total,3,4\n`, 8],
    ["colours", "hex,n\n#fff,1\n#000,2\n#abc,\n", 3],
    ["a header that starts with #", "#,name\n1,Ann\n2,Bob\n", 2],
    ["the same over a sparse table", "#;y;z\n;;A\n;1997;\nx;2013;B\n", 3],
    ["one column with signs in its text", "note\na|b\nplain\nc|d\ne|f\n", 4],
    ["a sparse table", "a,b,c,d\n1,,,\n,2,,\n,,x,\n,,,y\n1,2,x,y\n", 5],
    ["a table of words with a blank name", "a,b,\nx,y,z\nu,v,w\n", 2],
    ["a blank second name", "a,\n1,2\n3,4\n", 2],
    ["a blank first name", ",v\n0,5\n1,6\n", 2],
    ["a header alone", HEADER, 0],
  ])("%s", (_, text, count) => {
    const { rows, dialect } = parseCsv(text);
    expect([rows.length, dialect.skip, dialect.header]).toEqual([count, 0, true]);
  });
});

describe("separators", () => {
  test.each([
    [
      "id,tags\n1,a;b;c\n2,d;e;f\n",
      [
        [1, "a;b;c"],
        [2, "d;e;f"],
      ],
    ],
    [
      "id,tags\n1,a|b\n2,d|e\n",
      [
        [1, "a|b"],
        [2, "d|e"],
      ],
    ],
    [
      "who;n\nLee, Ann;1\nKim, Bo;2\n",
      [
        ["Lee, Ann", 1],
        ["Kim, Bo", 2],
      ],
    ],
    [
      "last, first\tn\nLee, Ann\t1\nKim, Bo\t2\n",
      [
        ["Lee, Ann", 1],
        ["Kim, Bo", 2],
      ],
    ],
    [
      "1,5;2,5\n3,5;4,5\n",
      [
        [1.5, 2.5],
        [3.5, 4.5],
      ],
    ],
    ["mass\n1,5\n2,25\n3\n", [[1.5], [2.25], [3]]],
    ["note\na; b\nc\nd\n", [["a; b"], ["c"], ["d"]]],
    ["town\nNew York\nSan Jose\n", [["New York"], ["San Jose"]]],
    [
      "a;b\n1;2,5,,\n2;3,5,,scribble\n3;4\n4;5\n",
      [
        [1, 2.5],
        [2, 3.5],
        [3, 4],
        [4, 5],
      ],
    ],
  ])("%j", (text, cells) => {
    expect(cellsOf(text)).toEqual(cells);
  });
});

describe("names", () => {
  test("repeated and blank ones keep their columns", () => {
    expect(rowsOf("k,v,v\na,1,2\n")).toEqual([{ k: "a", v: 1, v_2: 2 }]);
    expect(namesOf("v,v,v_2,,w\n1,2,3,4,\n")).toEqual(["v", "v_3", "v_2", "column4", "w"]);
  });

  test("__proto__ is a name like any other", () => {
    const [row] = rowsOf("__proto__,constructor\nx,1\n");
    expect(Object.entries(row)).toEqual([
      ["__proto__", "x"],
      ["constructor", 1],
    ]);
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  });

  test("with no header, columns are named by their place", () => {
    expect(rowsOf(DATA)[0]).toEqual({ column1: "Ann", column2: 1.5, column3: 30 });
    expect(rowsOf("1,2,3\n4,5,6\n")).toHaveLength(2);
    expect(rowsOf("a,x\nb,y\na,y\nb,x\n".repeat(2))).toHaveLength(8);
    expect(rowsOf("a,x\nb,y\n", { header: false })).toHaveLength(2);
    expect(namesOf("1,2\n3,4\n", { header: true })).toEqual(["1", "2"]);
  });

  test("years, dates and counts can be names", () => {
    expect(namesOf("town,2019,2020\nOslo,5,6\nLima,7,8\n")).toEqual(["town", "2019", "2020"]);
    expect(namesOf("town,1/22/20,1/23/20\nOslo,5,6\nLima,7,8\n")).toEqual(["town", "1/22/20", "1/23/20"]);
    expect(namesOf("0,1,2\n0.5,1.5,2\n0.1,3,4\n")).toEqual(["0", "1", "2"]);
  });

  test("stacked names are joined where one row would not tell the columns apart", () => {
    const text = ",Men,,Women,\nTown,Young,Old,Young,Old\nOslo,1,2,3,4\nLima,5,6,7,8\n";
    const names = ["Town", "Men Young", "Men Old", "Women Young", "Women Old"];
    expect([namesOf(text), namesOf(text, { header: 2 })]).toEqual([names, names]);
  });

  test("R's row labels get a column", () => {
    expect(rowsOf('"x","y"\n"a",1,2\n"b",3,4\n')[1]).toEqual({ column1: "b", x: 3, y: 4 });
  });
});

describe("quotes", () => {
  test.each([
    ['"a, ""b""\r\nc"', 'a, "b"\r\nc'],
    ['5" disk', '5" disk'],
    ['"Weird Al" Yankovic', '"Weird Al" Yankovic'],
    ['"say "hi" now"', 'say "hi" now'],
    ['"say \\"hi\\", twice"', 'say "hi", twice'],
  ])("%s", (cell, text) => {
    expect(cellsOf(`a,b\n${cell},"x"\ny,z\n`)).toEqual([
      [text, "x"],
      ["y", "z"],
    ]);
  });

  test("quote: false takes them as text", () => {
    expect(cellsOf('a\tb\n"x\ty\n', { quote: false })).toEqual([['"x', "y"]]);
  });
});

describe("bad input names its line", () => {
  test.each([
    ['a,b\n1,"x\n2,y\n', "UNCLOSED_QUOTE.*line 2 "],
    ['a,b\n1,"x\n2,"y"\n3,z\n', "UNCLOSED_QUOTE.*line 2 "],
    ['a,b\n"two\nlines",1\n"x,"y"\n', "UNCLOSED_QUOTE.*line 4 "],
    ['a;b\n1;"x\n2;y\n', "UNCLOSED_QUOTE.*line 2 "],
    ['"a,b\n1,2\n', "UNCLOSED_QUOTE.*line 1 "],
    ["a,b\n1,2,3\n", "TOO_MANY_CELLS.*line 2 "],
    ["a,b\n1,2,3\n4,5,6\n", "TOO_MANY_CELLS.*line 2 "],
    ["a,b\nx,y\nu,v,w\n", "TOO_MANY_CELLS.*line 3 "],
    ["a,b\nx,y,z\nu,v\n", "TOO_MANY_CELLS.*line 2 "],
    ["name,age\nLee, Ann,30\nBob,41\n", "TOO_MANY_CELLS.*line 2 "],
    ['a,b\r\n"x\r\ny",2\r\n\r\n1,2,3\r\n', "TOO_MANY_CELLS.*line 5 "],
    [`a\n${",".repeat(200_001)}\n`, "TOO_LARGE.*line 2 .*200,000 columns"],
    ["", "EMPTY_FILE"],
    ["\ufeff \n,,\n", "EMPTY_FILE"],
    ["<!DOCTYPE html><html>", "NOT_CSV.*HTML"],
    ['[{"a": 1}]', "NOT_CSV.*JSON"],
  ])("case %#", (text, pattern) => {
    expect(failure(() => parseCsv(text))).toMatch(new RegExp(`^${pattern}`));
  });

  test("a short row is read with gaps, and noted", () => {
    const { rows, notes } = parseCsv(`${CLEAN}Di,4.5\n`);
    expect([rows[3], notes]).toEqual([{ name: "Di", mass: 4.5, age: null }, [expect.stringContaining("line 5")]]);
  });
});
