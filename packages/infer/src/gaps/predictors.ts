// Seeks the one split of the rows, by another field, that best tells where a field is missing.
import { logGamma } from "@ogive/kernel/internal/special";
import { BIN_COUNT, type Binned, GAP } from "./bins.js";
import type { GapPredictor } from "./types.js";

/** Gaps that fall at random are given a predictor in about this share of fields, or fewer. */
const FALSE_ALARMS = 0.01;
/** In a large table, even a difference that nobody would care about is beyond chance. */
const MIN_STRENGTH = 0.01;
const MAX_PREDICTORS = 3;
const MAX_NAMED_LABELS = 4;

/** Some bins, and the logarithm of how many such choices the search had. */
interface Split {
  bins: number[];
  choices: number;
  isByGaps?: boolean;
  where(): string;
}

const xLogShare = (x: number, total: number): number => (x > 0 ? x * Math.log(x / total) : 0);
/** The entropy of which of `size` rows have the `gaps`, in nats. */
const entropy = (gaps: number, size: number): number => -xLogShare(gaps, size) - xLogShare(size - gaps, size);
const logChoose = (n: number, k: number): number => logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);

function* splitsOf({ name, isOrdered, sizes, texts }: Binned, gaps: Int32Array): Generator<Split> {
  const all = [...texts.keys()].filter((bin) => sizes[bin] > 0);
  yield { bins: [GAP], choices: Math.log(4), isByGaps: true, where: () => `${name} is missing` };
  const present = [...sizes.keys()].filter((bin) => bin !== GAP);
  yield { bins: present, choices: Math.log(4), isByGaps: true, where: () => `${name} is present` };
  if (isOrdered) {
    const choices = Math.log(4 * all.length);
    for (let cut = 1; cut < all.length; cut++) {
      const top = texts[all[cut - 1]];
      yield { bins: all.slice(0, cut), choices, where: () => `${name} is at most ${top}` };
      yield { bins: all.slice(cut), choices, where: () => `${name} is over ${top}` };
    }
    return;
  }
  // The best set of labels is the first so many, in the order of their shares of gaps.
  all.sort((a, b) => gaps[b] / sizes[b] - gaps[a] / sizes[a]);
  for (let count = 1; count <= all.length; count++) {
    const named = all.slice(0, Math.min(count, MAX_NAMED_LABELS)).map((bin) => texts[bin]);
    if (count > named.length) named.push(`one of ${count - named.length} more`);
    const choices = Math.log(2 * all.length) + logChoose(all.length, count);
    yield { bins: all.slice(0, count), choices, where: () => `${name} is ${named.join(" or ")}` };
  }
}

/**
 * `lacking` are the places, among the binned rows, of those that have the gap. A split counts if its likelihood ratio
 * outweighs all the splits and fields that were tried: chance gives a ratio of k about once in k, or less often.
 */
export function findPredictors(lacking: Int32Array, others: readonly Binned[]): GapPredictor[] {
  const found: GapPredictor[] = [];
  for (const other of others) {
    const { bins, sizes } = other;
    const gaps = new Int32Array(BIN_COUNT);
    for (const place of lacking) gaps[bins[place]]++;
    const whole = entropy(lacking.length, bins.length);
    let best: GapPredictor | undefined;
    let lead = Math.log(others.length / FALSE_ALARMS);
    for (const split of splitsOf(other, gaps)) {
      let [inside, size] = [0, 0];
      for (const bin of split.bins) {
        inside += gaps[bin];
        size += sizes[bin];
      }
      const [outside, rest] = [lacking.length - inside, bins.length - size];
      const gain = whole - entropy(inside, size) - entropy(outside, rest);
      const [share, shareElsewhere, strength] = [inside / size, outside / rest, gain / whole];
      if (!(share > shareElsewhere && strength >= MIN_STRENGTH && gain - split.choices > lead)) continue;
      lead = gain - split.choices;
      best = {
        field: other.name,
        basis: split.isByGaps ? "gaps" : "values",
        where: split.where(),
        share,
        shareElsewhere,
        strength,
      };
    }
    if (best) found.push(best);
  }
  const counts = { values: 0, gaps: 0 };
  return found
    .sort((a, b) => b.strength - a.strength || (a.field < b.field ? -1 : 1))
    .filter(({ basis }) => counts[basis]++ < MAX_PREDICTORS);
}
