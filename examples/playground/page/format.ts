export { formatCount, formatFixed, formatNumber, formatPValue } from "@ogive/kernel/internal/text";

/** A cell as it was read. */
export function formatValue(value: unknown): string {
  if (!(value instanceof Date)) return value == null ? "" : String(value).slice(0, 500);
  return value
    .toISOString()
    .replace(/T00:00:00\.000Z$|\.000Z$/, "")
    .replace("T", " ");
}

/** Short of certainty, it never rounds to 0% or 100%. */
export function formatPercent(share: number): string {
  if (share > 0 && share < 0.005) return "<1%";
  return share >= 0.995 && share < 1 ? ">99%" : `${Math.round(share * 100)}%`;
}

export const formatWhole = (count: number): string => count.toLocaleString("en");
