// Numbers and dates that arrive as text, as they do from JSON or a form.

const NUMERAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const ISO_DATE = /^(\d{4}-(?:0[1-9]|1[0-2])-(?!00)(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export const DAY = 86_400_000;
/** The last moment that a Date can hold. */
export const MAX_TIME = 8.64e15;

export function parseNumeral(text: string): number {
  const value = NUMERAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Milliseconds, or NaN. A time with no zone is taken as UTC, so that the machine's zone changes nothing. */
export function parseIsoDate(text: string): number {
  const parts = ISO_DATE.exec(text);
  // Engines roll 30 February over into March.
  if (!parts || (+parts[2] > 28 && new Date(parts[1]).getUTCDate() !== +parts[2])) return NaN;
  return Date.parse(parts[3] && (!parts[4] || text[10] === " ") ? `${parts[1]}T${parts[3]}${parts[4] ?? "Z"}` : text);
}
