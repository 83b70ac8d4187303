/** Work that yields every few milliseconds, so that whoever runs it may pause between the steps. */
export type Steps<Result> = Generator<void, Result, void>;

/** Runs all of the steps at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
