import { createStepper, type Stepper } from "./step.js";

/** The solver's working memory. */
export interface Scratch {
  derivatives: Float64Array;
  predicted: Float64Array;
  residuals: Float64Array;
  trialResiduals: Float64Array;
  expected: Float64Array;
  stepper: Stepper;
}

const MAX_SPARE_CELLS = 4096;

// Allocating typed arrays takes as long as solving a small problem, so the last small set is kept.
let spare: Scratch | undefined;

/** The memory is the caller's alone until it is released, so a model may run a fit of its own. */
export function takeScratch(rows: number, size: number): Scratch {
  const kept = spare;
  spare = undefined;
  if (kept?.predicted.length === rows && kept.expected.length === size) return kept;
  return {
    derivatives: new Float64Array(rows * size),
    predicted: new Float64Array(rows),
    residuals: new Float64Array(rows),
    trialResiduals: new Float64Array(rows),
    expected: new Float64Array(size),
    stepper: createStepper(size),
  };
}

export function releaseScratch(scratch: Scratch): void {
  if (scratch.derivatives.length <= MAX_SPARE_CELLS) spare = scratch;
}
