import { PairPotential } from "./pair-potential.js";

/** A potential whose parameters include the depth and the position of its well. */
export abstract class WellPotential<Json> extends PairPotential<Json> {
  /** The depth of the well. Above zero. */
  get d0(): number {
    return this.read(0);
  }
  set d0(value: number) {
    this.write(0, value);
  }

  /** The distance of the minimum. Above zero. */
  get r0(): number {
    return this.read(1);
  }
  set r0(value: number) {
    this.write(1, value);
  }
}
