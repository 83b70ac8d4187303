import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatCount, formatDate, formatFixed, formatNumber, formatPValue } from "../src/output/numbers.js";
import { formatBar, formatFacts, formatTable } from "../src/output/table.js";
import { displayWidth, printable, shorten } from "../src/output/text.js";

describe("numbers", () => {
  test.each([
    [0, "0"],
    [-0, "0"],
    [2.5, "2.5"],
    [1 / 3, "0.3333"],
    [999.96, "1000"],
    [123456.7, "123457"],
    [0.00012344, "0.0001234"],
    [1e-7, "1e-7"],
    [-1.23456e-10, "-1.235e-10"],
    [6.02214e23, "6.022e+23"],
    [Infinity, "Infinity"],
    [NaN, "-"],
    [null, "-"],
  ])("%s is written as %s", (value, text) => expect(formatNumber(value)).toBe(text));

  test("four significant digits read back within half a unit of the fourth", () => {
    const values = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
    fc.assert(fc.property(values, (x) => Math.abs(Number(formatNumber(x)) / x - 1) <= 5.0001e-4));
  });

  test("other forms", () => {
    expect(formatFixed(-0.0001, 3)).toBe("0.000");
    expect([formatPValue(1e-9), formatPValue(0.05)]).toEqual(["<0.0001", "0.0500"]);
    expect([formatCount(1, "row"), formatCount(1234567, "row")]).toEqual(["1 row", "1,234,567 rows"]);
    expect(formatDate(new Date("2024-03-04"))).toBe("2024-03-04");
    expect(formatDate(new Date("2024-03-04T05:06:07Z"))).toBe("2024-03-04T05:06:07Z");
  });
});

describe("text", () => {
  test("whatever a terminal would act on is spelled out", () => {
    expect(printable("\x1b[31mred\x07\n\x9b\u202e")).toBe("\\u001b[31mred\\u0007\\n\\u009b\\u202e");
  });

  test("wide characters take two columns and accents none", () => {
    expect(["abc", "東京", "e\u0301", "🐧"].map(displayWidth)).toEqual([3, 4, 1, 2]);
    expect(shorten("東京都港区", 6)).toBe("東京…");
  });
});

describe("tables", () => {
  const rows = [
    ["東京", 1.5, "12%"],
    ["Rome", 120, "7.5%"],
    ["\x1b[2J", null, ""],
  ];

  test("text lines up on the left and numbers on the decimal point", () => {
    expect(formatTable(["city", "x", "share"], rows, Infinity).split("\n")).toEqual([
      "city           x  share",
      "─────────  ─────  ─────",
      "東京         1.5  12%",
      "Rome       120     7.5%",
      "\\u001b[2J    -",
    ]);
  });

  test("a narrow terminal gets further blocks that repeat the first column", () => {
    const blocks = formatTable(["city", "x", "share"], rows, 20).split("\n\n");
    expect(blocks.map((block) => block.split("\n")[0].split(/ +/))).toEqual([
      ["city", "x"],
      ["city", "share"],
    ]);
  });

  test("any text gives one line a row and no control character", () => {
    const cell = fc.string({ unit: "binary" });
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell)), cell, (cells, title) => {
        const lines = formatTable([title, "b"], cells, Infinity).split("\n");
        expect(lines).toHaveLength(cells.length + 2);
        expect(lines.join("")).not.toMatch(/\p{Cc}/u);
      }),
    );
  });

  test("facts and bars", () => {
    expect(
      formatFacts([
        ["Rows", 12],
        ["R²", 0.123456],
      ]),
    ).toBe("Rows  12\nR²    0.1235");
    expect([0, 0.25, 1].map((share) => formatBar(share, 6))).toEqual(["", "█▌", "██████"]);
  });
});
