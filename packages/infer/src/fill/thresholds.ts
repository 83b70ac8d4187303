// Which guesses a fill may write.
import { checkInteger, invalidOption } from "@ogive/kernel/internal/base";
import type { FilledCell, FillOptions, SkipReason } from "../types.js";

export const THRESHOLD_OPTIONS = ["minConfidence", "maxGap", "accept", "onSkip"];

export function checkThresholds(caller: string, options: FillOptions): void {
  const { minConfidence = 0, maxGap = Infinity } = options;
  if (!(typeof minConfidence === "number" && minConfidence >= 0 && minConfidence <= 1))
    throw invalidOption(caller, "minConfidence", "a number from 0 to 1", minConfidence);
  if (maxGap !== Infinity) checkInteger(caller, "maxGap", maxGap, 0);
  for (const name of ["onFill", "accept", "onSkip"] as const) {
    const callback = options[name];
    if (callback !== undefined && typeof callback !== "function")
      throw invalidOption(caller, name, "a function", callback);
  }
}

/** Whether the options look at more of a guess than its value. */
export const needsGuesses = ({ onFill, accept, minConfidence }: FillOptions): boolean =>
  Boolean(onFill ?? accept ?? minConfidence);

/** Why a guessed cell must stay a gap, if it must. `gapLength` is that of the run in a series that it lies in. */
export function whyRefused<Cell extends Partial<FilledCell>>(
  cell: Cell,
  {
    minConfidence = 0,
    maxGap = Infinity,
    accept,
  }: Pick<FillOptions, "minConfidence" | "maxGap"> & { accept?: (cell: Cell) => boolean },
  gapLength = 0,
): SkipReason | undefined {
  if (gapLength > maxGap) return "long-gap";
  if ((cell.confidence ?? 1) < minConfidence) return "low-confidence";
  return !accept || accept(cell) ? undefined : "not-accepted";
}
