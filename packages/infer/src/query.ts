import type { Guess } from "./types.js";

/** The answers to `Guesser.query`, keyed by field. A field that no stored row has is left out. */
export interface GuessQuery<Field extends string = string> {
  /** Each field's heaviest candidate: the first of `all()`. */
  best(): Partial<Record<Field, unknown>>;
  /** For numbers, the weighted mean of the candidates, not rounded. For other fields, the guess. */
  mix(): Partial<Record<Field, unknown>>;
  /** Each field's candidates with their weights, heaviest first. */
  all(): Partial<Record<Field, Guess["distribution"]>>;
}

function mix({ value, distribution }: Guess): unknown {
  if (!distribution.every(([candidate]) => typeof candidate === "number") || distribution.length === 1) return value;
  return distribution.reduce((sum, [candidate, weight]) => sum + (candidate as number) * weight, 0);
}

/** A view that guesses afresh whenever it is read, so that it sees rows inserted since. */
export function createQuery<Field extends string>(
  fields: readonly Field[],
  guess: (field: Field) => Guess | null,
  isCategory: (field: Field) => boolean,
): GuessQuery<Field> {
  const collect = <Answer>(answer: (found: Guess, field: Field) => Answer): Partial<Record<Field, Answer>> =>
    Object.fromEntries(
      fields.flatMap((field) => {
        const found = guess(field);
        return found ? [[field, answer(found, field)]] : [];
      }),
    ) as Partial<Record<Field, Answer>>;
  return {
    best: () => collect(({ distribution }) => distribution[0][0]),
    mix: () => collect((found, field) => (isCategory(field) ? found.value : mix(found))),
    all: () => collect(({ distribution }) => distribution),
  };
}
