// Drivers make their own values of some types, which differ from the text that the engine gives for the same cell.
import { DAY } from "../schema/spelling.js";

/** The `pg` driver makes a DATE into midnight by the local clock. */
export function toCalendarDay(date: Date): Date {
  const isLocalMidnight = date.getTime() % DAY !== 0 && new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  if (!isLocalMidnight) return date;
  return new Date(new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate()));
}

/** The items of a PostgreSQL array as text, such as `{a,"b c",NULL}`, which `pg` leaves so for types that it does not know. */
export function splitArrayLiteral(text: string): (string | null)[] {
  return Array.from(text.matchAll(/"((?:[^"\\]|\\.)*)"|[^{},]+/gs), ([whole, quoted]) =>
    whole === "NULL" ? null : (quoted?.replace(/\\(.)/gs, "$1") ?? whole),
  );
}

/** Such as 01:02:03.5, for a length of time that is not negative. */
function clock(micros: number): string {
  const seconds = Math.floor(micros / 1e6);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const fraction = `.${String(micros % 1e6).padStart(6, "0")}`.replace(/\.?0+$/, "");
  return parts.map((part) => String(part).padStart(2, "0")).join(":") + fraction;
}

/** The parts that `pg` or DuckDB's driver makes of an interval, as that engine prints them. */
function spellInterval(value: object, isPostgres: boolean): string {
  const part = (name: string): number => Number((value as Record<string, unknown>)[name] ?? 0);
  const months = 12 * part("years") + part("months");
  const seconds = 3600 * part("hours") + 60 * part("minutes") + part("seconds");
  const micros = 1e6 * seconds + Math.round(1000 * part("milliseconds")) + part("micros");
  const counts = { year: Math.trunc(months / 12), [isPostgres ? "mon" : "month"]: months % 12, day: part("days") };
  const words = Object.entries(counts)
    .filter(([, count]) => count !== 0)
    .map(([unit, count]) => `${count} ${unit}${(isPostgres ? count : Math.abs(count)) === 1 ? "" : "s"}`);
  if (micros !== 0 || words.length === 0) words.push((micros < 0 ? "-" : "") + clock(Math.abs(micros)));
  return words
    .map((word, i) => (isPostgres && words[i - 1]?.[0] === "-" && word[0] !== "-" ? `+${word}` : word))
    .join(" ");
}

/** An amount in the server's locale, such as -$1,250.50 or 1.250,50 €. */
function readMoney(text: string): number | string {
  const [, whole, cents = "0"] = /(\d(?:.*?\d)??)(?:[.,](\d\d?))?\D*$/.exec(text) ?? [];
  return whole ? Number(`${/[-(]/.test(text) ? "-" : ""}${whole.replace(/\D/g, "")}.${cents}`) : text;
}

/** A single-precision number has its shortest digits in the engine's text, and a double's in a driver's value. */
function shortestSingle(value: number): number {
  for (let digits = 1; digits < 10 && Math.fround(value) === value; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** A driver's value of a type, as the engine's text would have been read. Any other value stays as it is. */
export function undoDriver(type: string, value: unknown): unknown {
  if (typeof value === "number") return /^(FLOAT|float4|Float32)$/.test(type) ? shortestSingle(value) : value;
  if (typeof value === "bigint") return type === "TIME" ? clock(Number(value)) : value;
  if (typeof value === "string") {
    if (type === "bpchar") return value.replace(/(?<! ) +$/, "");
    if (type.startsWith("FixedString")) return value.replace(/(?<!\0)\0+$/, "");
    if (type === "inet" && !value.includes("/")) return `${value}/${value.includes(":") ? 128 : 32}`;
    return type === "money" && Number.isNaN(Number(value)) ? readMoney(value) : value;
  }
  if (typeof value !== "object" || value === null) return value;
  if (/^interval$/i.test(type)) return spellInterval(value, type === "interval");
  const { x, y, radius } = value as Record<string, unknown>;
  return type === "point" ? `(${x},${y})` : type === "circle" ? `<(${x},${y}),${radius}>` : value;
}
