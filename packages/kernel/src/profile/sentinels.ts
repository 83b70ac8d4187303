const SENTINEL = /^-(?:1|9|9{2,}(?:\.9+)?)$|^9{2,}(?:\.9+)?$/;
/** With fewer other values than this, their range says little. */
const MIN_OTHERS = 5;
/**
 * How many ranges of the other values a sentinel must lie beyond them. 99 beside a scale of 0 to 10 lies 9 beyond, and 999
 * beside ages 10; a dearest plan of 99 or a top-coded income lies under 5. Negative nines are rarely real, and need less.
 */
const MIN_RANGES = 5;
const MIN_RANGES_OF_NEGATIVE_NINES = 0.5;

const mayBeSentinel = (value: number): boolean => SENTINEL.test(String(value));

/** The values, such as -999, that stand for "unknown" among numbers from `min` to `max`. `at` gives NaN for a gap. */
export function findSentinels(
  at: (row: number) => number,
  rowCount: number,
  { min, max }: { min: number; max: number },
): number[] {
  if (!mayBeSentinel(min) && !mayBeSentinel(max)) return [];
  const suspects = new Set<number>();
  let [low, high, others, endInNine] = [Infinity, -Infinity, 0, 0];
  for (let row = 0; row < rowCount; row++) {
    const value = at(row);
    if (value !== value) continue;
    const endsInNine = Math.round(Math.abs(value) * (value % 1 ? 100 : 1)) % 10 === 9;
    if (endsInNine) endInNine++;
    if (value < low || value > high) {
      if (suspects.has(value) || mayBeSentinel(value)) {
        suspects.add(value);
        if (endsInNine) endInNine--;
        continue;
      }
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    others++;
  }
  if (others < MIN_OTHERS || low === high) return [];
  const isSentinel = (value: number): boolean => {
    const ranges = Math.max(low - value, value - high) / (high - low);
    if (value <= -99) return low >= 0 || ranges > MIN_RANGES_OF_NEGATIVE_NINES;
    // Where most values end in 9 they are prices, and 999 is one more.
    return ranges > MIN_RANGES && endInNine < others / 2;
  };
  return [...suspects].filter(isSentinel).sort((a, b) => a - b);
}
