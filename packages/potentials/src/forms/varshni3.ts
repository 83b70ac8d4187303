import { type PotentialConvergenceSettings, fitToData } from "../fit/from.js";
import type { EnergyPoint } from "../types.js";
import { WellPotential } from "../well-potential.js";
import type { Form } from "./form.js";

export const varshni3: Form = {
  type: "Varshni3",
  names: ["d0", "r0", "b"],
  defaults: [1, 1, 1],
  shapeFloor: 0,
  shapeUnit: (r0) => 1 / (r0 * r0),
  minimumAt: 1,
  branches: [{ lower: 1e-9, upper: Infinity, starts: [2, 0.5, 5, 0.1, 12] }],
  energy(r, d0, r0, b, slopes) {
    const squares = (r0 - r) * (r0 + r);
    const decay = (r0 / r) * Math.exp(b * squares);
    const push = 2 * d0 * decay * (decay - 1);
    slopes[0] = decay * (decay - 2);
    slopes[1] = push * (1 / r0 + 2 * b * r0);
    slopes[2] = push * squares;
    slopes[3] = decay && -push * (1 / r + 2 * b * r);
    return d0 * slopes[0];
  },
};

/** Varshni's third potential: V(r) = D₀·[1 - (r₀/r)·exp(-b·(r² - r₀²))]² - D₀. */
export class Varshni3 extends WellPotential<{ type: "Varshni3"; d0: number; r0: number; b: number }> {
  /** By default `d0` and `r0` are 1 and `b` is 1. Other keys are ignored. */
  constructor(parameters?: { d0?: number; r0?: number; b?: number }) {
    super(varshni3, parameters);
  }

  protected get form(): Form {
    return varshni3;
  }

  /** The form's name, as `toJSON` writes it. */
  static get type(): "Varshni3" {
    return "Varshni3";
  }

  /** The least-squares fit to binding energies, in any units and order. Throws if the data has no well. */
  static from(data: readonly EnergyPoint[], settings?: PotentialConvergenceSettings): Varshni3 {
    return new Varshni3(fitToData(varshni3, data, settings));
  }

  /** How narrow the well is, in units of 1/length². Above zero. */
  get b(): number {
    return this.read(2);
  }
  set b(value: number) {
    this.write(2, value);
  }
}
