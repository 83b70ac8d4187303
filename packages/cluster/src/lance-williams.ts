// Ward, centroid and median linkage where there are distances but no points.
import { rangeError } from "@ogive/kernel/internal/base";
import { denseKernel } from "@ogive/kernel/internal/dense";
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import { CALLER } from "./choices.js";
import {
  type CenterLinkage,
  type Distances,
  measureTriangle,
  type MergeRule,
  type Step,
  takeRoots,
  triangleLinkage,
} from "./linkage/index.js";

const SAMPLE_SIZE = 200;
/** Lets through Euclidean distances that were rounded to two or three digits. */
const TOLERANCE = 0.025;

/**
 * Whether some evenly spaced items could be points in space: by Schoenberg's theorem, whether their doubly centred
 * squared distances are positive semidefinite. Testing them all would take cubic time.
 */
function seemsEuclidean(squares: readonly Float64Array[]): boolean {
  const size = Math.min(squares.length, SAMPLE_SIZE);
  const sample = Array.from({ length: size }, (_, i) => Math.floor((i * squares.length) / size));
  const matrix = sample.map((a) => sample.map((b) => (a === b ? 0 : squares[Math.max(a, b)][Math.min(a, b)])));
  const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / size;
  const means = matrix.map(meanOf);
  const mean = meanOf(means);
  if (mean === 0) return true;
  return withWorkspace(denseKernel, { gram: f64(size * size) }, (run, { gram }) => {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) gram[i * size + j] = (means[i] + means[j] - mean - matrix[i][j]) / mean;
      gram[i * size + i] += TOLERANCE * Math.sqrt(size);
    }
    return run.cholesky(gram.byteOffset, size) === size;
  });
}

/** Lance and Williams's updates, on squared distances. */
function ruleFor(linkage: CenterLinkage, squares: readonly Float64Array[]): MergeRule {
  return (lower, higher, sizes) => {
    const between = squares[higher][lower];
    const [a, b] = linkage === "median" ? [1, 1] : [sizes[lower], sizes[higher]];
    if (linkage !== "ward")
      return (_, toLower, toHigher) => (a * toLower + b * toHigher - (a * b * between) / (a + b)) / (a + b);
    return (other, toLower, toHigher) => {
      const c = sizes[other];
      return ((a + c) * toLower + (b + c) * toHigher - c * between) / (a + b + c);
    };
  };
}

export function centerLinkageOfDistances(source: Distances, linkage: CenterLinkage): Step[] {
  const rows = measureTriangle(source);
  const largest = rows.reduce((most, row) => row.reduce((a, b) => Math.max(a, b), most), 0);
  const unit = 2 ** Math.max(-1022, Math.ceil(Math.log2(largest)) - 470);
  for (const row of rows) for (let j = 0; j < row.length; j++) row[j] = (row[j] / unit) ** 2;
  if (!seemsEuclidean(rows)) {
    const fault = `${linkage} linkage needs Euclidean distances, and no points in space have these precomputed ones`;
    throw rangeError("INVALID_DISTANCE", `${CALLER}: ${fault}. Use average, complete, weighted or single linkage.`);
  }
  return takeRoots(triangleLinkage(rows, ruleFor(linkage, rows))).map((step) => ({
    ...step,
    height: step.height * unit,
  }));
}
