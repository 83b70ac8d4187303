import { show, typeError } from "@ogive/kernel/internal/base";
import type { Step } from "../linkage/index.js";
import type { AggloFitTags, AggloLevel, AggloLevels } from "./types.js";

/** The clusters after `stepCount` steps, by their highest index, with a target's members before a source's. */
function partition<Member>(members: readonly Member[], steps: readonly Step[], stepCount: number): Member[][] {
  // Each cluster is a linked list that starts at its own index. An absorbed one has no last member.
  const next = new Int32Array(members.length).fill(-1);
  const last = Int32Array.from(members.keys());
  for (let i = 0; i < stepCount; i++) {
    const { first: source, second: target } = steps[i];
    next[last[target]] = source;
    last[target] = last[source];
    last[source] = -1;
  }
  const clusters: Member[][] = [];
  for (let index = 0; index < members.length; index++) {
    if (last[index] < 0) continue;
    const cluster: Member[] = [];
    for (let at = index; at >= 0; at = next[at]) cluster.push(members[at]);
    clusters.push(cluster);
  }
  return clusters;
}

function fitLevels<Input>(levels: readonly AggloLevel<Input>[], regression: unknown, callback: unknown): unknown {
  if (typeof regression !== "function" || (callback != null && typeof callback !== "function")) {
    const got = show(typeof regression === "function" ? callback : regression);
    throw typeError("INVALID_ARGUMENT", `fit: the regression and the callback must be functions, but got ${got}.`);
  }
  const kept = levels
    .map((level, index) => ({ index, level, point: [(index + 1) / levels.length, level.linkage] as [number, number] }))
    .filter(({ point }) => callback?.(...point) !== false);
  const result = regression(kept.map(({ point }) => [...point])) as { points?: unknown } | undefined;
  const points = result?.points;
  if (!Array.isArray(points) || points.length > kept.length || !points.every(Array.isArray)) {
    const rule = "an object whose points are an [x, y] for each point that it was given";
    throw typeError("INVALID_VALUE", `fit: the regression must return ${rule}, but returned ${show(result)}.`);
  }
  points.forEach((fitted: number[], i) => {
    const [x, y] = kept[i].point;
    const tags: AggloFitTags<Input> = { ...kept[i], linkage: y, distance: Math.hypot(fitted[0] - x, fitted[1] - y) };
    Object.assign(fitted, tags);
  });
  return result;
}

/** `members` is what `clusters` lists for each input. */
export function createLevels<Input>(
  inputs: readonly Input[],
  members: readonly Input[],
  steps: readonly Step[],
): AggloLevels<Input> {
  const levels = steps.map(({ first, second, height }, i): AggloLevel<Input> => ({
    source: { index: first, value: inputs[first] },
    target: { index: second, value: inputs[second] },
    linkage: height,
    get clusters() {
      return partition(members, steps, i + 1);
    },
    set clusters(value) {
      Object.defineProperty(this, "clusters", { value, writable: true });
    },
  }));
  const fit = (regression: unknown, callback?: unknown): unknown => fitLevels(levels, regression, callback);
  return Object.assign(levels, { fit }) as AggloLevels<Input>;
}
