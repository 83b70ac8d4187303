import { readFileSync } from "node:fs";
import { expect } from "vitest";

/** A sample table. None of them quotes a cell. */
export function dataset(name) {
  const text = readFileSync(new URL(`../../../datasets/${name}.csv`, import.meta.url), "utf8");
  const [names, ...lines] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const read = (cell) =>
    cell === "" || cell === "NA"
      ? null
      : /^\d{4}-\d\d-/.test(cell)
        ? new Date(cell)
        : Number.isNaN(+cell)
          ? cell
          : +cell;
  return lines.map((cells) => Object.fromEntries(names.map((name, j) => [name, read(cells[j])])));
}

export const reference = (name) => JSON.parse(readFileSync(new URL(`reference/${name}.json`, import.meta.url), "utf8"));

/** Rows from columns. */
export const zip = (columns) =>
  Object.values(columns)[0].map((_, i) =>
    Object.fromEntries(Object.entries(columns).map(([name, cells]) => [name, cells[i]])),
  );

/** Compares numbers, or nested arrays of them, by relative error. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  const [got, wanted] = [[actual].flat(3), [expected].flat(3)];
  expect(got).toHaveLength(wanted.length);
  wanted.forEach((value, i) => {
    expect(got[i], `number ${i}`).toBeTypeOf("number");
    expect(Math.abs(got[i] - value), `number ${i}: ${got[i]} for ${value}`).toBeLessThanOrEqual(
      tolerance * Math.abs(value),
    );
  });
}

export function expectRefusal(work, code, words) {
  expect(work).toThrow(expect.objectContaining({ code, message: expect.stringMatching(words) }));
}
