import { type Random, randomNormal } from "@ogive/kernel/internal/random";

/** The logarithm of a gamma draw, by Marsaglia and Tsang's method. With a small shape the draw itself may underflow. */
export function drawLogGamma(shape: number, random: Random): number {
  if (shape < 1) return drawLogGamma(shape + 1, random) + Math.log(1 - random()) / shape;
  const d = shape - 1 / 3;
  for (;;) {
    const z = randomNormal(random);
    // NaN, for a step below -1, fails the test and is drawn again.
    const logCube = 3 * Math.log1p(z / Math.sqrt(9 * d));
    if (Math.log(1 - random()) < 0.5 * z * z + d * (logCube - Math.expm1(logCube))) return Math.log(d) + logCube;
  }
}
