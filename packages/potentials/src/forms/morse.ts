import { type PotentialConvergenceSettings, fitToData } from "../fit/from.js";
import type { EnergyPoint } from "../types.js";
import { WellPotential } from "../well-potential.js";
import type { Form } from "./form.js";

export const morse: Form = {
  type: "Morse",
  names: ["d0", "r0", "a"],
  defaults: [1, 1, 1],
  shapeFloor: 0,
  shapeUnit: (r0) => 1 / r0,
  minimumAt: 1,
  branches: [{ lower: 1e-9, upper: Infinity, starts: [5, 2, 10, 0.7, 25] }],
  energy(r, d0, r0, a, slopes) {
    const decay = Math.exp(a * (r0 - r));
    const push = 2 * d0 * decay * (decay - 1);
    slopes[0] = decay * (decay - 2);
    slopes[1] = push * a;
    slopes[2] = push * (r0 - r);
    slopes[3] = -push * a;
    return d0 * slopes[0];
  },
};

/** The Morse potential: V(r) = D₀·[1 - exp(-a·(r - r₀))]² - D₀. */
export class Morse extends WellPotential<{ type: "Morse"; d0: number; r0: number; a: number }> {
  /** By default `d0` and `r0` are 1 and `a` is 1. Other keys are ignored. */
  constructor(parameters?: { d0?: number; r0?: number; a?: number }) {
    super(morse, parameters);
  }

  protected get form(): Form {
    return morse;
  }

  /** The form's name, as `toJSON` writes it. */
  static get type(): "Morse" {
    return "Morse";
  }

  /** The least-squares fit to binding energies, in any units and order. Throws if the data has no well. */
  static from(data: readonly EnergyPoint[], settings?: PotentialConvergenceSettings): Morse {
    return new Morse(fitToData(morse, data, settings));
  }

  /** How narrow the well is, in units of 1/length. Above zero. */
  get a(): number {
    return this.read(2);
  }
  set a(value: number) {
    this.write(2, value);
  }
}
