import { normalSf } from "@ogive/kernel/internal/special";

const ENTRIES = 310;

const toFourPlaces = (p: number): number => Math.round(p * 1e4) / 1e4;
const entry = (index: number): number => toFourPlaces(normalSf(-index / 100));

/** The standard normal cdf at 0, 0.01, ..., 3.09, to four decimals. */
export const standard_normal_table: number[] = /* @__PURE__ */ Array.from({ length: ENTRIES }, (_, i) => entry(i));

/** Looks z up in the table, cut to two decimals. `normalDistribution().cdf` gives every digit. */
export function cumulative_std_normal_probability(z: number): number | null {
  if (typeof z !== "number" || Number.isNaN(z)) return null;
  // 0.29 * 100 falls just short of 29.
  const p = entry(Math.min(ENTRIES - 1, Math.floor(Math.abs(z) * 100 + 1e-9)));
  return z < 0 ? toFourPlaces(1 - p) : p;
}
