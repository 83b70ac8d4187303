// Numbers as bytes. Bin 0 is a gap, and the others hold about equally many rows.

/** Cuts are placed by no more values than this for each bin. */
const SAMPLE_EACH = 20;

/** The upper ends of all but the last of at most `most` bins. A value that many rows have gets a bin to itself. */
export function fitCuts(count: number, valueAt: (index: number) => number, most: number): Float32Array {
  const values = new Float32Array(Math.min(count, SAMPLE_EACH * most));
  let size = 0;
  for (let k = 0; k < values.length; k++) {
    values[size] = valueAt(Math.floor((k * count) / values.length));
    if (values[size] === values[size]) size++;
  }
  const sorted = values.subarray(0, size).sort();
  let distinct = 0;
  for (let i = 1; i < size; i++) if (sorted[i] > sorted[i - 1]) distinct++;
  const cuts: number[] = [];
  for (let i = 1, start = 0; i < size && cuts.length < most - 1; i++) {
    if (sorted[i] === sorted[i - 1]) continue;
    const left = most - cuts.length;
    const share = (size - start) / left;
    const isNextFull = sorted[i + Math.ceil(share)] === sorted[i];
    if (distinct-- >= left && i - start < share && !isNextFull) continue;
    const middle = Math.fround(sorted[i - 1] / 2 + sorted[i] / 2);
    cuts.push(middle < sorted[i] ? middle : sorted[i - 1]);
    start = i;
  }
  return Float32Array.from(cuts);
}

export function binOf(cuts: Float32Array, value: number): number {
  if (value !== value) return 0;
  let low = 0;
  for (let size = cuts.length; size > 0; size >>= 1) {
    const half = size >> 1;
    low += +(cuts[low + half] < value) * (size - half);
  }
  return low + 1;
}
