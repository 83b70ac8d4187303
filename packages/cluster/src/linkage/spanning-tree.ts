import type { Distances } from "./distances.js";
import { withPool } from "./pool.js";
import { SAME_TIES_UP_TO, sortSteps, type Step, takeRoots } from "./steps.js";

/** The same walk for points on a line, where the next item is always at one end of those taken. O(n log n). */
function walkLine(values: Float64Array): Step[] {
  const items = Array.from(values.keys());
  const above = items.filter((item) => item > 0 && values[item] >= values[0]).sort((a, b) => values[a] - values[b]);
  const below = items.filter((item) => values[item] < values[0]).sort((a, b) => values[b] - values[a]);
  const steps: Step[] = [];
  let [highest, lowest, first] = [values[0], values[0], 0];
  for (let up = 0, down = 0; up < above.length || down < below.length;) {
    const rise = up < above.length ? values[above[up]] - highest : Infinity;
    const fall = down < below.length ? lowest - values[below[down]] : Infinity;
    const second = rise < fall || (rise === fall && above[up] < below[down]) ? above[up++] : below[down++];
    steps.push({ first, second, height: Math.abs(Math.min(rise, fall)) });
    highest = Math.max(highest, values[second]);
    lowest = Math.min(lowest, values[second]);
    first = second;
  }
  return steps;
}

/**
 * Single linkage by Prim's minimum spanning tree: O(n²) time, O(n) memory. Each item is joined to the one taken just
 * before it, which gives the same tree as joining it to its true neighbour (Müllner 2011, MST-linkage).
 */
export function singleLinkage(source: Distances): Step[] {
  const isLine = "metric" in source && source.dimension === 1 && !["squared", "gower"].includes(source.metric);
  if (isLine) return sortSteps(walkLine(source.values));
  if ("metric" in source && source.metric === "euclidean" && source.count > SAME_TIES_UP_TO) {
    return takeRoots(singleLinkage({ ...source, metric: "squared" }));
  }
  return withPool(source, (pool) => {
    const steps: Step[] = [];
    for (let first = 0; pool.size > 1;) {
      pool.take(first);
      const { item, distance } = pool.nearestToTaken();
      steps.push({ first, second: item, height: distance });
      first = item;
    }
    return sortSteps(steps);
  });
}
