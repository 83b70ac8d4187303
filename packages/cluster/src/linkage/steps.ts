/** One merge. Each of the two clusters is named by an item in it. */
export interface Step {
  first: number;
  second: number;
  height: number;
}

/** For algorithms that find the merges out of order. Equal heights stay in the order found. */
export function sortSteps(steps: Step[]): Step[] {
  return steps.sort((a, b) => a.height - b.height);
}

/** For algorithms that work on squared distances. */
export function takeRoots(steps: Step[]): Step[] {
  for (const step of steps) step.height = Math.sqrt(step.height);
  return steps;
}

/** Up to this many items, the algorithms keep to SciPy's order of work, so that ties fall the same way. */
export const SAME_TIES_UP_TO = 5000;

/** A cluster's nearest neighbour, or -1 if it has none. */
export interface Neighbor {
  cluster: number;
  distance: number;
}
