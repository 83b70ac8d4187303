/** With no more values than this, a skew or an outlier cannot be told from the shape of the data. */
const MAX_PLAIN_VALUES = 10;
const QUANTILES = 256;
/** What a bend must gain, in log likelihood a value, before it is preferred to the nearly straight default. */
const MIN_GAIN = 0.05;

/** The inverse hyperbolic sine. Math.asinh takes several times as long. */
function asinh(z: number): number {
  const size = Math.abs(z);
  const value = size < 1e-4 ? size : Math.log(size > 1e8 ? 2 * size : size + Math.sqrt(size * size + 1));
  return z < 0 ? -value : value;
}

/**
 * Puts numbers on a common scale, whatever their unit: asinh((x - center) / scale), then standardised. It is straight
 * near the centre and logarithmic far from it, which tames outliers, and with the centre at one end it undoes a skew.
 */
export class Warp {
  readonly mean: number;
  readonly deviation: number;
  /** How well a normal distribution fits the warped values, as a log likelihood a value. */
  readonly fit: number;

  constructor(
    readonly center: number,
    readonly scale: number,
    readonly isBent: boolean,
    values: Float64Array,
  ) {
    let sum = 0;
    let squares = 0;
    let stretch = 0;
    for (const value of values) {
      const u = asinh(this.#ratio(value));
      sum += u;
      squares += u * u;
      stretch += Math.log(Math.cosh(u));
    }
    this.mean = sum / values.length;
    this.deviation = Math.sqrt(Math.max(0, squares / values.length - this.mean ** 2)) || 1;
    this.fit = -Math.log(this.deviation) - Math.log(scale) - stretch / values.length;
  }

  #ratio(x: number): number {
    // Halving first keeps the difference of two huge values finite.
    return Math.max(-1e100, Math.min(1e100, ((x / 2 - this.center / 2) / this.scale) * 2));
  }

  apply(x: number): number {
    return (asinh(this.#ratio(x)) - this.mean) / this.deviation;
  }

  /** A warped value back on a straight scale, as (x - center) / scale. */
  straighten(u: number): number {
    const power = Math.exp(u * this.deviation + this.mean);
    return (power - 1 / power) / 2;
  }
}

/** Chooses a warp for sorted values, of which there is at least one. */
export function fitWarp(sorted: Float64Array): Warp {
  const count = Math.min(sorted.length, QUANTILES);
  const quantile = (p: number): number => {
    const place = p * (sorted.length - 1);
    return sorted[Math.floor(place)] / 2 + sorted[Math.ceil(place)] / 2;
  };
  const values = Float64Array.from(
    { length: count },
    (_, i) => sorted[Math.floor(((i + 0.5) * sorted.length) / count)],
  );
  const min = quantile(0);
  const median = quantile(0.5);
  const max = quantile(1);
  const halfRange = max / 2 - min / 2;
  const meanGap = sorted.reduce((sum, value) => sum + Math.abs(value / 2 - median / 2) / sorted.length, 0) * 2;
  const spread = quantile(0.9) / 2.56 - quantile(0.1) / 2.56 || meanGap || 1;
  const warp = (center: number, scale: number, isBent: boolean): Warp =>
    new Warp(
      center,
      Math.min(scale, Number.MAX_VALUE),
      isBent,
      isBent || values[0] < values[count - 1] ? values : sorted,
    );
  if (sorted.length <= MAX_PLAIN_VALUES) return warp(median, 1e5 * (halfRange || 1), false);

  const straight = warp(median, 3 * spread, false);
  if (new Set(values).size < 5) return straight;
  let best = straight;
  for (const end of [min, max]) {
    const reach = Math.abs(median - end) || spread;
    for (const share of [1, 0.3, 0.1]) {
      const bent = warp(end, share * reach, true);
      if (bent.fit > Math.max(best.fit, straight.fit + MIN_GAIN)) best = bent;
    }
  }
  if (!best.isBent || best.center !== min || min <= 0) return best;
  // Products and ratios of positive amounts are straight only in their logarithms, so those win unless they fit clearly worse.
  const logarithm = warp(0, min / 4, true);
  return logarithm.fit > best.fit - MIN_GAIN ? logarithm : best;
}
