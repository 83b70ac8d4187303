// A query that lacks important fields is harder than one that has them all. Its loss is the share of the importance that
// it lacks, and each band of loss is calibrated apart, on held-out rows that are blanked to match.
import { type Random, shuffleInPlace } from "@ogive/kernel/internal/random";

const BAND_ENDS = [0.08, 0.25, 0.5, 0.75];

/** `doubt` is 1 for each unknown feature and 0 for the rest. */
export function lossOf(importance: Float64Array, doubt: Float64Array): number {
  let loss = 0;
  for (let f = 0; f < importance.length; f++) loss += importance[f] * doubt[f];
  return loss;
}

export function bandOf(loss: number): number {
  let band = 0;
  while (loss > BAND_ENDS[band]) band++;
  return band;
}

/** Marks features unknown at random until the loss lies in the band, or as near as can be with one feature left. */
export function blankToBand(band: number, importance: Float64Array, doubt: Float64Array, random: Random): void {
  let loss = lossOf(importance, doubt);
  if (bandOf(loss) >= band) return;
  const [low, high] = [BAND_ENDS[band - 1], BAND_ENDS[band] ?? 1];
  const goal = low + (high - low) * random() ** 2;
  const known = shuffleInPlace([...doubt.keys()], random).filter((f) => doubt[f] === 0);
  let left = known.length;
  for (const f of known) {
    if (loss >= goal || left === 1) return;
    if (loss + importance[f] > high) continue;
    doubt[f] = 1;
    loss += importance[f];
    left--;
  }
}
