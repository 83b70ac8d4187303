// The scores of cross-validation. `guess` gives the answer for the truth at an index.

/** The share of the truths that are guessed exactly. */
export function accuracy<Value>(truths: readonly Value[], guess: (at: number) => Value): number {
  return truths.filter((truth, at) => truth === guess(at)).length / truths.length;
}

/**
 * The share of the truths' variation about their `mean` that the guesses explain. `miss` is how far a truth lies from a
 * guess, in a unit of the caller's that keeps its square from overflowing.
 */
export function rSquared(
  truths: readonly number[],
  guess: (at: number) => number,
  mean: number,
  miss: (truth: number, guess: number) => number,
): number {
  const squares = (answer: typeof guess): number =>
    truths.reduce((sum, truth, at) => sum + miss(truth, answer(at)) ** 2, 0);
  return 1 - squares(guess) / squares(() => mean);
}
