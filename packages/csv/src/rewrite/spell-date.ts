import type { CsvDateOrder } from "../types.js";
import { inCaseOf } from "../values/booleans.js";
import type { DateTally } from "../values/date-tally.js";
import { CLOCK, DAY, fieldNames, MONTH_NAMES, splitDate, zoneOffset } from "../values/dates.js";

const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];

/** Gives a function that puts new text in place of the named groups that a pattern finds in an example. */
function template(pattern: RegExp, example: string): (fields: Record<string, string>) => string {
  const groups = new RegExp(pattern, `${pattern.flags}d`).exec(example)?.indices?.groups ?? {};
  const spans = Object.entries(groups).filter(([, span]) => span !== undefined);
  spans.sort(([, a], [, b]) => b[0] - a[0]);
  return (fields) =>
    spans.reduce(
      (text, [name, [start, end]]) => text.slice(0, start) + (fields[name] ?? text.slice(start, end)) + text.slice(end),
      example,
    );
}

/** A month's name as the column has it, or else in the language, length and case of the names that it has. */
function monthName(month: number, seen: ReadonlyMap<number, string>): string {
  const examples = [...seen].map(([number, name]) => ({ index: number - 1, name: name.toLowerCase() }));
  const languages = MONTH_NAMES.map((names) => names.split(" "));
  const names =
    languages.find((all) => examples.every(({ index, name }) => all[index].startsWith(name))) ?? languages[0];
  const isCut = examples.some(({ index, name }) => name !== names[index]);
  const full = names[month - 1];
  const [example] = seen.values();
  return seen.get(month) ?? inCaseOf(example, isCut ? full.slice(0, full.startsWith("jui") ? 4 : 3) : full);
}

const ordinal = (day: number): string => ["th", "st", "nd", "rd"][day > 10 && day < 14 ? 0 : day % 10] ?? "th";

/** Writes dates as a column's fullest cell does, to its precision and in its zone. */
export function dateSpeller(dates: DateTally, order: CsvDateOrder): (value: Date) => string {
  const written = splitDate(dates.example || "2000-01-01T00:00:00Z")!;
  const { fields } = written;
  const clock = CLOCK.exec(written.clock)?.groups;
  const [spellDay, spellClock] = [template(written.pattern, written.day), template(CLOCK, written.clock)];
  const [y, m, d] = fieldNames(written, order);
  const step = !clock ? DAY : !clock.s ? 60_000 : 1000 / 10 ** Math.min(3, clock.fraction?.length ?? 0);
  const pad = (value: number, width = 2): string => String(value).padStart(width, "0");

  return (value) => {
    const date = new Date(Math.round(value.getTime() / step) * step + (clock ? zoneOffset(clock) : 0));
    const [year, month, day, hour] = [
      date.getUTCFullYear(),
      date.getUTCMonth() + 1,
      date.getUTCDate(),
      date.getUTCHours(),
    ];
    const width = dates.unpaddedDay ? 1 : 2;
    const parts = {
      [y]: fields[y]!.length === 2 ? pad(year % 100) : pad(year, 4),
      [m]: pad(month, width),
      [d]: pad(day, width),
    };
    if (fields.name) parts.name = monthName(month, dates.monthNames);
    if (fields.nth) parts.nth = inCaseOf(fields.nth, ordinal(day));
    if (fields.weekday)
      parts.weekday = inCaseOf(fields.weekday, WEEKDAYS[date.getUTCDay()].slice(0, fields.weekday.length > 5 ? 9 : 3));
    if (!clock) return spellDay(parts);
    const places = clock.fraction?.length ?? 0;
    const time = {
      h: pad(clock.half ? hour % 12 || 12 : hour, dates.unpaddedHour ? 1 : 2),
      min: pad(date.getUTCMinutes()),
      s: pad(date.getUTCSeconds()),
      fraction: pad(date.getUTCMilliseconds(), 3).padEnd(places, "0").slice(0, places),
      half: inCaseOf(clock.half ?? "", hour < 12 ? "a" : "p"),
    };
    return spellDay(parts) + spellClock(time);
  };
}
