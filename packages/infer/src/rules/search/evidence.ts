/** A rule is taken to fail this many times less often than it would by chance. */
const ADVANTAGE = 20;
/** Over all the claims of one kind, chance passes for a rule in fewer than 1 table in e^7, or 1,100. */
const MARGIN = 7;

/**
 * Wald's sequential test of a claim against chance. `trial` tries it on a row, and gives the chance that the row would follow
 * it by luck: as it is if the row does, negated if not, and 0 or NaN if the row cannot tell. Most claims are dropped within
 * a few rows. The likelihood ratio is a martingale, so by Ville's inequality luck multiplies it by k at most once in k.
 * @returns The logarithm of that ratio if it outweighs the number of `rivals`, the claims that are tried; otherwise 0.
 */
export function weigh(count: number, rivals: number, trial: (index: number) => number): number {
  let evidence = 0;
  let tested = 0;
  let broken = 0;
  let expected = 0;
  for (let i = 0; i < count; i++) {
    const chance = trial(i);
    if (!chance) continue;
    const miss = 1 - Math.abs(chance);
    tested++;
    expected += miss;
    if (chance > 0) evidence += Math.log((1 - miss / ADVANTAGE) / chance);
    else if (++broken > 3 + tested / 8) return 0;
  }
  evidence -= broken * Math.log(ADVANTAGE);
  return evidence > MARGIN + Math.log(rivals) && broken <= 2 + expected / 12 ? evidence : 0;
}

/** The chance that a row has the level `code` by luck, negated unless its `own` level is that one. */
export const match = (shares: number[], code: number, own: number): number =>
  own < 0 || code < 0 ? 0 : own === code ? shares[code] : -shares[code];
