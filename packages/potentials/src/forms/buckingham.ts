import { rangeError } from "@ogive/kernel/internal/base";
import { type PotentialConvergenceSettings, fitToData } from "../fit/from.js";
import type { EnergyPoint } from "../types.js";
import { WellPotential } from "../well-potential.js";
import type { Form } from "./form.js";

export const buckingham: Form = {
  type: "Buckingham",
  names: ["d0", "r0", "a"],
  defaults: [1, 1, 2],
  shapeFloor: 0,
  shapeUnit: () => 1,
  minimumAt: 1,
  // From 6 to 7, r0 is the top of the inner barrier, and the same curves come again with a above 7.
  branches: [
    { lower: 7, upper: Infinity, starts: [14, 9, 25, 60] },
    { lower: 1e-9, upper: 6 - 1e-6, starts: [4, 1.5, 5.5, 0.3] },
  ],
  energy(r, d0, r0, a, slopes) {
    const square = (r0 / r) * (r0 / r);
    const sixth = square * square * square;
    const squeeze = 1 - r / r0;
    const decay = Math.exp(a * squeeze);
    slopes[0] = (6 * decay - a * sixth) / (a - 6);
    slopes[2] = (d0 * (6 * decay * squeeze - sixth - slopes[0])) / (a - 6);
    slopes[3] = (6 * a * d0 * (sixth / r - decay / r0)) / (a - 6);
    slopes[1] = (-slopes[3] * r) / r0;
    return d0 * slopes[0];
  },
};

/** The modified Buckingham (exp-6) potential: V(r) = D₀/(1 - 6/a)·[(6/a)·exp(a·(1 - r/r₀)) - (r₀/r)⁶]. */
export class Buckingham extends WellPotential<{ type: "Buckingham"; d0: number; r0: number; a: number }> {
  /** By default `d0` and `r0` are 1 and `a` is 2. Other keys are ignored. */
  constructor(parameters?: { d0?: number; r0?: number; a?: number }) {
    super(buckingham, parameters);
  }

  protected get form(): Form {
    return buckingham;
  }

  /** The form's name, as `toJSON` writes it. */
  static get type(): "Buckingham" {
    return "Buckingham";
  }

  /** The least-squares fit to binding energies, in any units and order. Throws if the data has no well. */
  static from(data: readonly EnergyPoint[], settings?: PotentialConvergenceSettings): Buckingham {
    return new Buckingham(fitToData(buckingham, data, settings));
  }

  /** How steep the exponential is, with no unit. Above zero, and not 6. */
  get a(): number {
    return this.read(2);
  }
  set a(value: number) {
    this.write(2, value);
  }

  protected override check(name: string, value: unknown, floor: number): number {
    if (name !== "a" || value !== 6) return super.check(name, value, floor);
    throw rangeError("INVALID_ARGUMENT", "Buckingham: a must not be 6, where the formula divides by zero.");
  }
}
