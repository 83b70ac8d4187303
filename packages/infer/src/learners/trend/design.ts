import type { Completed } from "../../encoding/completion.js";
import type { Warp } from "../../encoding/warp.js";
import type { TrainingSet } from "../learner.js";
import { type BasisColumn, Shape } from "./basis.js";
import { applyRidge } from "./ridge.js";

/** Each fold reads every example's columns, so they are kept up to this many in all. */
const MAX_KEPT = 1_000_000;

/** The design matrix of a basis: rows as its columns. */
export class Design {
  readonly size: number;
  /** The row last expanded, and then the examples that are kept. */
  readonly matrix: Float64Array;
  readonly #data: TrainingSet;
  readonly #isKept: Uint8Array;
  readonly #owners: Int32Array;
  readonly #shapes: Int32Array;
  readonly #places: Int32Array;
  readonly #firsts: Float64Array;
  readonly #seconds: Float64Array;
  readonly #warps: Warp[];

  constructor(data: TrainingSet, basis: BasisColumn[]) {
    const size = (this.size = basis.length);
    this.#data = data;
    this.#isKept = new Uint8Array(data.count * size > MAX_KEPT ? 0 : data.count);
    this.matrix = new Float64Array((this.#isKept.length + 1) * size);
    [this.#owners, this.#shapes, this.#places] = [0, 1, 4].map((k) => Int32Array.from(basis, (column) => column[k]));
    [this.#firsts, this.#seconds] = [2, 3].map((k) => Float64Array.from(basis, (column) => column[k]));
    this.#warps = basis.map(([f]) => data.features[f].warp!);
  }

  #expand(cells: Float32Array, { filled }: Completed, at: number): number {
    const { matrix, size } = this;
    for (let j = 0; j < size; j++) {
      const shape = this.#shapes[j];
      const first = this.#firsts[j];
      const second = this.#seconds[j];
      if (shape === Shape.Indicator) {
        const cell = cells[this.#owners[j]];
        matrix[at + j] = cell === cell ? +(cell === first) : this.#places[j] < 0 ? second : filled[this.#places[j]];
        continue;
      }
      const value = filled[this.#owners[j]];
      if (shape === Shape.Straight)
        matrix[at + j] =
          (12 / (second - first || 1)) * Math.max(first, Math.min(second, this.#warps[j].straighten(value)));
      else matrix[at + j] = shape === Shape.Hinge ? Math.abs(value - first) : value;
    }
    return at;
  }

  /** Where an example's columns start in the matrix. They may last only until the next call. */
  placeOf(example: number): number {
    const at = example < this.#isKept.length ? (example + 1) * this.size : 0;
    if (at > 0 && this.#isKept[example]) return at;
    if (at > 0) this.#isKept[example] = 1;
    const cells = this.#data.cellsOf(example);
    return this.#expand(cells, this.#data.completedOf(example, cells), at);
  }

  /** Writes an example's columns at the start of a row. */
  copy(example: number, row: Float64Array): void {
    const { matrix, size } = this;
    for (let j = 0, at = this.placeOf(example); j < size; j++) row[j] = matrix[at + j];
  }

  /** Writes each output of a fit, for any row. */
  estimate(fit: Float32Array, cells: Float32Array, completed: Completed, out: Float64Array): Float64Array {
    return applyRidge(fit, this.matrix, this.#expand(cells, completed, 0), out);
  }

  /** What a fit leaves of each example's number, in each form. */
  residuals(fit: Float32Array): Float64Array[] {
    const residuals = this.#data.target.forms.map((values) => values.slice());
    const estimates = new Float64Array(residuals.length);
    for (let i = 0; i < residuals[0].length; i++) {
      applyRidge(fit, this.matrix, this.placeOf(i), estimates);
      for (let form = 0; form < estimates.length; form++) residuals[form][i] -= estimates[form];
    }
    return residuals;
  }
}

/** The designs of each training set, so that opening a fit takes over what fitting worked out. */
const designs = new WeakMap<TrainingSet, Map<BasisColumn[], Design>>();

export function designOf(data: TrainingSet, basis: BasisColumn[]): Design {
  const own = designs.get(data) ?? new Map<BasisColumn[], Design>();
  designs.set(data, own);
  if (!own.has(basis)) own.set(basis, new Design(data, basis));
  return own.get(basis)!;
}
