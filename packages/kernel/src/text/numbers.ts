import { roundedText } from "../base/index.js";

/** What a table shows where there is no value. */
export const NO_VALUE = "-";

/** A number to some significant digits, or the mark of no value. */
export function formatNumber(value: number | null | undefined, digits = 4): string {
  return value == null || Number.isNaN(value) ? NO_VALUE : roundedText(value, digits);
}

/** Formats numbers that lie in a range. Those far from zero, such as latitudes, need more digits before they differ. */
export function formatterFor(min: number, max: number): (value: number | null | undefined) => string {
  const extra = max > min ? Math.floor(Math.log10(Math.max(-min, max) / (max - min))) : 0;
  return (value) => formatNumber(value, 4 + Math.min(11, Math.max(0, extra)));
}

/** A number to a fixed count of decimals, never as "-0.000". */
export function formatFixed(value: number | null | undefined, decimals: number): string {
  if (value == null || Number.isNaN(value)) return NO_VALUE;
  return value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
}

/** A share of 1 as a percentage. */
export function formatPercent(share: number | null | undefined, decimals = 1): string {
  return share == null || Number.isNaN(share) ? NO_VALUE : `${formatFixed(share * 100, decimals)}%`;
}

export function formatPValue(p: number | null | undefined): string {
  if (p == null || Number.isNaN(p)) return NO_VALUE;
  return p < 0.0001 ? "<0.0001" : p.toFixed(4);
}

/** A count with its noun, as in "1 row" and "20,000 rows". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}

/** A date in ISO form, without the time if that is midnight in UTC. */
export function formatDate(date: Date): string {
  return date.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z$)/, "");
}
