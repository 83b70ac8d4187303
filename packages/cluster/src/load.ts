import { type Loaders, openSaved, type SavedReader } from "@ogive/kernel/internal/saved";
import { DISTANCES, LINKAGES } from "./choices.js";
import { createHierarchy } from "./hierarchy.js";
import type { Hierarchy, HierarchyMerge } from "./types.js";

function loadMerges(saved: SavedReader): HierarchyMerge[] {
  const items = saved.list((item) => item);
  // The size of each cluster so far, or 0 once it has been merged.
  const sizes = new Array<number>(items.length + 1).fill(1);
  return items.map((item) => {
    let size = 0;
    const [left, right] = ["left", "right"].map((side) => {
      const node = item.at(side).integer(0, sizes.length - 1);
      if (sizes[node] === 0) throw item.at(side).damaged("a cluster that is not merged yet");
      size += sizes[node];
      sizes[node] = 0;
      return node;
    });
    const height = item.at("height").number();
    if (height < 0) throw item.at("height").damaged("at least 0");
    if (item.at("size").value !== size) throw item.at("size").damaged(String(size));
    sizes.push(size);
    return { left, right, height, size };
  });
}

function loadHierarchy(saved: SavedReader): Hierarchy {
  const merges = loadMerges(saved.at("merges"));
  const items = saved.at("dropped").list((item) => item);
  let previous = -1;
  return createHierarchy({
    linkage: saved.at("linkage").choice(LINKAGES),
    distance: saved.at("distance").choice([...DISTANCES, "custom"] as const),
    features: saved.at("features").optional((names) => names.list((name) => name.string())),
    dropped: items.map((item) => (previous = item.integer(previous + 1, merges.length + items.length))),
    merges,
  });
}

/** What this package can restore, for the `loadModel` that reads every package's models. */
export const clusterLoaders: Loaders<Hierarchy> = { hierarchy: { version: 1, load: loadHierarchy } };

/**
 * Restores a tree from what its `toJSON` gave, or from that as JSON text. A damaged tree or a newer format is refused.
 * @example loadModel(JSON.stringify(tree)).cut({ k: 3 });
 */
export function loadModel(json: unknown): Hierarchy {
  return openSaved(json, clusterLoaders);
}
