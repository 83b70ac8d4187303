import type { Basis } from "./basis.js";

/** A feature or an interaction, with all of its powers or indicators. */
export interface Effect {
  name: string;
  /** Indexes into the basis's terms. */
  terms: number[];
  /** The terms of the interactions that contain it. */
  above: number[];
}

/** In the order of their first terms. The intercept is none. */
export function listEffects({ fields, terms }: Basis): Effect[] {
  const effects = new Map<string, Effect>();
  const namesOf = terms.map((term) => term.map(([index]) => fields[index].name));
  namesOf.forEach((names, j) => {
    if (names.length === 0) return;
    const key = JSON.stringify([...names].sort());
    if (!effects.has(key)) effects.set(key, { name: names.join(":"), terms: [], above: [] });
    effects.get(key)?.terms.push(j);
  });
  namesOf.forEach((names, j) => {
    if (names.length > 1) for (const name of names) effects.get(JSON.stringify([name]))?.above.push(j);
  });
  return [...effects.values()];
}

/** The places of some terms' coefficients, in a model with one run of `size` terms after another. */
export function inEveryRun(terms: readonly number[], size: number, total: number): number[] {
  return Array.from({ length: total / size }, (_, run) => terms.map((j) => run * size + j)).flat();
}
