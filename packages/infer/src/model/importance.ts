import type { Encoder } from "../features/encoder.js";
import type { Committee } from "../learn/committee.js";
import { type Part, shareOf } from "./judge.js";

/** Each feature's share in the guesses: its weight in the distance, the trend and the trees, as far as each is used. */
export function weighFeatures(
  encoder: Encoder,
  { members, weights }: Committee,
  parts: Part[],
  shares: number[],
): Float64Array {
  const { features, termStarts } = encoder;
  const importance = new Float64Array(features.length);
  const add = (share: number, amount: (f: number) => number): void => {
    const amounts = importance.map((_, f) => Math.max(0, amount(f)));
    const total = amounts.reduce((sum, value) => sum + value, 1e-300);
    amounts.forEach((value, f) => (importance[f] += (share * value) / total));
  };
  const forestShare = shareOf(parts, shares, (part) => part.forest);
  const trendShare = shareOf(parts, shares, (part) => part.trend);
  add(Math.max(0.01, 1 - forestShare - trendShare), (f) => (weights[f] * features[f].spread) ** 2);
  for (const { trends, forest } of members) {
    add(trendShare / members.length, (f) => trends[trends.length - 1].effects[f]);
    const gains = (f: number): Float64Array => forest.gains.subarray(termStarts[f], termStarts[f + 1]);
    add(forestShare / members.length, (f) => gains(f).reduce((sum, gain) => sum + gain, 0));
  }
  const total = importance.reduce((sum, value) => sum + value);
  return importance.map((value) => (total > 0 ? value / total : 1 / features.length));
}
