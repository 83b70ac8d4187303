import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCsv, parseCsv } from "@ogive/csv";
import { failure } from "./support.js";

test("writes every field of every row, quoting only where needed", () => {
  const rows = [
    { a: 'x, "y"', when: new Date("2024-01-31") },
    { a: null, at: { x: 1 }, tags: ["p"], ok: false },
  ];
  expect(formatCsv(rows)).toBe('a,when,at.x,tags,ok\n"x, ""y""",2024-01-31,,,\n,,1,"[""p""]",false\n');
});

test("takes the form from its options", () => {
  const options = { columns: ["b", "a"], decimal: ",", newline: "\r\n", missing: "NA", bom: true } as const;
  expect(formatCsv([{ a: 1.5, c: 0 }], options)).toBe("\ufeffb;a\r\nNA;1,5\r\n");
  expect(formatCsv([{ a: 1 }], { header: false })).toBe("1\n");
  expect([formatCsv([]), formatCsv([], { columns: ["a"] })]).toEqual(["", "a\n"]);
});

test("guards formulas, in names too, and leaves negative numbers alone", () => {
  const cells = (values: unknown[], options = {}) =>
    parseCsv(
      formatCsv(
        values.map((x) => ({ x })),
        options,
      ),
      { infer: false },
    ).rows.map((row) => row.x);
  const formulas = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\r1", " =1", "＝1"];
  expect(cells(formulas)).toEqual(formulas.map((text) => `'${text}`));
  expect(cells(formulas, { escapeFormulas: false })).toEqual(formulas);
  expect(cells([-2, "-2.5", -1e-7, -3n, "a=b"])).toEqual(["-2", "-2.5", "-1e-7", "-3", "a=b"]);
  expect(formatCsv([{ "=x": 1 }])).toBe("'=x\n1\n");
});

test("refuses what it cannot write, naming the row", () => {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  expect(failure(() => formatCsv([{ a: 1 }, 5 as never]))).toMatch(/^INVALID_ROW .*row 1/);
  expect(failure(() => formatCsv([{ a: new Date(NaN) }]))).toMatch(/^INVALID_VALUE.*"a" of row 0/);
  expect(failure(() => formatCsv([cycle]))).toMatch(/^TOO_DEEP.*row 0/);
});

const form = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  newline: fc.constantFrom("\n", "\r\n", "\r"),
});

test("typed rows come back from format then parse, with no options", () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab ,;|\t"\n\r1é') }).map((text) => `x${text}y`);
  const kinds = [
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer(),
    fc.boolean(),
    fc.date({ noInvalidDate: true }),
    word,
  ];
  const table = fc.array(fc.constantFrom(...kinds), { minLength: 1, maxLength: 5 }).chain((columns) => {
    const fields = columns.map((values, i) => [`c${i}`, fc.option(values as fc.Arbitrary<unknown>)]);
    return fc.array(fc.record(Object.fromEntries(fields), { noNullPrototype: true }), { minLength: 1, maxLength: 12 });
  });
  fc.assert(
    fc.property(table, form, (rows, options) => void expect(parseCsv(formatCsv(rows, options)).rows).toEqual(rows)),
    { numRuns: 500 },
  );
});

test("any text comes back with infer: false", () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...` ,;|\t"'\n\r#\\a1`) }));
  const table = fc.uniqueArray(fc.stringMatching(/^[a-z]{1,4}$/), { minLength: 1, maxLength: 4 }).chain((names) =>
    fc.array(fc.record(Object.fromEntries(names.map((name) => [name, text])), { noNullPrototype: true }), {
      minLength: 1,
    }),
  );
  fc.assert(
    fc.property(table, form, (rows, options) => {
      expect(parseCsv(formatCsv(rows, { ...options, escapeFormulas: false }), { infer: false }).rows).toEqual(rows);
    }),
    { numRuns: 500 },
  );
});
