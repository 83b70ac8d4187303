import type { Step } from "./linkage/index.js";
import type { HierarchyMerge } from "./types.js";

/** Names the two clusters of each step as SciPy does, by union-find over the items. */
export function numberMerges(steps: readonly Step[]): HierarchyMerge[] {
  const count = steps.length + 1;
  const parents = Int32Array.from({ length: 2 * count - 1 }, (_, node) => node);
  const sizes = new Int32Array(parents.length).fill(1);
  function rootOf(node: number): number {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  }
  return steps.map(({ first, second, height }, i) => {
    const [a, b] = [rootOf(first), rootOf(second)];
    parents[a] = parents[b] = count + i;
    sizes[count + i] = sizes[a] + sizes[b];
    return { left: Math.min(a, b), right: Math.max(a, b), height, size: sizes[count + i] };
  });
}

/** The leaves from left to right. */
export function orderLeaves(merges: readonly HierarchyMerge[]): number[] {
  const count = merges.length + 1;
  const order: number[] = [];
  const stack = [2 * count - 2];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (node < count) order.push(node);
    else stack.push(merges[node - count].right, merges[node - count].left);
  }
  return order;
}
