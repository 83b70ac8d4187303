import { type Basis, type Term, termName } from "./basis.js";

/** A term's fields, each with its power or with 0 for a category. The level is left out, since it depends on the reference. */
function shapeOf({ fields }: Basis, term: Term): Map<string, number> {
  return new Map(term.map(([index, part]) => [fields[index].name, fields[index].levels ? 0 : part]));
}

const keyOf = (shape: Map<string, number>): string => JSON.stringify([...shape].sort(([a], [b]) => (a < b ? -1 : 1)));

/** Whether a model can fit a constant: by its intercept, or by a category that has a term for its first level too. */
function fitsConstant({ terms }: Basis): boolean {
  return terms.some((term) => term.every(([, part]) => part === 0));
}

/**
 * The first term of `smaller` that `larger` cannot reproduce, or -1, and the terms of `larger` that `smaller` lacks.
 * `redundant` names what `larger` set aside because its other terms determine it.
 */
export function nestedTerms(
  smaller: Basis,
  larger: Basis,
  redundant: readonly string[],
): { outside: number; added: number[] } {
  const keysOf = (basis: Basis): string[] => basis.terms.map((term) => keyOf(shapeOf(basis, term)));
  const [smallerKeys, largerKeys] = [new Set(keysOf(smaller)), keysOf(larger)];
  const categories = new Set(larger.fields.filter(({ levels }) => levels).map(({ name }) => name));
  const outside = smaller.terms.findIndex((term) => {
    if (term.every(([, part]) => part === 0))
      return !fitsConstant(larger) || (term.length > 0 && !categories.has(smaller.fields[term[0][0]].name));
    const shape = shapeOf(smaller, term);
    // A category reproduces every power of the same field as a quantity.
    for (const name of shape.keys()) if (categories.has(name)) shape.set(name, 0);
    return !largerKeys.includes(keyOf(shape)) && !redundant.includes(termName(smaller.fields, term));
  });
  return { outside, added: [...largerKeys.keys()].filter((j) => !smallerKeys.has(largerKeys[j])) };
}
