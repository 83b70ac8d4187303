import type { CsvDateOrder } from "../types.js";
import { remembering } from "./memo.js";

/** A date as people write it. Its fields are the named groups of `match`. */
export interface WrittenDate {
  pattern: RegExp;
  /** The part before the time of day. */
  day: string;
  /** `y`, `d` and `m` or `name` when the order is plain; else `a`, `b` and `c`. */
  fields: Record<string, string | undefined>;
  /** The time of day with what leads up to it, or empty. */
  clock: string;
  /** Milliseconds from midnight UTC. */
  time: number;
}

export const DAY = 86_400_000;

/** English, German, French, Spanish, Italian, Portuguese and Dutch. */
export const MONTH_NAMES = [
  "january february march april may june july august september october november december",
  "januar februar märz april mai juni juli august september oktober november dezember",
  "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
  "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
  "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
  "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
  "januari februari maart april mei juni juli augustus september oktober november december",
];

const DAY_PATTERNS = [
  /^(?<y>\d{4}|[-+]\d{6})([-/.])(?<m>\d\d?)\2(?<d>\d\d?)$/,
  /^(?<a>\d\d?)([-/.]|\. )(?<b>\d\d?)\2(?<c>\d{4})$/,
  // With two digits for the year, only slashes may go unpadded: 1.2.10 is a version.
  /^(?<a>\d\d?)\/(?<b>\d\d?)\/(?<c>\d\d)$/,
  /^(?<a>\d\d)([-.])(?<b>\d\d)\2(?<c>\d\d)$/,
  /^(?:(?<weekday>(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*),? )?(?<d>\d\d?)(?<nth>st|nd|rd|th)?(?:\.? |[-/.]| de )?(?<name>\p{L}{3,10})\.?(?:,? |[-/]| de )?(?<y>\d{4}|\d\d)$/iu,
  /^(?:(?<weekday>(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*),? )?(?<name>\p{L}{3,10})\.?[-/ ](?<d>\d\d?)(?<nth>st|nd|rd|th)?(?:, ?|[-/ ])(?<y>\d{4}|\d\d)$/iu,
  /^(?<y>\d{4})[-/ ](?<name>\p{L}{3,10})[-/ ](?<d>\d\d?)$/u,
  /^(?<y>\d{4})[年년] ?(?<m>\d\d?)[月월] ?(?<d>\d\d?)[日일]$/,
];

export const CLOCK =
  /(?:T|,?\s+(?:at )?)(?<h>\d\d?):(?<min>\d\d)(?::(?<s>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?(?:\s?(?<half>[ap])\.?m\.?)?\s?(?:Z|UTC|GMT)?(?:(?<sign>[-+])(?<zh>\d\d):?(?<zm>\d\d)?)?$/i;

/** Midnight UTC of a day in milliseconds, or NaN if the calendar has no such day. */
export function midnight(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? (isLeap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= length)) return NaN;
  // Counting years from March puts the leap day last.
  const y = month > 2 ? year : year - 1;
  const dayOfYear = Math.floor((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) + day - 1;
  return (365 * y + Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400) + dayOfYear - 719_468) * DAY;
}

function twoDigits(cell: string, at: number): number {
  const tens = cell.charCodeAt(at) - 48;
  const ones = cell.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : NaN;
}

/** The time of `2024-01-31`, `2024-01-31 12:30:00` or `2024-01-31T12:30:00.000Z`; NaN for any other form. */
export function readPlainDate(cell: string): number {
  const length = cell.charCodeAt(cell.length - 1) === 90 && cell.length > 19 ? cell.length - 1 : cell.length;
  if ((length !== 10 && length !== 19 && length !== 23) || cell[4] !== "-" || cell[7] !== "-") return NaN;
  const day = midnight(100 * twoDigits(cell, 0) + twoDigits(cell, 2), twoDigits(cell, 5), twoDigits(cell, 8));
  if (length === 10) return day;
  if ((cell[10] !== "T" && cell[10] !== " ") || cell[13] !== ":" || cell[16] !== ":") return NaN;
  const hour = twoDigits(cell, 11);
  const minute = twoDigits(cell, 14);
  const second = twoDigits(cell, 17);
  if (hour > 23 || minute > 59 || second > 59 || (length === 23 && cell[19] !== ".")) return NaN;
  const milliseconds = length === 19 ? 0 : 10 * twoDigits(cell, 20) + (twoDigits(cell, 21) % 10);
  return day + ((hour * 60 + minute) * 60 + second) * 1000 + milliseconds;
}

let monthsByName: Map<string, number> | undefined;

/** The month that a name stands for, whole or cut to three or four letters, or NaN. */
export function monthOf(name: string): number {
  monthsByName ??= new Map<string, number>([
    ...MONTH_NAMES.flatMap((names) =>
      names.split(" ").flatMap((full, i) => [3, 4, 10].map((length) => [full.slice(0, length), i + 1] as const)),
    ),
    ["jui", NaN],
    ["mrz", 3],
    ["mrt", 3],
  ]);
  return monthsByName.get(name.toLowerCase()) ?? NaN;
}

/** How far a clock's zone is ahead of UTC, in milliseconds. */
export function zoneOffset({ sign, zh = "0", zm = "0" }: Record<string, string | undefined>): number {
  return (sign === "-" ? -60_000 : 60_000) * (60 * Number(zh) + Number(zm));
}

function timeOfDay(fields: Record<string, string | undefined>): number {
  const { h, min, s = "0", fraction = "", half } = fields;
  const hour = half ? (Number(h) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(h);
  const time = ((hour * 60 + Number(min)) * 60 + Number(s)) * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3));
  const isValid = time <= DAY && Number(min) < 60 && Number(s) <= 60 && !(half && Number(h) > 12);
  return isValid ? time - zoneOffset(fields) : NaN;
}

/** Takes a trimmed cell apart. Whether the calendar has the day is left to `timeOf`. */
export function splitDate(cell: string): WrittenDate | undefined {
  if (cell.length < 6 || cell.length > 64 || !/\d\d/.test(cell)) return undefined;
  const clock = cell.includes(":") ? CLOCK.exec(cell) : null;
  const day = clock ? cell.slice(0, clock.index) : cell;
  for (const pattern of DAY_PATTERNS) {
    const fields = pattern.exec(day)?.groups;
    if (fields) return { pattern, day, fields, clock: clock?.[0] ?? "", time: clock ? timeOfDay(clock.groups!) : 0 };
  }
  return undefined;
}

/** The names of the fields that hold year, month and day. */
export function fieldNames({ fields }: WrittenDate, order: CsvDateOrder): [string, string, string] {
  if (fields.a === undefined) return ["y", "m", "d"];
  return order === "dmy" ? ["c", "b", "a"] : order === "mdy" ? ["c", "a", "b"] : ["a", "b", "c"];
}

/** Milliseconds since 1970, or NaN. Years of two digits run from 1969 to 2068, as in POSIX. */
export function timeOf(written: WrittenDate, order: CsvDateOrder): number {
  const { fields } = written;
  const [y, m, d] = fieldNames(written, order);
  const year = Number(fields[y]);
  const century = fields[y]!.length > 2 ? 0 : year < 69 ? 2000 : 1900;
  const month = fields.name === undefined ? Number(fields[m]) : monthOf(fields.name);
  const time = midnight(century + year, month, Number(fields[d])) + written.time;
  return Math.abs(time) <= 8.64e15 ? time : NaN;
}

function readWrittenTime(cell: string, order: CsvDateOrder): number {
  const written = splitDate(cell);
  return written ? timeOf(written, order) : NaN;
}

export function readDate(cell: string, order: CsvDateOrder): Date | undefined {
  const time = readWrittenTime(cell, order);
  return Number.isNaN(time) ? undefined : new Date(time);
}

/** The same as `readDate`, and quicker over a whole column. */
export function dateReader(order: CsvDateOrder): (cell: string) => Date | undefined {
  const readWritten = remembering((cell) => readWrittenTime(cell, order));
  return (cell) => {
    let time = readPlainDate(cell);
    if (time !== time) time = readWritten(cell);
    return time === time ? new Date(time) : undefined;
  };
}
