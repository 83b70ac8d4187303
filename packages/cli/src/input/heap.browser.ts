/** In the place of heap.ts: a browser does not tell how much memory is left. */
export function checkHeap(): void {}
