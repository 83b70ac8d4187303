export const LOG_SQRT_TWO_PI = 0.9189385332046728;

/** The Taylor series of log Γ(2 + t): 1 - γ, then (-1)^k (ζ(k) - 1) / k. Enough terms for |t| up to 1/2. */
const SERIES_AT_TWO = [
  0.42278433509846713, 0.3224670334241132, -0.0673523010531981, 0.020580808427784546, -0.007385551028673986,
  0.0028905103307415234, -0.001192753911703261, 0.0005096695247430425, -0.00022315475845357939, 9.945751278180853e-5,
  -4.492623673813314e-5, 2.050721277567069e-5, -9.439488275268397e-6, 4.374866789907488e-6, -2.039215753801366e-6,
  9.55141213040742e-7, -4.492469198764566e-7, 2.1207184805554665e-7, -1.0043224823968099e-7, 4.7698101693639804e-8,
  -2.2711094608943164e-8, 1.0838659214896955e-8, -5.183475041970047e-9, 2.4836745438024785e-9, -1.1921401405860912e-9,
  5.731367241678862e-10,
];

function logGammaNearTwo(t: number): number {
  let total = 0;
  for (let k = SERIES_AT_TWO.length - 1; k >= 0; k--) total = (total + SERIES_AT_TWO[k]) * t;
  return total;
}

/** log Γ(1 + t) for t above -1/2, which keeps its digits when t is tiny. */
export function logGammaOnePlus(t: number): number {
  return t < 0.5 ? logGammaNearTwo(t) - Math.log1p(t) : logGamma(1 + t);
}

/** What Stirling's formula leaves out: log Γ(x) - ((x - 1/2) log x - x + log √(2π)), for positive x. */
export function stirlingError(x: number): number {
  if (x < 12) return logGamma(x) - (x - 0.5) * Math.log(x) + x - LOG_SQRT_TWO_PI;
  const s = 1 / (x * x);
  return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s * (1 / 1188 - (s * 691) / 360360))))) / x;
}

/** sin(πx), with the argument reduced before π's rounding can enter. */
function sinPi(x: number): number {
  const nearest = Math.round(x);
  return (nearest % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x - nearest));
}

/** log |Γ(x)|. Infinity at the poles. */
export function logGamma(x: number): number {
  if (x === Infinity) return x;
  if (x >= 12) return (x - 0.5) * Math.log(x) - x + LOG_SQRT_TWO_PI + stirlingError(x);
  if (x > 2.5) return Math.log(gamma(x));
  if (x >= 1.5) return logGammaNearTwo(x - 2) + 0;
  if (x >= 0.5) return logGammaOnePlus(x - 1) + 0;
  if (x > -0.5) return logGammaOnePlus(x) - Math.log(Math.abs(x));
  return x < 0 ? Math.log(Math.PI / Math.abs(x * sinPi(x))) - logGamma(-x) : NaN;
}

/** Γ(x). NaN at the poles. */
export function gamma(x: number): number {
  if (x > 172) return Infinity;
  if (x <= 0 && Number.isInteger(x)) return NaN;
  if (x < -170) return Math.sign(sinPi(x)) * Math.exp(logGamma(x));
  if (x <= -0.5) return -Math.PI / (x * sinPi(x)) / gamma(-x);
  if (x < 0.5) return Math.exp(logGammaOnePlus(x)) / x;
  if (x < 1.5) return Math.exp(logGammaOnePlus(x - 1));
  let product = 1;
  while (x > 2.5) product *= --x;
  return product * Math.exp(logGammaNearTwo(x - 2));
}
