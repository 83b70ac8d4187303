// A stand-in for potprox's Morse.from, since that package cannot be installed. It is our own code for the method that
// potprox uses: the lowest point as the first guess, then undamped Gauss-Newton steps on the normal equations until
// any one parameter moves by less than a thousandth of its first guess. It checks nothing.

const determinant = (a, b, c, d, e, f, g, h, i) => a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);

function firstGuess(data) {
  const sorted = data.slice().sort((p, q) => p.r - q.r);
  const lowest = sorted.reduce((low, point) => (point.e < low.e ? point : low));
  const [d0, r0] = [-lowest.e, lowest.r];
  let sum = 0;
  let count = 0;
  for (const { r, e } of sorted) {
    const root = Math.sqrt(1 + e / d0);
    const a = Math.log(r > r0 ? 1 - root : 1 + root) / (r0 - r);
    if (!Number.isFinite(a)) continue;
    sum += a;
    count++;
  }
  return { d0, r0, a: sum / count };
}

export function gaussNewtonMorse(data) {
  let { d0, r0, a } = firstGuess(data);
  const [depthLimit, lengthLimit, shapeLimit] = [d0 / 1000, r0 / 1000, a / 1000];
  for (;;) {
    let [xx, xy, xz, yy, yz, zz, xe, ye, ze] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
    for (const { r, e } of data) {
      const decay = Math.exp(a * (r0 - r));
      const x = decay * (decay - 2);
      const y = 2 * d0 * decay * (decay - 1) * a;
      const z = (y / a) * (r0 - r);
      const miss = e - d0 * x;
      xx += x * x;
      xy += x * y;
      xz += x * z;
      yy += y * y;
      yz += y * z;
      zz += z * z;
      xe += x * miss;
      ye += y * miss;
      ze += z * miss;
    }
    const whole = determinant(xx, xy, xz, xy, yy, yz, xz, yz, zz);
    const depthStep = determinant(xe, xy, xz, ye, yy, yz, ze, yz, zz) / whole;
    const lengthStep = determinant(xx, xe, xz, xy, ye, yz, xz, ze, zz) / whole;
    const shapeStep = determinant(xx, xy, xe, xy, yy, ye, xz, yz, ze) / whole;
    d0 += depthStep;
    r0 += lengthStep;
    a += shapeStep;
    const goesOn =
      Math.abs(depthStep) > depthLimit && Math.abs(lengthStep) > lengthLimit && Math.abs(shapeStep) > shapeLimit;
    if (!goesOn) return { d0, r0, a };
  }
}
