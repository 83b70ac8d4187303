import type { Distances } from "./distances.js";
import { mergeGreedily } from "./greedy.js";
import { withPool } from "./pool.js";
import type { Step } from "./steps.js";

/** The distance from a merged cluster to `other`, given the distances that its two parts had. */
export type Update = (other: number, toLower: number, toHigher: number) => number;

/** Called once a merge, with the two clusters, each named by its highest item, and the number of items in each. */
export type MergeRule = (lower: number, higher: number, sizes: Int32Array) => Update;

/** A condensed matrix: row i holds the distances from item i to the items before it. */
export function measureTriangle(source: Distances): Float64Array[] {
  const { count } = source;
  const cells = new Float64Array((count * (count - 1)) / 2);
  const rows = Array.from({ length: count }, (_, i) => cells.subarray((i * (i - 1)) / 2, (i * (i + 1)) / 2));
  withPool(source, (pool) => {
    for (let item = count - 1; item > 0; item--) {
      pool.take(item);
      rows[item].set(pool.distances.subarray(0, item));
    }
  });
  return rows;
}

/** Clusters by any rule, overwriting `rows`. Of equal pairs, that with the lowest later cluster merges first. */
export function triangleLinkage(rows: Float64Array[], rule: MergeRule, maxHeight = Infinity): Step[] {
  const active = Array.from(rows.keys());
  const sizes = new Int32Array(rows.length).fill(1);
  return mergeGreedily(
    rows.length,
    {
      nearestBefore(cluster) {
        const row = rows[cluster];
        if (active[0] === cluster) return { cluster: -1, distance: Infinity };
        let nearest = active[0];
        let distance = row[nearest];
        for (let i = 1; active[i] < cluster; i++) if (row[active[i]] < distance) distance = row[(nearest = active[i])];
        return { cluster: nearest, distance };
      },
      merge(lower, higher, report) {
        const update = rule(lower, higher, sizes);
        active.splice(active.indexOf(lower), 1);
        for (const other of active) {
          const toLower = other < lower ? rows[lower][other] : rows[other][lower];
          if (other < higher) rows[higher][other] = update(other, toLower, rows[higher][other]);
          else if (other > higher) report(other, (rows[other][higher] = update(other, toLower, rows[other][higher])));
        }
        sizes[higher] += sizes[lower];
      },
    },
    maxHeight,
  );
}
