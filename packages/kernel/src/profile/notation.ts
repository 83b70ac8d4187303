// Quantities written for people: "$1,200.50", "12 %", "09:30", "1h 15m" and "2024-03".
import type { Column } from "../table/index.js";
import type { Census } from "./census.js";
import { sampleLabels } from "./codes.js";
import { parseIsoDate, parseNumeral } from "./spelling.js";

/** How a column's text is read as numbers. Times and durations count seconds, and dates milliseconds. */
export interface Notation {
  kind: "number" | "money" | "percent" | "amount" | "time" | "duration" | "date" | "month";
  /** What stands beside the digits of an amount. */
  unit?: string;
  /** Whether an amount's decimal mark is a comma. */
  hasComma?: boolean;
  /** Whether "4:13" is minutes and seconds. */
  hasMinutes?: boolean;
}

const AMOUNT =
  /^([-+−(]?)([A-Z]{0,2}\p{Sc}|[A-Z]{3} |)\s?([-−]?)(\d(?:[\d.,'\s]*\d)?)\s?(\p{Sc}|%|[A-Z]{3}|°?[CF]|[\p{Ll}/²]{1,8}|)\)?$/u;
const MONEY = /\p{Sc}|^(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr|zł)$/u;
const WITH_POINT = /^(?:\d+|[1-9]\d{0,2}(?:[,'\s]\d{2,3})*[,'\s]\d{3})(?:\.\d+)?$/;
const WITH_COMMA = /^(?:\d+|[1-9]\d{0,2}(?:[.\s]\d{3})+)(?:,\d+)?$/;
const CLOCK = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d))?(\.\d+)?(?: ?([ap])m)?$/i;
const DURATION =
  /^(?:PT)?(?=\d)(?:(\d+) ?h(?:ours?|rs?)?)? ?(?:(\d+) ?m(?:in(?:ute)?s?)?)? ?(?:(\d+) ?s(?:ec(?:ond)?s?)?)?$/i;
const TIME_OF_DAY = /^(?:[01]?\d|2[0-3]):[\d:]+(?: ?[ap]m)?$/i;
/** Longer text is no quantity, and is not worth matching. */
const MAX_LENGTH = 40;
/** The share of a column's distinct labels that a notation must read. It is the share that plain numerals need. */
const MIN_FIT = 0.9;

function unitOf(text: string): string | undefined {
  const parts = AMOUNT.exec(text);
  return parts ? (parts[2] + parts[5]).trim() : undefined;
}

function readAmount(text: string, { unit, hasComma }: Notation): number {
  const [, sign, before, minus, digits = "", after] = AMOUNT.exec(text) ?? [];
  if (!(hasComma ? WITH_COMMA : WITH_POINT).test(digits)) return NaN;
  const own = (before + after).trim();
  // A bare 0.5 beside "50%" might mean either, and bare digits with spaces are more often a code than a number.
  if (own ? own !== unit : unit === "%" || /\s/.test(digits)) return NaN;
  const size = Number(hasComma ? digits.replace(/[.\s]/g, "").replace(",", ".") : digits.replace(/[,'\s]/g, ""));
  return minus || (sign && sign !== "+") ? -size : size;
}

function readSeconds(text: string, { hasMinutes }: Notation): number {
  const clock = CLOCK.exec(text);
  if (!clock) {
    const [found, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(text) ?? [];
    return found ? 3600 * +hours + 60 * +minutes + +seconds : NaN;
  }
  const [, minus, first, second, third, fraction = 0, half] = clock;
  const lead = half ? (+first % 12) + (/p/i.test(half) ? 12 : 0) : +first;
  const whole = third || !hasMinutes ? 3600 * lead + 60 * +second + +(third ?? 0) : 60 * lead + +second;
  return (minus ? -1 : 1) * (whole + +fraction);
}

/** The number that a text spells, or NaN. Among whole dates, a month or a year stands for its middle. */
export function readNotated(label: string, notation: Notation): number {
  const { kind } = notation;
  if (kind === "number") return parseNumeral(label);
  const text = label.length > MAX_LENGTH ? "" : label.trim();
  if (kind === "month") return parseIsoDate(text.length === 7 ? `${text}-01` : text);
  if (kind === "date") return parseIsoDate(text + (text.length === 7 ? "-15" : text.length === 4 ? "-07-02" : ""));
  return kind === "time" || kind === "duration" ? readSeconds(text, notation) : readAmount(text, notation);
}

/** The notation that reads the most of a column's labels, if one reads nearly all, and more than plain numerals do. */
export function findNotation(column: Column, census: Census): Notation | undefined {
  const { numbers, dates, dateTexts, count } = census;
  if (numbers > count / 2) return undefined;
  const labels = sampleLabels(column, census).map((label) => (label.length > MAX_LENGTH ? "" : label.trim()));
  const some = (pattern: RegExp): boolean => labels.some((label) => pattern.test(label));
  // A unit that most labels have is the median of them all.
  const units = labels.map(unitOf);
  const median = units.map(String).sort()[labels.length >> 1];
  const unit = units.filter((own) => own === median).length > labels.length / 2 ? median : "";
  const amount: Notation = { kind: unit === "%" ? "percent" : MONEY.test(unit) ? "money" : "amount", unit };
  const marks = [amount, { ...amount, hasComma: true }];
  const hasMinutes = some(/^\d+:\d\d\.\d/) || (some(/:.*:/) && some(/^(?:2[4-9]|[3-5]\d):\d\d$/));
  const isTime = !hasMinutes && labels.filter((label) => TIME_OF_DAY.test(label)).length >= MIN_FIT * labels.length;
  // "2010-11" is a season where every label is such a pair of years.
  const areSeasons = labels.every((label) => (+label.slice(0, 4) + 1) % 100 === +label.slice(5));
  const candidates: Notation[] = [
    // Of two that read as many, the earlier wins: "1.250 €" is over a thousand, and "$1.250" is not.
    ...(/€|kr|zł/.test(unit) && some(/\./) ? marks.reverse() : marks),
    { kind: isTime && !some(/^0:\d\d$/) ? "time" : "duration", hasMinutes },
    ...(areSeasons ? [] : [{ kind: dates + dateTexts > 0 || some(/^\d{4}$/) ? "date" : "month" } as const]),
  ];
  const fitOf = (notation: Notation): number =>
    labels.filter((label) => !Number.isNaN(readNotated(label, notation))).length;
  let best: Notation | undefined;
  let most = Math.max(fitOf({ kind: "number" }), Math.ceil(MIN_FIT * labels.length) - 1);
  for (const candidate of dates > 0 ? [{ kind: "date" } as const] : candidates) {
    const fit = fitOf(candidate);
    if (fit > most) [best, most] = [candidate, fit];
  }
  return best;
}
