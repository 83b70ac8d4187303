// An angle is guessed by its cosine and its sine, so that 350° and 10° average to north.
import type { Predictive } from "../calibration/predictive.js";
import { tally } from "../calibration/guess.js";
import type { Field } from "../schema/field.js";
import type { Outcome } from "../schema/outcome.js";

/** A whole turn in the field's unit: radians if no value is beyond 2π, and otherwise degrees. */
export const turnOf = ({ census: { min, max } }: Field): number => (Math.max(-min, max) < 6.3 ? 2 * Math.PI : 360);

/** The field as its cosine, and as its sine. */
export const componentsOf = (field: Field): Field[] =>
  [Math.cos, Math.sin].map((wave) => ({
    ...field,
    isAngle: false,
    declared: true,
    project: (angle: number) => wave((2 * Math.PI * angle) / turnOf(field)),
  }));

/** Joins the beliefs about the two components. The interval runs on past the ends of the circle, so that it holds the value. */
export function anglePredictive(outcome: Outcome, [cosine, sine]: Predictive[]): Predictive {
  const turn = turnOf(outcome.field);
  const [x, y] = [cosine, sine].map((part) => Number(part.value()));
  const least = outcome.min < 0 ? -turn / 2 : 0;
  const angle = least + ((outcome.round((Math.atan2(y, x) * turn) / (2 * Math.PI)) - least + turn) % turn);
  const value = (): unknown => outcome.present(angle);
  return {
    value,
    explain() {
      const guesses = [cosine.explain(), sine.explain()];
      const [dx, dy] = guesses.map(({ interval: [low, high] = [-1, 1] }) => (high - low) / 2);
      // The part of the error that lies across the direction turns it. One that could reach the centre could turn it round.
      const across = Math.hypot(dx * y, dy * x) / (x * x + y * y || 1e-9);
      const half = (Math.min(0.9 * Math.PI, across) * turn) / (2 * Math.PI);
      const { neighbors, fallback, basis } = guesses[+(Math.abs(x) > Math.abs(y))];
      const weights = neighbors.map(({ weight }) => weight);
      const angles = tally(
        neighbors.map(({ index }) => outcome.numberAt(index)),
        weights,
      );
      const distribution = angles.map(([own, weight]): [unknown, number] => [outcome.present(own), weight]);
      return { value: value(), distribution, interval: [angle - half, angle + half], neighbors, fallback, basis };
    },
  };
}
