import type { Duals } from "./descent.js";
import type { Reading } from "./vectors.js";

/** The dual coefficients of one fit: how many each example has, and then each one's output and amount. */
export interface PackedDuals {
  counts: Uint8Array;
  outputs: Uint8Array | Uint16Array;
  amounts: Int8Array;
}

export interface LinearState {
  /** By feature: how it is read, and what it says about the target. */
  readings: Reading[];
  strengths: number[];
  /** The most rival classes that an example may have. */
  maxRivals: number;
  /** What scores are multiplied by: for classes the inverse of a temperature, and for numbers a slope for each form. */
  gains: number[];
  /** The fit on all examples, and each fold's. */
  final: PackedDuals;
  folds: PackedDuals[];
}

export function pack(duals: Duals[], outputCount: number): PackedDuals {
  const counts = new Uint8Array(duals.length);
  const outputs: number[] = [];
  const amounts: number[] = [];
  duals.forEach((own, example) => {
    counts[example] = own.length / 2;
    for (let i = 0; i < own.length; i++) (i % 2 ? amounts : outputs).push(own[i]);
  });
  return {
    counts,
    outputs: new (outputCount > 256 ? Uint16Array : Uint8Array)(outputs),
    amounts: new Int8Array(amounts),
  };
}

/** Gives a function from an example to its coefficients. */
export function unpack({ counts, outputs, amounts }: PackedDuals): (example: number) => Duals {
  const starts = new Int32Array(counts.length + 1);
  counts.forEach((count, i) => (starts[i + 1] = starts[i] + count));
  return (example) => {
    const own: number[] = [];
    for (let at = starts[example]; at < starts[example + 1]; at++) own.push(outputs[at], amounts[at]);
    return own;
  };
}
