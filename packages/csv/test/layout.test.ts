import fc from "fast-check";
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

describe("columns parted by spaces", () => {
  test.each([
    ["a comma in a quoted cell", 'n who\n1 "Oak"\n2 "Elm"\n3 "Oak, Jr."\n4 "Fir, Sr."\n5 "Ash"\n', ["n", "who"], 5],
    ["row labels from R", '"len" "dose"\n"1" 4.2 0.5\n"2" 11.5 NA\n"3" 7.3 1\n', ["column1", "len", "dose"], 3],
    ["a printed data frame", "   x    y\n1  4  0.5\n2  7  1.5\n3  9  2.5\n", ["column1", "x", "y"], 3],
    ["mostly gaps", "u v w\nNA NA 2\nNA 3 NA\n4 NA NA\n", ["u", "v", "w"], 3],
    [
      "names in the last comment",
      "# Tides, by day\n# In m, above datum\n# day high low\n1 4.5 0.2\n2 4.4 0.3\n",
      ["day", "high", "low"],
      2,
    ],
    [
      "comments with no names",
      '# Tides at the "old pier\n# in metres\n1 4.5 0.2\n2 4.4 0.3\n3 4.1 0.4\n',
      ["column1", "column2", "column3"],
      3,
    ],
    ["comments among the rows", "x y\n1 2\n# the pump was off here\n3 4\n#\n5 6\n", ["x", "y"], 3],
    [
      "prose above",
      "Putts made by distance, from a survey\nof one season\n\nfeet tries made\n2 14 13\n3 6 5\n4 4 3\n",
      ["feet", "tries", "made"],
      3,
    ],
    [
      "a long preamble and no names",
      `${"HDR survey team\nHDR in gigatonnes, less the mean of ten years\n".repeat(9)}HDR end\n${"2002.5 0.1 164\n".repeat(25)}`,
      ["column1", "column2", "column3"],
      25,
    ],
    ["prose with a number below", "x y z\n1 2 3\n4 5 6\n\nDivide by 100 to get degrees\n", ["x", "y", "z"], 2],
    ["prose below", "x y\n1 2\n3 4\n5 6\n\nTaken from the yearbook of 1990\n", ["x", "y"], 3],
    ["thousands", "year  people\n1947  101,827\n1948  103,068\n1949  103,994\n", ["year", "people"], 3],
    [
      "a tab among the spaces",
      '18.0  8  130.0\t"one a"\n15.0  8  ?\t"two b"\n16.0  6  150.0\t"six c"\n',
      ["column1", "column2", "column3", "column4"],
      3,
    ],
    ["a doubled tab", `x\ty\tz\n${"1.5\t2\t3\n".repeat(9)}1.5\t\t2\t3\n`, ["x", "y", "z"], 10],
    ["mostly words", "name town age\nAnn Oslo 30\nBob Lima 41\n", ["name", "town", "age"], 2],
    ["quoted words alone", '"name" "town"\n"Ann" "Oslo"\n"Bob" "New York"\n', ["name", "town"], 2],
  ])("%s", (_, text, names, count) => {
    expect([namesOf(text), rowsOf(text).length]).toEqual([names, count]);
  });

  test.each([
    "street\n12 Oak Lane\n14 Elm Road\n16 Fir Walk\n",
    "room name\nRoom 1\nRoom 2\nRoom 3\n",
    "phone\n555 0100\n555 0199\n",
    "full name\nAnn Lee\nBob Kim\n",
    "day of birth\n3 Jan 2024\n4 Feb 2023\n",
    "mass\n1.5 kg\n2.5 kg\n",
    "model name\nPixel 7\nGalaxy S 20\nNokia 3310\nRazr\n",
    "tags\na|b\nc|d\ne|f\n",
  ])("%j is one column", (text) => {
    const [name, ...cells] = text.trim().split("\n");
    expect([namesOf(text), rowsOf(text).length]).toEqual([[name], cells.length]);
  });
});

