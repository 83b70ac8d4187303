import type { TrainingSet } from "../learner.js";
import { covariatesOf } from "./covariates.js";
import type { Sources } from "./regressors.js";

/** A number that is followed through time: the target, its logarithm, or the indicator of one class. */
export interface Channel extends Sources {
  /** An estimate as a standardised number, or as a chance. */
  restore(estimate: number): number;
  /** Takes in the rows that the series has gained. */
  absorb(): void;
}

/** Rarer classes are guessed from the anchors alone. */
const MAX_CLASSES = 5;

export function channelsOf(data: TrainingSet): Channel[] {
  const { target, outcome, table } = data;
  const { all, known, values: given } = data.series!;
  const straight = covariatesOf(data, false);
  function channel(
    encode: (value: number, row: number) => number,
    restore: Channel["restore"],
    covariates = straight,
  ): Channel {
    const values: number[] = [];
    const absorb = (): void => {
      for (let row = values.length; row < given.length; row++)
        values.push(given[row] === given[row] ? encode(given[row], row) : NaN);
    };
    absorb();
    return { all, known, values, covariates, restore, absorb };
  }
  if (target.classCount) {
    const levels = target.levelOf.slice(0, target.classCount > 2 ? MAX_CLASSES : 1);
    return levels.map((level) =>
      channel(
        (_, row) => +(target.read(table, row) === level),
        (chance) => Math.max(0, Math.min(1, chance)),
      ),
    );
  }
  const { min, max } = outcome;
  const standardize = (value: number): number => target.encode(value, 0);
  const channels = [channel(standardize, (estimate) => estimate)];
  // Over a narrow range the logarithm is as good as straight.
  if (min < 0 || max <= 1.5 * min || outcome.field.type === "date") return channels;
  const shift = min > 0 ? 0 : outcome.mean / 10;
  const toLog = (value: number): number => Math.log(Math.max(0.1, (value + shift) / (min + shift)));
  const fromLog = (log: number): number => standardize(outcome.bound(Math.exp(log) * (min + shift) - shift));
  return [...channels, channel(toLog, fromLog, covariatesOf(data, true))];
}
