// Covariances that do not trust the model's variance: B·M·B, where B = S·Sᵀ is the model's own covariance and M sums
// the outer products of the rows' gradients. Gradients are multiplied by Sᵀ first, so M is as well conditioned as can be.
import { applyQTranspose, dotProduct, factorQr, solveR, solveRTranspose } from "@ogive/kernel/internal/qr";
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import { crossProducts } from "./cross-products.js";
import { BLOCK_ROWS, forEachBlock, type Matrix } from "./design.js";
import type { Family, Pieces } from "./family.js";
import { blockKernel } from "./kernel.js";
import { writeScores } from "./likelihood.js";
import { certaintyFloor, type Uncertainty } from "./newton.js";
import { partialCholesky } from "./triangle.js";

/** A finished fit. Its uncertainty is that of the model, for a dispersion of 1. */
export interface Fitted {
  matrix: Matrix;
  family: Pick<Family, "runs" | "weigh">;
  coefficients: Float64Array;
  uncertainty: Uncertainty;
}

type Views = Pieces & { block: Float64Array };

/** A row whose leverage is this near to 1 fits itself, whatever its outcome. */
const FULL_LEVERAGE = 1e-9;

/** Gives `use` a way to load any block of rows with their pieces. */
function withBlocks<Result>(
  { matrix, family, coefficients, uncertainty }: Fitted,
  use: (load: (start: number, count: number) => Views) => Result,
): Result {
  const { columnCount: size, weights } = matrix;
  const floor = uncertainty.unbounded.length > 0 ? certaintyFloor(matrix) : 0;
  const piece = f64(BLOCK_ROWS * family.runs);
  const layout = {
    block: f64(BLOCK_ROWS * size),
    beta: f64(coefficients.length),
    scores: piece,
    roots: piece,
    shares: piece,
  };
  return withWorkspace(blockKernel, layout, (run, views) => {
    views.beta.set(coefficients);
    return use((start, count) => {
      matrix.fill(start, count, views.block);
      writeScores(run, views, count, size);
      family.weigh({ start, count, weights, floor }, views);
      return views;
    });
  });
}

function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  if (factor !== 0) for (let j = 0; j < target.length; j++) target[j] += factor * source[j];
}

/** S times a root of the cross products of `gradients`. */
function applyMeat(spread: readonly Float64Array[], gradients: Matrix, factor: number): Float64Array[] {
  const rank = gradients.columnCount;
  const lower = crossProducts(gradients);
  const { triangle, kept } = partialCholesky(lower, rank, rank, 1e-13);
  const root = Array.from({ length: rank }, (_, j) => {
    const row = Float64Array.from(kept, (k) => lower[Math.max(j, k) * rank + Math.min(j, k)]);
    solveRTranspose(triangle, row);
    return row;
  });
  return spread.map((row) => {
    const product = new Float64Array(kept.length);
    row.forEach((value, j) => addMultiple(product, root[j], value * factor));
    return product;
  });
}

/**
 * Row i's residuals as a fit without it would leave them: (I - W·L)⁻¹ times them, where W is the row's Hessian and L
 * the covariance of its scores. With one score that is a division by 1 less the leverage. Null where the leverage is 1.
 */
function leftOutResiduals(
  { scores, roots, shares }: Pieces,
  i: number,
  images: readonly Float64Array[],
): ArrayLike<number> | null {
  const runs = images.length;
  if (runs === 1) {
    const rest = 1 - roots[i] ** 2 * dotProduct(images[0], images[0]);
    return rest > FULL_LEVERAGE ? [scores[i] / rest] : null;
  }
  const system = new Float64Array(runs * runs);
  for (let l = 0; l < runs; l++) {
    system[l * runs + l] = 1;
    for (let m = 0; m < runs; m++) {
      const covariance = dotProduct(images[m], images[l]);
      for (let k = 0; k < runs; k++) {
        const weight =
          k === m ? roots[k * BLOCK_ROWS + i] ** 2 : -shares[k * BLOCK_ROWS + i] * shares[m * BLOCK_ROWS + i];
        system[l * runs + k] -= weight * covariance;
      }
    }
  }
  const qr = factorQr(system, runs, runs, "in-order", FULL_LEVERAGE);
  if (qr.rank < runs) return null;
  const residuals = Float64Array.from(images, (_, k) => scores[k * BLOCK_ROWS + i]);
  applyQTranspose(qr, residuals);
  solveR(qr, residuals);
  return residuals;
}

/**
 * MacKinnon and White's HC3. A row of leverage 1 leaves no trace of its variance, so whatever rests on it is
 * unbounded. O(rows · coefficients²).
 */
export function robustUncertainty(fitted: Fitted): Uncertainty {
  const { rowCount, columnCount: size } = fitted.matrix;
  const { spread } = fitted.uncertainty;
  const unbounded = [...fitted.uncertainty.unbounded];
  const rank = spread[0].length;
  const images = Array.from({ length: fitted.family.runs }, () => new Float64Array(rank));
  return withBlocks(fitted, (load) => {
    function fill(start: number, count: number, out: Float64Array): void {
      const views = load(start, count);
      out.fill(0, 0, count * rank);
      for (let i = 0; i < count; i++) {
        for (let k = 0; k < images.length; k++) {
          images[k].fill(0);
          for (let j = 0; j < size; j++) addMultiple(images[k], spread[k * size + j], views.block[j * count + i]);
        }
        const residuals = leftOutResiduals(views, i, images);
        for (let k = 0; k < images.length; k++) {
          const image = images[k];
          if (residuals) for (let j = 0; j < rank; j++) out[j * count + i] += residuals[k] * image[j];
          else unbounded.push(Float64Array.from(spread, (row) => dotProduct(row, image)));
        }
      }
    }
    return { spread: applyMeat(spread, { rowCount, columnCount: rank, fill }, 1), unbounded };
  });
}

/**
 * Liang and Zeger's covariance for rows in clusters, numbered from 0, with the HC1 correction for few clusters and
 * rows. O(rows · coefficients + clusters · coefficients²).
 */
export function clusteredUncertainty(fitted: Fitted, clusters: Int32Array, clusterCount: number): Uncertainty {
  const { rowCount, columnCount: size } = fitted.matrix;
  const { spread, unbounded } = fitted.uncertainty;
  const [total, rank] = [spread.length, spread[0].length];
  const sums = new Float64Array(clusterCount * total);
  withBlocks(fitted, (load) => {
    forEachBlock(rowCount, (start, count) => {
      const { block, scores } = load(start, count);
      for (let i = 0; i < count; i++) {
        for (let k = 0, at = clusters[start + i] * total; k < fitted.family.runs; k++) {
          for (let j = 0; j < size; j++) sums[at++] += scores[k * BLOCK_ROWS + i] * block[j * count + i];
        }
      }
    });
  });
  const image = new Float64Array(rank);
  function fill(start: number, count: number, out: Float64Array): void {
    for (let i = 0; i < count; i++) {
      image.fill(0);
      for (let j = 0; j < total; j++) addMultiple(image, spread[j], sums[(start + i) * total + j]);
      for (let j = 0; j < rank; j++) out[j * count + i] = image[j];
    }
  }
  const correction = (clusterCount / (clusterCount - 1)) * ((rowCount - 1) / (rowCount - total));
  return {
    spread: applyMeat(spread, { rowCount: clusterCount, columnCount: rank, fill }, Math.sqrt(correction)),
    unbounded,
  };
}
