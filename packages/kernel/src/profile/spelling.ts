// Numbers and dates that arrive as text, as they do from JSON or a form.

const NUMERAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const ISO_DATE = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export const DAY = 86_400_000;
/** The last moment that a Date can hold. */
export const MAX_TIME = 8.64e15;

export function parseNumeral(text: string): number {
  const value = NUMERAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Milliseconds, or NaN. A time with no zone is taken as UTC, so that the machine's zone changes nothing. */
export function parseIsoDate(text: string): number {
  const [, date, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  // Engines roll 30 February over into March.
  return date && new Date(date).getUTCDate() === Number(day) ? Date.parse(`${date}T${time}${zone}`) : NaN;
}
