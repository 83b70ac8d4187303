// Error-free sums and products. A value and its error together carry about 32 digits.

/** What rounding took from `sum = a + b` (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** What rounding took from `product = a * b` (Dekker), for factors below about 1e300. */
export function productError(a: number, b: number, product: number): number {
  const aSplit = 134217729 * a;
  const bSplit = 134217729 * b;
  const aHigh = aSplit - (aSplit - a);
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Numbers in extended precision: number i is `high[i] + low[i]`. */
export class ExactVector {
  readonly high: Float64Array;
  readonly low: Float64Array;

  constructor(length: number) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
  }

  /** Adds (a + aLow)·(b + bLow) to number i. */
  addProduct(i: number, a: number, aLow: number, b: number, bLow: number): void {
    const product = a * b;
    const before = this.high[i];
    const sum = (this.high[i] = before + product);
    this.low[i] += sumError(before, product, sum) + (productError(a, b, product) + (a * bLow + aLow * b));
  }

  /** Makes each `high` the nearest double to its number, which cancellation may have undone. */
  normalize(): this {
    const { high, low } = this;
    for (let i = 0; i < high.length; i++) {
      const sum = high[i] + low[i];
      low[i] = sumError(high[i], low[i], sum);
      high[i] = sum;
    }
    return this;
  }
}
