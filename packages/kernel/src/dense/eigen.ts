/** Reduces a symmetric matrix to tridiagonal form by reflections, which it also applies to the rows of `vectors`. */
function tridiagonalize(matrix: Float64Array, size: number, vectors: Float64Array): void {
  const v = new Float64Array(size);
  const w = new Float64Array(size);
  for (let k = 0; k + 2 < size; k++) {
    const first = k + 1;
    v.set(matrix.subarray(k * size, first * size));
    let tail = 0;
    for (let i = first + 1; i < size; i++) tail += v[i] * v[i];
    if (tail < 1e-290) continue;
    const norm = Math.sqrt(tail + v[first] ** 2) * (v[first] > 0 ? -1 : 1);
    matrix[k * size + first] = norm;
    v[first] -= norm;
    const unit = Math.sqrt(2 / (tail + v[first] ** 2));
    for (let i = first; i < size; i++) v[i] *= unit;

    // With H = I - vvᵀ, HAH is A - vwᵀ - wvᵀ for w = Av - (vᵀAv / 2)v.
    let half = 0;
    for (let i = first; i < size; i++) {
      let sum = 0;
      for (let j = first, row = i * size; j < size; j++) sum += matrix[row + j] * v[j];
      w[i] = sum;
      half += (sum * v[i]) / 2;
    }
    for (let i = first; i < size; i++) w[i] -= half * v[i];
    for (let i = first; i < size; i++) {
      for (let j = first, row = i * size; j < size; j++) matrix[row + j] -= v[i] * w[j] + w[i] * v[j];
    }
    w.fill(0);
    for (let i = first; i < size; i++) for (let j = 0, row = i * size; j < size; j++) w[j] += v[i] * vectors[row + j];
    for (let i = first; i < size; i++) for (let j = 0, row = i * size; j < size; j++) vectors[row + j] -= v[i] * w[j];
  }
}

/** One implicit QR step, with Wilkinson's shift, on rows `start` to `end` of a tridiagonal matrix. */
function chaseBulge(main: Float64Array, side: Float64Array, start: number, end: number, vectors: Float64Array): void {
  const size = main.length;
  const gap = (main[end - 1] - main[end]) / 2;
  const corner = side[end - 1];
  let x = main[start] - main[end] + corner * (corner / (gap + Math.hypot(gap, corner) * (gap < 0 ? -1 : 1)));
  let bulge = side[start];
  for (let k = start; k < end; k++) {
    const length = Math.hypot(x, bulge);
    const cos = length > 0 ? x / length : 1;
    const sin = length > 0 ? bulge / length : 0;
    if (k > start) side[k - 1] = length;
    const mixed = (main[k + 1] - main[k]) * sin + 2 * cos * side[k];
    main[k] += sin * mixed;
    main[k + 1] -= sin * mixed;
    x = side[k] = cos * mixed - side[k];
    if (k + 1 < end) {
      bulge = sin * side[k + 1];
      side[k + 1] *= cos;
    }
    for (let at = k * size; at < (k + 1) * size; at++) {
      const upper = vectors[at];
      const lower = vectors[at + size];
      vectors[at] = cos * upper + sin * lower;
      vectors[at + size] = cos * lower - sin * upper;
    }
  }
}

/** Eigenvalues, largest first, and unit eigenvectors of a full symmetric matrix whose entries are near 1. O(size³). */
export function symmetricEigen(matrix: Float64Array, size: number): { value: number; vector: Float64Array }[] {
  const reduced = matrix.slice();
  const vectors = new Float64Array(size * size);
  for (let i = 0; i < size; i++) vectors[i * size + i] = 1;
  tridiagonalize(reduced, size, vectors);
  const main = Float64Array.from({ length: size }, (_, i) => reduced[i * size + i]);
  const side = Float64Array.from({ length: size - 1 }, (_, i) => reduced[i * size + i + 1]);
  const isCoupled = (i: number): boolean =>
    Math.abs(side[i]) > 1e-150 + (Number.EPSILON / 2) * (Math.abs(main[i]) + Math.abs(main[i + 1]));
  // The shifted iteration always converges, in about two steps a value; the cap only rules out a hang.
  for (let end = size - 1, steps = 0; end > 0 && steps < 60 * size; steps++) {
    let start = end;
    while (start > 0 && isCoupled(start - 1)) start--;
    if (start === end) end--;
    else chaseBulge(main, side, start, end, vectors);
  }
  const pairs = Array.from(main, (value, i) => ({ value, vector: vectors.subarray(i * size, (i + 1) * size) }));
  return pairs.sort((a, b) => b.value - a.value);
}
