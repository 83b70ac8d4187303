import { type PotentialConvergenceSettings, fitToData } from "../fit/from.js";
import { PairPotential } from "../pair-potential.js";
import type { EnergyPoint } from "../types.js";
import type { Form } from "./form.js";

const SIXTH_ROOT_OF_TWO = 1.122462048309373;

export const lennardJones: Form = {
  type: "LennardJones",
  names: ["epsilon", "sigma"],
  defaults: [1, 1],
  shapeFloor: 0,
  shapeUnit: () => 1,
  minimumAt: SIXTH_ROOT_OF_TWO,
  branches: [{ lower: 0, upper: 0, starts: [0] }],
  energy(r, epsilon, sigma, _, slopes) {
    const square = (sigma / r) * (sigma / r);
    const sixth = square * square * square;
    const push = 24 * epsilon * sixth * (2 * sixth - 1);
    slopes[0] = 4 * sixth * (sixth - 1);
    slopes[1] = push / sigma;
    slopes[3] = -push / r;
    return epsilon * slopes[0];
  },
};

/** The Lennard-Jones potential: V(r) = 4ε·[(σ/r)¹² - (σ/r)⁶]. */
export class LennardJones extends PairPotential<{ type: "LennardJones"; epsilon: number; sigma: number }> {
  /** Both parameters are 1 by default, and must be above zero. Other keys are ignored. */
  constructor(parameters?: { epsilon?: number; sigma?: number }) {
    super(lennardJones, parameters);
  }

  protected get form(): Form {
    return lennardJones;
  }

  /** The form's name, as `toJSON` writes it. */
  static get type(): "LennardJones" {
    return "LennardJones";
  }

  /** The least-squares fit to binding energies, in any units and order. Throws if the data has no well. */
  static from(data: readonly EnergyPoint[], settings?: PotentialConvergenceSettings): LennardJones {
    return new LennardJones(fitToData(lennardJones, data, settings));
  }

  /** The depth of the well. */
  get epsilon(): number {
    return this.read(0);
  }
  set epsilon(value: number) {
    this.write(0, value);
  }

  /** The distance at which the energy is zero. */
  get sigma(): number {
    return this.read(1);
  }
  set sigma(value: number) {
    this.write(1, value);
  }

  /** The distance of the minimum, 2^(1/6)·σ. Setting it sets `sigma`. */
  get r0(): number {
    return SIXTH_ROOT_OF_TWO * this.sigma;
  }
  set r0(value: number) {
    this.sigma = this.check("r0", value, 0) / SIXTH_ROOT_OF_TWO;
  }
}
