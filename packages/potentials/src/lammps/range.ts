/** Any pair potential: one of the five classes, or an object of your own. */
export interface Tabulable {
  /** The energy at a distance. */
  at(r: number): number;
  /** The force there, -dV/dr. */
  force(r: number): number;
  /** The distance of the minimum, if known. */
  r0?: number;
}

/** In depths of the well. Even helium's well, 11 K deep, then has a wall that no gas at room temperature climbs. */
const HIGH_WALL = 1000;
/** The wall is followed inwards in this many steps from the minimum to zero. */
const STEPS = 200;

/** The distance of the outermost minimum below zero, from 1e-3 to 1e3. Undefined if there is none. */
function searchForWell(potential: Tabulable): number | undefined {
  for (let outer = 1000; outer > 0.001; outer /= 1.01) {
    const inner = outer / 1.01;
    if (potential.force(inner) > 0 && potential.force(outer) <= 0 && potential.at(outer) < 0) return outer;
  }
  return undefined;
}

export function findWell(potential: Tabulable): number | undefined {
  const { r0 } = potential;
  // The r0 of a Buckingham potential with a from 6 to 7 is the top of its barrier.
  return r0 !== undefined && r0 > 0 && potential.force(r0 * (1 - 1 / STEPS)) > 0 ? r0 : searchForWell(potential);
}

/**
 * Where a table should start so that no collision runs off it: at half the well's distance, or further in if the wall
 * is still low there, but never past the top of a wall that turns over.
 */
export function wallStart(potential: Tabulable, well: number): number {
  const high = HIGH_WALL * Math.abs(potential.at(well));
  let step = STEPS - 1;
  const distance = (at: number): number => well * (at / STEPS);
  for (; step > 2; step--) {
    if (step <= STEPS / 2 && potential.at(distance(step)) >= high) break;
    const next = distance(step - 1);
    if (!(potential.force(next) > 0 && potential.force(next) < Infinity)) break;
  }
  return distance(step);
}
