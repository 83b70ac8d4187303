// The ways in which a table may tell the time: one field, several together, or the order of its rows.
import { LABEL, type Table } from "@ogive/kernel/internal/table";
import { type Field, isQuantitative, numberAt } from "../../schema/field.js";
import { DAY } from "../../schema/spelling.js";

/** The fields that give a row's time. With none, the time is the row's place in the table. */
export type Clock = readonly Field[];

export const YEAR = 365.2425 * DAY;

/** Parts of a time, by the last word of a field's name, and the length of each in months and in milliseconds. */
const PARTS: [name: RegExp, months: number, milliseconds: number][] = [
  [/(^|[\W_])(year|yr)$/i, 12, 0],
  [/(^|[\W_])(quarter|qtr)$/i, 3, 0],
  [/(^|[\W_])(month|mo?n?th|mon?)$/i, 1, 0],
  [/(^|[\W_])(week|wk)$/i, 0, 7 * DAY],
  [/(^|[\W_])day$/i, 0, DAY],
  [/(^|[\W_])(hour|hr|time)$/i, 0, DAY / 24],
  [/(^|[\W_])min(ute)?$/i, 0, 60_000],
];
const TIME_NAME =
  /time|date|year|quarter|month|week|day|hour|minute|second|period|step|epoch|visit|wave|cycle|(\b|_)(t|ts|yr|age)(\b|_)/i;
const BIRTH_NAME = /birth|born|dob/i;
const MONTHS = "january february march april may june july august september october november december".split(" ");

export const isNamedAsTime = ({ name, type }: Field): boolean => type === "date" || TIME_NAME.test(name);

/** Reads a label such as "March", "week 4", "14:30", "2021-03" or "2021 Q3" as a number of its largest unit. */
function readLabel(label: string): number {
  const [first, second, third = 0] = label.match(/\d+/g)?.map(Number) ?? [];
  if (first === undefined)
    return (
      MONTHS.findIndex((month) => label.length > 2 && month.startsWith(label.toLowerCase().replace(".", ""))) + 1 || NaN
    );
  if (second === undefined) return first;
  if (label.includes(":")) return first + second / 60 + third / 3600;
  return first > 999 && !third ? first + (second - 1) / (/q/i.test(label) ? 4 : /w/i.test(label) ? 53 : 12) : NaN;
}

/** A function that gives the time of a table's row, or NaN. Several fields give milliseconds, as a date does. */
export function timeReader(clock: Clock, table: Table): (row: number) => number {
  const parts = clock.map((field) => {
    const column = table.column(field.name);
    const labels: number[] = [];
    const read = (row: number): number =>
      !column
        ? NaN
        : isQuantitative(field) || column.tags?.[row] !== LABEL
          ? numberAt(field, column, row)
          : (labels[column.values[row]] ??= readLabel(String(column.get(row))));
    const [, months, milliseconds] = (field.type !== "date" && PARTS.find(([name]) => name.test(field.name))) || [];
    return { read, months: months ?? 0, milliseconds: milliseconds ?? 1 };
  });
  if (parts.length < 2) return parts[0]?.read ?? ((row) => row);
  return (row) => {
    let month = 0;
    let rest = 0;
    for (const { read, months, milliseconds } of parts) {
      if (months) month += months * (read(row) - (months < 12 ? 1 : 1970));
      else rest += milliseconds * read(row);
    }
    return Date.UTC(1970, month) + rest;
  };
}

/** Whether most of the first rows step on evenly, or stay, as a counter does. */
function isCounting({ column: { values } }: Field, rowCount: number): boolean {
  const count = Math.min(rowCount, 100);
  let even = 0;
  for (let row = 2; row < count; row++) {
    const step = values[row] - values[row - 1];
    if (step !== 0 && Math.abs(values[row - 1] - values[row - 2] - step) < Math.abs(step) / 20) even++;
  }
  return even > count / 3;
}

/** The clocks worth trying, likeliest first. */
export function candidateClocks(fields: Field[], rowCount: number): Clock[] {
  const usable = fields.filter(
    ({ name, type, count }) => count > rowCount / 2 && type !== "list" && !BIRTH_NAME.test(name),
  );
  const dates = usable.filter(({ type }) => type === "date").slice(0, 3);
  const others = usable.filter(({ type }) => type !== "date");
  const parts = PARTS.map(([name]) => others.find((field) => name.test(field.name)));
  const [, , month, , day, ...ofDay] = parts;
  // A finer part makes a quarter or a week redundant.
  if (month) parts[1] = undefined;
  if (month && day) parts[3] = undefined;
  const composites = [[dates[0], ...ofDay], parts].map((clock) => clock.filter((field) => field !== undefined));
  const isYear = ({ census: { min, max } }: Field): boolean => min > 1700 && max < 2100 && min < max;
  const counters = others.filter((field) => !field.column.tags && (isYear(field) || isCounting(field, rowCount)));
  const singles = new Set([...others.filter(isNamedAsTime).slice(0, 4), ...counters.slice(0, 2)]);
  return [
    ...dates.map((field) => [field]),
    ...composites.filter((clock) => clock.length > 1),
    ...Array.from(singles, (field) => [field]),
    [],
  ];
}
