// One wrong cell makes those that are guessed from it look wrong too. Asking about each of two cells without the other tells
// whether they are one fault, and whose it is.

/** What is known of one doubtful cell. */
export interface Doubt {
  /** The odds that it is wrong, were the rest of its row right. */
  odds: number;
  /** The same, were another field unknown. A field that is not listed makes no difference. */
  without: Map<string, number>;
}

/**
 * The odds that a field's cell is wrong, given the doubts about its row. For two cells k and j this is exact: summing over
 * whether j is wrong divides k's odds by 1 + P(j wrong, were k unknown) × (k's odds / k's odds were j unknown - 1).
 * With more cells, the terms add up.
 */
export function shareBlame(name: string, row: ReadonlyMap<string, Doubt>): number {
  const { odds, without } = row.get(name)!;
  let divisor = 1;
  for (const [other, relieved] of without) {
    const rival = row.get(other);
    const own = rival ? (rival.without.get(name) ?? rival.odds) : 0;
    divisor += (own / (1 + own)) * Math.max(0, odds / relieved - 1);
  }
  return odds / divisor;
}
