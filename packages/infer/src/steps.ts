/** Work that yields every few milliseconds, so that whoever runs it may pause between the steps. */
export type Steps<Result> = Generator<void, Result, void>;

/** Runs all of the steps at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Visits the numbers from `start` up to `end`. A hot loop inside a generator is slow to compile, and slow once compiled. */
function visitRange(start: number, end: number, visit: (index: number) => void): void {
  for (let index = start; index < end; index++) visit(index);
}

/** Visits the numbers below `count`, so many in a step. */
export function* inSteps(count: number, size: number, visit: (index: number) => void): Steps<void> {
  for (let start = 0; start < count; start += size) yield visitRange(start, Math.min(count, start + size), visit);
}
