import { type PotentialConvergenceSettings, fitToData } from "../fit/from.js";
import type { EnergyPoint } from "../types.js";
import { WellPotential } from "../well-potential.js";
import type { Form } from "./form.js";

export const rydberg: Form = {
  type: "Rydberg",
  names: ["d0", "r0", "b"],
  defaults: [1, 1, 2],
  shapeFloor: 1,
  shapeUnit: () => 1,
  minimumAt: 1,
  branches: [{ lower: 1 + 1e-9, upper: Infinity, starts: [7, 3, 14, 1.2, 35] }],
  energy(r, d0, r0, b, slopes) {
    const stretch = (r - r0) / r0;
    const decay = Math.exp(-b * stretch);
    const pull = decay && d0 * b * stretch * decay;
    slopes[0] = decay && -(1 + b * stretch) * decay;
    slopes[2] = pull * stretch;
    slopes[3] = (pull * b) / r0;
    slopes[1] = (-slopes[3] * r) / r0;
    return d0 * slopes[0];
  },
};

/** The Rydberg potential: V(r) = -D₀·(1 + x)·exp(-x), where x = b·(r - r₀)/r₀. */
export class Rydberg extends WellPotential<{ type: "Rydberg"; d0: number; r0: number; b: number }> {
  /** By default `d0` and `r0` are 1 and `b` is 2. Other keys are ignored. */
  constructor(parameters?: { d0?: number; r0?: number; b?: number }) {
    super(rydberg, parameters);
  }

  protected get form(): Form {
    return rydberg;
  }

  /** The form's name, as `toJSON` writes it. */
  static get type(): "Rydberg" {
    return "Rydberg";
  }

  /** The least-squares fit to binding energies, in any units and order. Throws if the data has no well. */
  static from(data: readonly EnergyPoint[], settings?: PotentialConvergenceSettings): Rydberg {
    return new Rydberg(fitToData(rydberg, data, settings));
  }

  /** How narrow the well is, with no unit. Above 1, so that the wall rises above zero. */
  get b(): number {
    return this.read(2);
  }
  set b(value: number) {
    this.write(2, value);
  }
}
