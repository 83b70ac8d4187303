import { rank } from "@ogive/stats/internal";
import { sum } from "./averages.js";
import { demand, type List } from "./input.js";

/** Ranks from 1, with ties at their mean rank. One NaN makes them all NaN. */
export function ranksOf(x: List): number[] {
  const values = Float64Array.from(x, (value) => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)));
  return Array.from(values.some(Number.isNaN) ? values.fill(NaN) : rank(values).ranks);
}

/** The sum of the ranks of the first sample among both. */
export function wilcoxonRankSum(sampleX: List, sampleY: List): number {
  demand(sampleX.length > 0 && sampleY.length > 0, "Neither sample can be empty");
  return sum(ranksOf([...sampleX, ...sampleY]).slice(0, sampleX.length));
}
