// The chance of a Kolmogorov-Smirnov distance at least the one observed.
import { logBetaTerm } from "@ogive/kernel/internal/special";
import type { Side } from "./result.js";

/** The limit for large samples, where `scaled` is the distance times the root of the effective size. */
export function limitingTail(scaled: number, side: Side): number {
  const square = scaled * scaled;
  if (side !== "two-sided") return Math.exp(-2 * square);
  if (scaled === 0) return 1;
  // R keeps one term of this series. The next is under 4e-5, far below the error of using the limit at all.
  if (scaled < 1) return 1 - (Math.sqrt(2 * Math.PI) / scaled) * Math.exp(-(Math.PI ** 2) / (8 * square));
  let total = 0;
  for (let k = 5; k > 0; k--) total = Math.exp(-2 * k * k * square) - total;
  return 2 * total;
}

/** Birnbaum and Tingey's sum, whose terms are binomial probabilities. */
function oneSidedTail(distance: number, n: number): number {
  if (distance <= 0) return 1;
  let total = (1 - distance) ** n;
  for (let j = 1; j < n; j++) {
    const [p, q] = [distance + j / n, (n - j) / n - distance];
    if (q > 0) total += (distance / p) * (n / (j * (n - j))) * Math.exp(logBetaTerm(j, n - j, p, q));
  }
  return Math.min(1, total);
}

/** The chance of a smaller two-sided distance, by Durbin's matrix as Marsaglia, Tsang and Wang arrange it. */
function durbinChance(distance: number, n: number): number {
  const k = Math.floor(n * distance) + 1;
  const size = 2 * k - 1;
  const h = k - n * distance;
  const inverseFactorials = new Float64Array(size + 1).fill(1);
  for (let i = 2; i <= size; i++) inverseFactorials[i] = inverseFactorials[i - 1] / i;
  const matrix = Array.from({ length: size }, (_, i) =>
    Float64Array.from({ length: Math.min(size, i + 2) }, (_, j) => {
      const [isFirst, isLast] = [j === 0, i === size - 1];
      const corner = isFirst && isLast ? Math.max(0, 2 * h - 1) ** size : 0;
      return (1 - (+isFirst + +isLast) * h ** (i - j + 1) + corner) * inverseFactorials[i - j + 1];
    }),
  );
  let vector = new Float64Array(size).fill(1, k - 1, k);
  for (let step = 1; step <= n; step++) {
    const previous = vector;
    vector = previous.map((_, i) => {
      let total = 0;
      for (let j = 0, row = matrix[i]; j < row.length; j++) total += row[j] * previous[j];
      return (total * step) / n;
    });
  }
  return vector[k - 1];
}

export function oneSampleTail(distance: number, n: number, side: Side): number {
  const oneSided = oneSidedTail(distance, n);
  if (side !== "two-sided") return oneSided;
  // Far out, crossing both bounds is too rare to matter, and 1 less the chance of neither would lose the digits.
  return oneSided < 1e-4 ? 2 * oneSided : Math.min(1, 1 - durbinChance(distance, n));
}

/**
 * Walks the lattice of all the ways to deal the pooled values into samples of m and n, adding up the chance of first
 * reaching the distance. `reaches(i, j)` says whether it is reached with i values of x and j of y dealt.
 */
export function twoSampleTail(m: number, n: number, reaches: (i: number, j: number) => boolean): number {
  const chances = new Float64Array(n + 1).fill(1, 0, 1);
  let tail = 0;
  for (let i = 0; i <= m; i++) {
    for (let j = i === 0 ? 1 : 0; j <= n; j++) {
      const fromX = i > 0 ? chances[j] * (m - i + 1) : 0;
      const fromY = j > 0 ? chances[j - 1] * (n - j + 1) : 0;
      chances[j] = (fromX + fromY) / (m + n - i - j + 1);
      if (!reaches(i, j)) continue;
      tail += chances[j];
      chances[j] = 0;
    }
  }
  return Math.min(1, tail);
}
