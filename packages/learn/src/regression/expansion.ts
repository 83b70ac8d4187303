import { ExactVector } from "@ogive/kernel/internal/exact";
import type { Basis, BasisField, Term } from "./basis.js";

/** A multiple, in extended precision, of a product of uncentred factors. */
interface Monomial {
  term: Term;
  high: number;
  low: number;
}

/** Identifies a term whatever the centres of its fields. */
export function termKey(fields: readonly BasisField[], term: Term): string {
  return JSON.stringify(term.map(([index, part]) => [fields[index].name, part]));
}

/** Multiplies out a term's powers of (x - center) / unit into powers of x / unit. */
export function expandTerm(fields: readonly BasisField[], term: Term): Monomial[] {
  let monomials: Monomial[] = [{ term: [], high: 1, low: 0 }];
  for (const [index, part] of term) {
    const { levels, center, unit } = fields[index];
    if (levels || center === 0) {
      for (const monomial of monomials) monomial.term.push([index, part]);
      continue;
    }
    monomials = monomials.flatMap((monomial) => {
      let powers = new ExactVector(part + 1);
      powers.addProduct(0, monomial.high, monomial.low, 1, 0);
      for (let degree = 0; degree < part; degree++) {
        const next = new ExactVector(part + 1);
        for (let k = 0; k <= degree; k++) {
          next.addProduct(k + 1, powers.high[k], powers.low[k], 1, 0);
          next.addProduct(k, powers.high[k], powers.low[k], -center / unit, 0);
        }
        powers = next.normalize();
      }
      const withPower = (k: number): Term => (k > 0 ? [...monomial.term, [index, k]] : [...monomial.term]);
      return Array.from(powers.high, (high, k) => ({ term: withPower(k), high, low: powers.low[k] }));
    });
  }
  return monomials;
}

/** For each term in the user's units, the multiples of the basis's coefficients that add up to its own. */
export function contributions({ fields, terms }: Basis): { from: number; high: number; low: number }[][] {
  const byKey = new Map(terms.map((term) => [termKey(fields, term), [] as ReturnType<typeof contributions>[number]]));
  terms.forEach((term, from) => {
    for (const { term: to, high, low } of expandTerm(fields, term))
      byKey.get(termKey(fields, to))?.push({ from, high, low });
  });
  return [...byKey.values()];
}
