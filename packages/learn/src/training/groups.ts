import { isMissing } from "@ogive/kernel/internal/base";

/** The indexes of the items that share each label. Those without one are left out. */
export function groupByLabel(labels: ArrayLike<unknown>): number[][] {
  const groups = new Map<unknown, number[]>();
  for (let i = 0; i < labels.length; i++) {
    if (isMissing(labels[i])) continue;
    const members = groups.get(labels[i]);
    if (members) members.push(i);
    else groups.set(labels[i], [i]);
  }
  return [...groups.values()];
}
