/** Ranges this short are sorted. */
const SHORT = 32;

/** Moves the values below the pivot to the front of the range, and gives the index after them. */
function partitionBelow(x: Float64Array, start: number, end: number, pivot: number): number {
  // Always swapping, and adding the comparison to the index, leaves no branch for the processor to mispredict.
  let split = start;
  for (let i = start; i < end; i++) {
    const value = x[i];
    x[i] = x[split];
    x[split] = value;
    split = (split + +(value < pivot)) | 0;
  }
  return split;
}

/** The same for values equal to the pivot, in a range that has none below it. */
function partitionEqual(x: Float64Array, start: number, end: number, pivot: number): number {
  let split = start;
  for (let i = start; i < end; i++) {
    const value = x[i];
    x[i] = x[split];
    x[split] = value;
    split = (split + +(value === pivot)) | 0;
  }
  return split;
}

/** The finite numbers among about `size` items from all over a range, sorted. */
export function scatteredSample(list: ArrayLike<unknown>, start: number, length: number, size: number): Float64Array {
  const sample = new Float64Array(Math.ceil(size));
  let count = 0;
  for (let i = 1; i <= sample.length; i++) {
    // Golden-ratio steps cannot fall in step with periodic data.
    const item = list[start + Math.floor(((i * 0.6180339887498949) % 1) * length)];
    if (Number.isFinite(item)) sample[count++] = item as number;
  }
  return (count < sample.length ? sample.subarray(0, count) : sample).sort();
}

/** A pivot from a sample, aimed just past `rank` on the side of the middle, so that the rank lands in the short part. */
function choosePivot(x: Float64Array, start: number, end: number, rank: number): number {
  const length = end - start;
  const sample = scatteredSample(x, start, length, Math.sqrt(length));
  const share = (rank - start) / length;
  const margin = 2 * Math.sqrt((share * (1 - share) + 1 / sample.length) / sample.length);
  const aim = share < 0.5 ? Math.min(0.5, share + margin) : Math.max(0.5, share - margin);
  return sample[Math.floor(aim * sample.length)];
}

function selectIn(x: Float64Array, start: number, end: number, ranks: number[], depth: number): void {
  if (ranks.length === 0) return;
  // The depth limit bounds the worst case at O(n log n), whatever the order.
  if (end - start <= SHORT * ranks.length || depth === 0) return void x.subarray(start, end).sort();
  const middle = (start + end) / 2;
  const nearest = ranks.reduce((best, rank) => (Math.abs(rank - middle) < Math.abs(best - middle) ? rank : best));
  const pivot = choosePivot(x, start, end, nearest);
  const below = partitionBelow(x, start, end, pivot);
  const above = below > start ? below : partitionEqual(x, start, end, pivot);
  selectIn(
    x,
    start,
    below,
    ranks.filter((rank) => rank < below),
    depth - 1,
  );
  selectIn(
    x,
    above,
    end,
    ranks.filter((rank) => rank >= above),
    depth - 1,
  );
}

/** Reorders `x` so that each of the given indexes holds what it would in sorted order. Linear time for a few ranks. */
export function selectRanks(x: Float64Array, ranks: number[]): void {
  if (x.length <= SHORT) x.sort();
  else selectIn(x, 0, x.length, ranks, 40);
}
