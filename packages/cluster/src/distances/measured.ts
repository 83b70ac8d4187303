import type { Distances } from "../linkage/index.js";

/** The user's data, checked and ready to cluster. */
export interface Measured {
  source: Distances;
  /** What a distance of 1 in `source` stands for. */
  unit: number;
  /** The fields that were read, and the rows that were left out. */
  features: string[] | null;
  dropped: number[];
}
