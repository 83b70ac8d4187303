// Every 64 MB of new arrays makes the engine trace the whole heap, which holds the user's rows. So when a large table is
// read again and again, as for one fit after another, each reading takes the arrays that the last one gave back.

/** Shorter arrays cost too little to keep. */
const LEAST_LENGTH = 16_384;

/** Held weakly, so that they go to the garbage collector once the caller's own work has paused. */
let spare: WeakRef<Float64Array[]> | undefined;

/** An array of gaps. */
export function takeGaps(length: number): Float64Array {
  const arrays = length >= LEAST_LENGTH ? spare?.deref() : undefined;
  const reused = arrays?.at(-1)?.length === length ? arrays.pop() : undefined;
  return (reused ?? new Float64Array(length)).fill(NaN);
}

/** Offers the arrays of some columns to the next table. Neither they nor any view of them may be used afterwards. */
export function releaseColumns(columns: readonly { values: Float64Array }[]): void {
  if (!(columns[0]?.values.length >= LEAST_LENGTH)) return;
  // A weak reference keeps its target until the present task ends, so one list serves throughout.
  const arrays = spare?.deref() ?? [];
  arrays.length = 0;
  for (const { values } of columns) arrays.push(values);
  spare = new WeakRef(arrays);
}
