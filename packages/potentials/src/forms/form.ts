/** A range of the shape parameter, free of units, with the values in it that a search starts from, likeliest first. */
export interface Branch {
  lower: number;
  upper: number;
  starts: readonly number[];
}

/** One functional form. Its parameters are a depth, a length and, for most forms, a shape, in that order. */
export interface Form {
  type: string;
  names: readonly string[];
  defaults: readonly number[];
  /** The shape parameter must be above this. The others must be above zero. */
  shapeFloor: number;
  /** The unit in which `branches` gives the shape parameter, for a well at this distance. */
  shapeUnit(r0: number): number;
  /** The distance of the minimum, over the length parameter. */
  minimumAt: number;
  /** Ranges that a search cannot cross between. */
  branches: readonly Branch[];
  /**
   * The energy at r. It leaves in `slopes` the derivatives by the three parameters and then by r, which share most
   * of the work.
   */
  energy(r: number, depth: number, length: number, shape: number, slopes: number[]): number;
}
