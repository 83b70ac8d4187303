import { BLOCK_ROWS } from "./design.js";
import type { Block, Family, Pieces } from "./family.js";

function twoClasses(classes: Int32Array, { start, count, weights, floor }: Block, { scores, roots }: Pieces): number {
  let loss = 0;
  // Without weights, one logarithm of the product of all 1 + odds serves the block. Less 1, it keeps its small digits.
  let product = 0;
  for (let i = 0; i < count; i++) {
    const weight = weights ? weights[start + i] : 1;
    const sign = 2 * classes[start + i] - 1;
    const margin = sign * scores[i];
    const size = Math.abs(margin);
    const odds = Math.exp(-size);
    const likelier = 1 / (1 + odds);
    // Arithmetic in place of a branch on the margin's sign, which no processor could predict.
    const isWrong = Number(margin < 0);
    if (weights) loss += weight * Math.log1p(odds);
    else product += odds * (1 + product);
    loss += weight * isWrong * size;
    scores[i] = weight * sign * likelier * (isWrong + (1 - isWrong) * odds);
    roots[i] = weight * odds < floor ? 0 : Math.sqrt(weight * odds) * likelier;
  }
  return loss + Math.log1p(product);
}

function manyClasses(classes: Int32Array, classCount: number, block: Block, pieces: Pieces): number {
  const { start, count, weights, floor } = block;
  const { scores, shares, roots } = pieces;
  const odds = new Float64Array(classCount);
  let loss = 0;
  for (let i = 0; i < count; i++) {
    const weight = weights ? weights[start + i] : 1;
    const own = classes[start + i];
    let top = 0;
    odds[0] = 0;
    for (let k = 1; k < classCount; k++) if ((odds[k] = scores[(k - 1) * BLOCK_ROWS + i]) > odds[top]) top = k;
    const highest = odds[top];
    const shortfall = highest - odds[own];
    // The others are summed apart from the top class, so that its 1 - p keeps its digits.
    let others = 0;
    for (let k = 0; k < classCount; k++) {
      const against = k === top ? 0 : Math.exp(odds[k] - highest);
      others += odds[k] = weight * against < floor ? 0 : against;
    }
    odds[top] = 1;
    loss += weight * (Math.log1p(others) + shortfall);
    for (let k = 1, at = i; k < classCount; k++, at += BLOCK_ROWS) {
      const chance = odds[k] / (1 + others);
      const rest = k === top ? others / (1 + others) : 1 - chance;
      scores[at] = weight * (k === own ? rest : -chance);
      // Products of smaller chances would be subnormal, which is slow and adds nothing.
      shares[at] = chance > 1e-100 ? chance * Math.sqrt(weight) : 0;
      roots[at] = chance > 1e-100 ? Math.sqrt(weight * chance * rest) : 0;
    }
  }
  return loss;
}

/** Class 0 has the score 0, and class k the score from run k - 1 of the coefficients. */
export function logitFamily(classes: Int32Array, classCount: number): Family {
  return {
    runs: classCount - 1,
    weigh: (block, pieces) =>
      classCount === 2 ? twoClasses(classes, block, pieces) : manyClasses(classes, classCount, block, pieces),
    margins({ start, count }, change) {
      const changeOf = (k: number, i: number): number => (k > 0 ? change[(k - 1) * BLOCK_ROWS + i] : 0);
      let [least, most] = [0, 0];
      for (let i = 0; i < count; i++) {
        for (let k = 0; k < classCount; k++) {
          const margin = changeOf(classes[start + i], i) - changeOf(k, i);
          least = Math.min(least, margin);
          most = Math.max(most, margin);
        }
      }
      return [least, most];
    },
    sample: (rows) =>
      logitFamily(
        rows.map((row) => classes[row]),
        classCount,
      ),
  };
}
