// The range of k standard normal values, divided by an independent estimate of their standard deviation.
// Both integrals are smooth and die away at either end, so the trapezoid rule converges exponentially.
import { logPoissonTerm, normalDensity, normalSf, studentQuantile } from "@ogive/kernel/internal/special";

/** With these steps, halving either changes no tail by more than 1e-12 of itself, for up to 1,000 groups. */
const NORMAL_STEP = 0.1;
const LOG_STEP = 1 / 64;
/** Normal tails beyond this are under 1e-18. */
const REACH = 9;

/** P(range > width). It integrates over the greatest value the chance that another lies more than `width` below it. */
function rangeTail(width: number, k: number): number {
  if (width > 56) return 0;
  let total = 0;
  for (let i = 0, z = width / 2 - REACH; z < width / 2 + REACH; z = width / 2 - REACH + ++i * NORMAL_STEP) {
    const below = normalSf(-z);
    const farBelow = Math.min(1, normalSf(width - z) / below);
    total -= normalDensity(z) * below ** (k - 1) * Math.expm1((k - 1) * Math.log1p(-farBelow));
  }
  return k * NORMAL_STEP * total;
}

export interface StudentizedRange {
  /** The chance of more than q. It keeps its digits far into the tail. */
  sf(q: number, df: number): number;
  /** The q that is passed with the chance p. */
  inverseSf(p: number, df: number): number;
}

/** The distribution for k groups. Its calls share one grid of widths, so each pair of groups after the first is cheap. */
export function studentizedRange(k: number): StudentizedRange {
  const known = new Map<number, number>();
  const tailAt = (logWidth: number): number => {
    if (!known.has(logWidth)) known.set(logWidth, rangeTail(Math.exp(logWidth), k));
    return known.get(logWidth) as number;
  };

  /** Integrates over t, the logarithm of the estimated deviation, outward from near the integrand's one peak. */
  function sf(q: number, df: number): number {
    if (q < 1e-20) return 1;
    if (q > 1e150) return 0;
    const step = Math.min(LOG_STEP, 2 ** Math.floor(Math.log2(0.5 / Math.sqrt(df))));
    const logQ = Math.log(q);
    const start = Math.round((logQ - Math.log1p((q * q) / 2 / df) / 2) / step);
    let total = 0;
    for (const direction of [1, -1]) {
      for (let node = direction > 0 ? start : start - 1; ; node += direction) {
        const t = node * step - logQ;
        const term = Math.exp((df / 2) * (2 * t - Math.expm1(2 * t))) * tailAt(node * step);
        total += term;
        if (!(term > 1e-17 * total)) break;
      }
    }
    return Math.min(1, total * step * df * Math.exp(logPoissonTerm(df / 2, df / 2)));
  }

  /** The secant method on log sf against log q, which is concave, from Bonferroni's upper bound downward. */
  function inverseSf(p: number, df: number): number {
    const miss = (logQ: number): number => Math.log(sf(Math.exp(logQ), df) / p);
    let logQ = Math.log(-Math.SQRT2 * studentQuantile(p / (k * (k - 1)), df));
    let [step, before] = [-0.01, miss(logQ + 0.01)];
    for (let round = 0; round < 60 && Math.abs(step) > 1e-10; round++) {
      const now = miss(logQ);
      step = now === before ? 0 : (step * now) / (before - now);
      logQ += step;
      before = now;
    }
    return Math.exp(logQ);
  }

  return { sf, inverseSf };
}
