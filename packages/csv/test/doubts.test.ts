// Files that look like one of the reader's special cases, and must lose nothing to it.
import { describe, expect, test } from "vitest";
import { parseCsv } from "@ogive/csv";
import { rewriteCsv } from "@ogive/csv/internal";

function last(text: string, options = {}) {
  const { rows, columns, notes } = parseCsv(text, options);
  return { values: rows.map((row) => row[columns.at(-1)!.name]), notes: notes.join("\n") };
}

describe("commas after the last number of a semicolon file", () => {
  const file = (cell: string) => `id;x\n1;4\n2;5\n3;${cell}\n4;6\n`;

  test.each(["1,,3", "12,,50", "7,,see 4"])("never cost a digit: %s", (cell) => {
    expect(last(file(cell)).values).toEqual(["4", "5", cell, "6"]);
  });

  test("stay in a column of text", () => {
    expect(last("id;x\n1;a,b,c\n2;3,,\n3;x,y,\n").values).toEqual(["a,b,c", "3,,", "x,y,"]);
  });

  test("are quoted in a note, whose remedy keeps them", () => {
    const { values, notes } = last(file("12,,estimated"));
    expect(values).toEqual([4, 5, 12, 6]);
    expect(notes).toContain('line 4, such as ",,estimated". To keep it, use columns: { "x": "text" }');
    expect(last(file("12,,estimated"), { columns: { X: "text" } }).values[2]).toBe("12,,estimated");
  });

  test("go from every line when the header has them too", () => {
    expect(last("id;x,,\n1;4,5,,\n2;5,,\n3;6,,\n").values).toEqual([4.5, 5, 6]);
  });
});

test.each(["<0.1,<0.5", "unknown,missing", "ND,<LOD", "4.8 b,6.0 p", "1-2,3-4"])(
  "a first row of %s is data, not units",
  (cells) => {
    expect(last(`site,lead,zinc\nA,${cells}\nB,3,4\nC,5,6\nD,7,8\n`).values).toHaveLength(4);
  },
);

test("evenly spaced numbers far above the data are names", () => {
  const names = (text: string) => parseCsv(text).columns.map(({ name }) => name);
  expect(names("id,400,410,420\na,0.1,0.2,0.3\nb,0.2,0.3,0.1\n")).toEqual(["id", "400", "410", "420"]);
  expect(names("10,20,30\n10.5,21,29\n9,19.5,31\n")).toEqual(["column1", "column2", "column3"]);
});

test("ids with an E among their digits stay text, and powers of ten stay numbers", () => {
  expect(last("n,gene\n1,2310009E13\n2,1700012E05\n").values).toEqual(["2310009E13", "1700012E05"]);
  expect(last("n,x\n1,1e5\n2,25E3\n3,1234e-2\n").values).toEqual([1e5, 25e3, 12.34]);
});

test("the dash of the accounting format is zero, and is no model for a guess", () => {
  const text = 'id,x\na," $ -   "\nb," $1,200.50 "\nc," $(300.00)"\nd,\n';
  expect(last(text).values).toEqual([0, 1200.5, -300, null]);
  expect(rewriteCsv(text, [{}, {}, {}, { x: 7 }])).toBe(`${text.trimEnd()}"$7.00"\n`);
  expect(last("id;x\na; -   € \nb;1,50 €\n").values).toEqual([0, 1.5]);
});

test("a decimal mark that is odd for its file gets a note", () => {
  expect(last('id,tags\n1,"1,2"\n2,"3,4"\n').notes).toContain('The comma of "1,2" in column "tags"');
  expect(last("month;x\n10.2020;1,5\n11.2020;2,5\n").notes).toContain('The point of "10.2020" in column "month"');
  expect(last('id,x\n1,"1,2"\n2,"3,4"\n', { decimal: "," }).notes).toBe("");
});

test("a total of all is a footer, and total fat is a row", () => {
  expect(last("what,n\na,1\nb,2\nTotal (all regions),3\n").values).toEqual([1, 2]);
  expect(last("what,n\na,1\nb,2\nTotal fat,9\n").values).toEqual([1, 2, 9]);
});

test("dates whose year could come first get a note that says how to read them so", () => {
  const text = "n,day\n1,24-01-15\n2,24-02-16\n";
  expect(last(text).notes).toContain('If it comes first, use dateOrder: "ymd"');
  expect(last(text, { dateOrder: "ymd" }).values[0]).toEqual(new Date("2024-01-15"));
  expect(last("n,day\n1,24-01-2015\n2,24-02-2016\n").notes).toBe("");
});
