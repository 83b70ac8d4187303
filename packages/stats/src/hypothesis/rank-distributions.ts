// Exact null distributions of rank statistics without ties, as probabilities indexed by the statistic.
// They only ever add positive terms, so the far tails keep their digits.
import type { Tails } from "@ogive/kernel/internal/special";

/** The chances of a statistic at most, and at least, the one observed. */
export function tailsAt(chances: Float64Array, statistic: number): Tails {
  const total = (part: Float64Array): number => part.reduce((sum, chance) => sum + chance, 0);
  return { lower: total(chances.subarray(0, statistic + 1)), upper: total(chances.subarray(statistic)) };
}

/** The Mann-Whitney U. The greatest value is from one sample or the other, and beats all of the other or adds nothing. */
export function rankSumChances(sizeX: number, sizeY: number): Float64Array {
  const [m, n] = [Math.max(sizeX, sizeY), Math.min(sizeX, sizeY)];
  const bySize = Array.from({ length: n + 1 }, (_, j) => new Float64Array(m * j + 1).fill(1, 0, 1));
  for (let i = 1; i <= m; i++) {
    for (let j = 1; j <= n; j++) {
      const [chances, fewer, share] = [bySize[j], bySize[j - 1], j / (i + j)];
      for (let u = 0; u <= (i - 1) * j; u++) chances[u] *= i / (i + j);
      for (let u = 0; u <= i * (j - 1); u++) chances[u + i] += share * fewer[u];
    }
  }
  return bySize[n];
}

/** Wilcoxon's V. Each rank is in the sum or not, with equal chances. */
export function signedRankChances(n: number): Float64Array {
  const chances = new Float64Array((n * (n + 1)) / 2 + 1).fill(1, 0, 1);
  for (let rank = 1; rank <= n; rank++) {
    for (let v = (rank * (rank + 1)) / 2; v >= 0; v--)
      chances[v] = (chances[v] + (v < rank ? 0 : chances[v - rank])) / 2;
  }
  return chances;
}

/** Kendall's count of concordant pairs. The kth item adds from 0 to k - 1 of them, with equal chances. */
export function concordanceChances(n: number): Float64Array {
  let chances = Float64Array.of(1);
  for (let k = 2; k <= n; k++) {
    const next = new Float64Array(chances.length + k - 1);
    for (let t = 0; t < chances.length; t++) for (let added = 0; added < k; added++) next[t + added] += chances[t] / k;
    chances = next;
  }
  return chances;
}

/** Spearman's sum of squared rank differences, built up over the sets of ranks already given out. */
export function rankDistanceChances(n: number): Float64Array {
  const length = (n * (n * n - 1)) / 3 + 1;
  const bySet = Array.from({ length: 2 ** n }, () => new Float64Array(length));
  bySet[0][0] = 1;
  bySet.forEach((chances, set) => {
    const free = Array.from({ length: n }, (_, rank) => rank).filter((rank) => !(set & (1 << rank)));
    for (const rank of free) {
      const [next, added] = [bySet[set | (1 << rank)], (n - free.length - rank) ** 2];
      for (let s = added; s < length; s++) next[s] += chances[s - added] / free.length;
    }
  });
  return bySet[bySet.length - 1];
}
