import { dot } from "./cholesky-twin.js";

/** The function of assembly/shared/gram.ts. */
export interface GramFunctions {
  /** Writes the lower triangle of XᵀX to `out`, for an X that is stored column by column. */
  gram(columns: number, rowCount: number, columnCount: number, out: number): void;
}

export function gramTwin(heap: Float64Array): GramFunctions {
  return {
    gram(columns, rowCount, columnCount, out) {
      const x = columns >>> 3;
      for (let i = 0; i < columnCount; i++) {
        for (let j = 0; j <= i; j++) {
          heap[(out >>> 3) + i * columnCount + j] = dot(heap, x + i * rowCount, x + j * rowCount, rowCount);
        }
      }
    },
  };
}
