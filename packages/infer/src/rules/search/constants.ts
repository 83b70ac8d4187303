import { type Field, numberAt } from "../../schema/field.js";
import { cellAt, type Constant } from "../rule.js";
import { match, weigh } from "./evidence.js";
import { HEAD_ROWS, type Sampled } from "./sample.js";

/** A group of fewer rows may well have an exception that is yet to be seen. */
const MIN_GROUP = 20;
/** A smaller share of the rows is a detail of the table, and is left to the learners. */
const MIN_SHARE = 0.04;
const MAX_BANDS = 16;

/** Finds groups of rows in which a field has one value, such as the rent of owners. The surest come first. */
export function findConstants(fields: Sampled[]): Constant[] {
  const found: [Constant, number][] = [];
  for (const by of fields) {
    const groups = by.shares.map((share) => (share < MIN_SHARE ? undefined : ([] as number[])));
    by.codes.forEach((code, row) => groups[code]?.push(row));
    groups.forEach((rows, level) => {
      if (!rows || rows.length < MIN_GROUP) return;
      for (const { name, codes, shares, levels } of fields) {
        if (name === by.name) continue;
        // The first value to come twice running is put to the other rows.
        let start = 1;
        while (start < 12 && (codes[rows[start]] < 0 || codes[rows[start]] !== codes[rows[start - 1]])) start++;
        const code = codes[rows[start++]];
        if (!(shares[code] < 0.9)) continue;
        const count = Math.min(HEAD_ROWS, rows.length - start);
        const evidence = weigh(count, MIN_GROUP * fields.length ** 2, (i) =>
          match(shares, code, codes[rows[start + i]]),
        );
        const low = by.levels[level];
        if (evidence)
          found.push([{ kind: "constant", fields: [name, by.name], value: levels[code], low, high: low }, evidence]);
      }
    });
  }
  return found.sort((a, b) => b[1] - a[1]).map(([constant]) => constant);
}

/** Stretches a sample's bands over the rows that fall beside them and have their value. */
function widen(bands: Constant[], field: Field, by: Field, rowCount: number): Constant[] {
  for (let row = 0; row < rowCount; row++) {
    const value = cellAt(field, field.column, row);
    const number = numberAt(by, by.column, row);
    bands.forEach((band, i) => {
      if (band.value !== value || number <= +bands[i - 1]?.high || number >= +bands[i + 1]?.low) return;
      if (number < +band.low) band.low = number;
      if (number > +band.high) band.high = number;
    });
  }
  return bands;
}

/** Finds fields that name bands of a number, such as age groups: in the order of the number, they seldom change. */
export function findBands(fields: Sampled[], rowCount: number): Constant[] {
  return fields.flatMap((by) => {
    const { numbers } = by;
    if (by.levels.length < 4) return [];
    const order = [...numbers.keys()].filter((row) => by.codes[row] >= 0).sort((a, b) => numbers[a] - numbers[b]);
    return fields.flatMap(({ field, name, codes, shares, levels }) => {
      if (2 * levels.length > Math.min(by.levels.length, 2 * MAX_BANDS)) return [];
      const code = (place: number): number => codes[order[place]];
      if (!weigh(order.length - 1, fields.length ** 2, (i) => match(shares, code(i), code(i + 1)))) return [];
      const runs: number[][] = [];
      const rows = order.filter((row) => codes[row] >= 0);
      // A row that differs from those on both sides of it is a wrong cell.
      rows.forEach((row, i) => {
        if (codes[row] === codes[runs.at(-1)?.[0] ?? -1]) runs.at(-1)!.push(row);
        else if (codes[row] === codes[rows[i + 1]]) runs.push([row]);
      });
      const isClean = runs.every((run, i) => run.length > 3 && !(numbers[runs[i + 1]?.[0]] <= numbers[run.at(-1)!]));
      if (!isClean || runs.length < 2 || runs.length > MAX_BANDS) return [];
      const bands = runs.map((run): Constant => ({
        kind: "constant",
        fields: [name, by.name],
        value: levels[codes[run[0]]],
        low: numbers[run[0]],
        high: numbers[run.at(-1)!],
        isBand: runs.every((other) => other === run || codes[other[0]] !== codes[run[0]]),
      }));
      return widen(bands, field, by.field, rowCount);
    });
  });
}
