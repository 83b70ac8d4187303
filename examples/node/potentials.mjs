// Samples a Morse curve, and asks which of the five potentials describes the points best.
import { comparePotentials, Morse } from "ogive";

const curve = new Morse({ d0: 4.75, r0: 0.741, a: 1.94 });
const points = Array.from({ length: 30 }, (_, index) => {
  const r = 0.45 + index * 0.1;
  return { r, e: Number(curve.at(r).toFixed(3)) };
});

for (const { potential, rSquared } of comparePotentials(points)) {
  console.log(`${potential.constructor.type}: R² = ${rSquared.toFixed(6)}`);
}
