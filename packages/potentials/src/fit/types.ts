import type { FieldName } from "@ogive/kernel";
import type { PotentialsByType, PotentialType } from "../forms/registry.js";
import type { EnergyPoint } from "../types.js";

/** A point that may have gaps, which leave it out of a fit. */
export interface PartialEnergyPoint {
  /** The distance between the pair. */
  r?: number | null;
  /** The energy there. */
  e?: number | null;
}

/** The options of `comparePotentials`. */
export interface ComparePotentialsOptions<Point = EnergyPoint> {
  /** The energy of the separated pair, for data of total energies, or `"fit"` to fit that too. 0 by default. */
  asymptote?: number | "fit";
  /** Leaves out the points that lie more than this above the asymptote: the top of the wall. */
  maxEnergy?: number;
  /** What each point's squared error is multiplied by: a field, a number for each point, or a function of it. */
  weights?: FieldName<Point> | ArrayLike<number> | ((point: Point) => number);
  /**
   * The least and greatest value of any parameter. `null` is no limit, and equal limits fix it. A name bounds every form
   * that has it, and `d0` and `r0` bound the depth and the minimum of Lennard-Jones too.
   */
  bounds?: Readonly<Partial<Record<PotentialParameter<PotentialType>, readonly [number | null, number | null]>>>;
  /** The most steps to take from each start. 500 by default. */
  maxIterations?: number;
  /** Accepted so that one seed can be passed to every fit. This one has no use for it. */
  seed?: number;
}

/** The options of `fitPotential`. */
export interface FitPotentialOptions<
  Point = EnergyPoint,
  Type extends PotentialType = PotentialType,
> extends ComparePotentialsOptions<Point> {
  /** The form to fit. */
  type: Type;
}

/** The names of a form's parameters. */
export type PotentialParameter<Type extends PotentialType> = Type extends unknown
  ? Exclude<keyof ReturnType<PotentialsByType[Type]["toJSON"]>, "type"> & string
  : never;

/** The result of `fitPotential`. */
export interface PotentialFit<Type extends PotentialType = PotentialType> {
  /** The form's name. */
  type: Type;
  /** The fitted potential, which tends to zero at long range. */
  potential: PotentialsByType[Type];
  /** The energy of the separated pair, as given or as fitted. */
  asymptote: number;
  /**
   * By parameter, with `asymptote` if that was fitted. Null for a parameter in `undetermined` or `atBounds`, and for
   * all of them if the fit did not converge or has no degree of freedom left.
   */
  standardErrors: Partial<Record<PotentialParameter<Type> | "asymptote", number | null>>;
  /** The parameters that the data cannot determine. */
  undetermined: (PotentialParameter<Type> | "asymptote")[];
  /** The parameters that ended on one of `bounds`, or at the edge of what the form allows, where another may suit better. */
  atBounds: PotentialParameter<Type>[];
  /** The weighted sum of squared residuals. */
  rss: number;
  /** 1 - rss over the weighted sum of squares about the mean energy. */
  rSquared: number | null;
  /** Akaike's criterion, corrected for small samples: lower is better. Null with under three points to spare. */
  aicc: number | null;
  /** Whether the parameters are at a minimum of the squared error. */
  converged: boolean;
  /** The steps taken from the start that won. */
  iterations: number;
  /** How many points were fitted. */
  rowsUsed: number;
  /** How many were left out: for a gap, a weight of zero, or an energy above `maxEnergy`. */
  rowsDropped: number;
  /** The energy at a distance on the data's own scale: the potential plus the asymptote. */
  predict(point: number | { r: number }): number;
  /** The fit as plain data, for `loadModel`. */
  toJSON(): SavedPotentialFit<Type>;
}

/** What `toJSON` saves of a fitted potential. */
export interface SavedPotentialFit<Type extends PotentialType = PotentialType> extends Omit<
  PotentialFit<Type>,
  "type" | "potential" | "predict" | "toJSON"
> {
  /** The kind of model, for `loadModel`. */
  type: "potential";
  /** The version of this format. */
  version: 1;
  /** The form's name and its parameters. */
  potential: ReturnType<PotentialsByType[Type]["toJSON"]>;
}
