/** One point of an energy curve. */
export interface EnergyPoint {
  /** The distance between the pair. */
  r: number;
  /** The energy there. */
  e: number;
}

/** The distances at which `points` samples a potential. */
export interface PotentialRange {
  /** The first distance. Half of `r0` by default. */
  start?: number;
  /** The last distance. Twice `r0` by default. */
  end?: number;
  /** The spacing, whose sign is ignored. By default it gives 50 points. */
  step?: number;
}