describe("whole layouts", () => {
  const readings = Array.from({ length: 12 }, (_, i) => `${i / 4},${i * i}\n`).join("");

  test.each([
    [
      "settings as wide as the table",
      `Points,12\nUnit,V\nGain,2.5\nProbe,Bench 2\nChannel,B\nTime,Volts\n${readings}`,
      ["Time", "Volts"],
      12,
    ],
    ["the same over units", `Points,12\nChannel,B\nTime,Level\nms,mV\n${readings}`, ["Time", "Level"], 12],
    ["more settings than rows", `${"Gain,2\nMode,fast\n".repeat(15)}t,x,y\n1,2,3\n4,5,6\n`, ["t", "x", "y"], 2],
    [
      "padded settings",
      `Site,Oslo,,\n${"Gain,2,,\n".repeat(9)}who,t,x,y\na,1,2,3\nb,4,5,6\n`,
      ["who", "t", "x", "y"],
      2,
    ],
    ["a title wider than the names", `Run 4,made on Friday, May 3\nnm,%T\n${readings}`, ["nm", "%T"], 12],
    ["a word and a remark in row 1", "id,mass,\na,n/k,ask Bo\nb,2,\nc,3,\nd,4,\n", ["id", "mass", "column3"], 4],
    ["codes that turn into numbers", `code,n\n${"A1,5\nB2,6\n".repeat(5)}${"101,7\n".repeat(15)}`, ["code", "n"], 25],
    [
      "colours with no header",
      "#ff0000,red,1\n#00ff00,green,2\n#0000ff,blue,3\n",
      ["column1", "column2", "column3"],
      3,
    ],
    ["a currency as the only unit", `n,price\n,$\n${readings}`, ["n", "price"], 12],
    ["a smaller table below", "a,b\n1,2\n3,4\n\nc,d\n5,6\n", ["a", "b"], 2],
    ["a smaller table above", `a,b\n1,2\n\nc,d\n${readings}`, ["c", "d"], 12],
    ["no name over the row labels", "web,shop\nVisits,9806,1310\nSales,306,609\n", ["column1", "web", "shop"], 2],
    [
      "a caption right below",
      `day,t\n2024-01-01,1\n2024-01-02,2\n"Lowest temperature of each day, in the shade"\n`,
      ["day", "t"],
      2,
    ],
    [
      "a company called Total",
      "firm,sales,staff\nOak,38,90\nElm,24,70\nFir,13,32\nTotal,20,100\n",
      ["firm", "sales", "staff"],
      4,
    ],
    ["a total of rounded rows", "firm,share\nOak,33\nElm,33\nFir,33\nTotal,100\n", ["firm", "share"], 3],
    ["a total over subtotals", "what,n\nA,5\nof which x,2\nB,4\nTotal,9\n", ["what", "n"], 3],
  ])("%s", (_, text, names, count) => {
    expect([namesOf(text), rowsOf(text).length]).toEqual([names, count]);
  });

  test("an unquoted decimal comma in every row is not taken for row labels", () => {
    expect(failure(() => parseCsv("item,n,price\nLamp,2,7,50\nDesk,1,90,25\n"))).toMatch(/^TOO_MANY_CELLS.*line 2/);
  });

  test("a row whose extra cell is empty is noted", () => {
    expect(parseCsv("id,name,city,remark\n1,Oak,Lyon,\n2,,Elm,Oslo,\n3,Fir,Porto,\n").notes).toEqual([
      expect.stringMatching(/Too many cells on line 3/),
    ]);
  });

  test("two separators that do equally well are both named", () => {
    expect(parseCsv("a;b,c\nu;v,w\nx;y,z\n").notes).toEqual([expect.stringContaining('delimiter: ","')]);
  });

  test("a table gives the same rows under any mix of separator, titles, gaps and footer", () => {
    const word = fc.constantFrom("oak", "elm", "fir", "ash", "yew");
    const amount = fc.integer({ min: -9999, max: 9999 }).map((n) => n / 100);
    const row = fc.tuple(fc.nat(999), word, fc.option(amount, { freq: 8 }), amount);
    const above = fc.constantFrom(
      "",
      "Trees of the park\n",
      "Trees, by kind\n\n",
      "# a survey, 2024\n# of the north side\n",
    );
    const below = fc.constantFrom("", "\n\n", "\nSource: the warden\n", "# end of the list\n");
    const form = fc.record({
      delimiter: fc.constantFrom(",", ";", "\t", "|", "  "),
      above,
      below,
      end: fc.constantFrom("\n", "\r\n"),
    });
    fc.assert(
      fc.property(fc.array(row, { minLength: 4, maxLength: 12 }), form, (rows, { delimiter, above, below, end }) => {
        const lines = [["tag", "kind", "girth", "lean"], ...rows].map((cells) =>
          cells.map((cell) => cell ?? "NA").join(delimiter),
        );
        expect(cellsOf(`${above}${lines.join("\n")}\n${below}`.replaceAll("\n", end))).toEqual(rows);
      }),
      { numRuns: 200, seed: 1 },
    );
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
