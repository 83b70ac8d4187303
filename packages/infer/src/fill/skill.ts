import { ClassPredictive } from "../calibration/classes.js";
import type { NumberPredictive } from "../calibration/numbers.js";
import type { Store } from "../store.js";

/** So many held-out rows pin a small gain over a blind guess to a point or two. */
const TESTED = 400;

/**
 * Whether a field's learned guesses are, on held-out rows, not clearly better than its mean or commonest value. Undefined if
 * nothing had to be learned.
 */
export function isBlind(store: Store, name: string): boolean | undefined {
  const ensemble = store.model(name)?.ensemble;
  if (!ensemble) return undefined;
  const { heldOut, target, outcome } = ensemble.data;
  let blindError = 0;
  const gains = heldOut.slice(0, TESTED).map((query) => {
    const predictive = ensemble.predict(query, outcome);
    if (predictive instanceof ClassPredictive) {
      // The Brier score, since a rare class can be well told without ever being the likeliest.
      const truth = target.levelOf[target.classes[query.example]];
      const { chances, ballot } = predictive;
      const brier = (all: number[], right = 0): number => all.reduce((sum, p) => sum + p * p, 1 - 2 * right);
      const shares = outcome.levels.counts.map((count) => count / outcome.rows.length);
      const blind = brier(shares, shares[truth]);
      blindError += blind;
      return blind - brier(chances, chances[ballot.levels.indexOf(truth)]);
    }
    const truth = target.forms[0][query.example];
    blindError += truth ** 2;
    return truth ** 2 - (truth - (predictive as NumberPredictive).mean) ** 2;
  });
  return gains.reduce((sum, gain) => sum + gain, 0) < 0.02 * blindError;
}
