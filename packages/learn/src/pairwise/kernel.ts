import type { Kernel } from "@ogive/kernel/internal/wasm";
import { wasm } from "../generated/pairwise.js";
import { type DistanceFunctions, distanceTwin } from "./packed.js";

export interface PairwiseFunctions extends DistanceFunctions {
  /** Adds `factor` times `source` to `target`. */
  addMultiple(target: number, source: number, factor: number, length: number): void;
  /** Replaces each value v ≥ 0 by exp(-rate·v), to nine digits and no less than 2⁻⁴⁰⁰. The length is rounded up to even. */
  decay(values: number, length: number, rate: number): void;
  sumOfRoots(values: number, length: number): number;
}

function twin(buffer: ArrayBuffer): PairwiseFunctions {
  const heap = new Float64Array(buffer);
  const halvings = new Float64Array(401).fill(1);
  for (let i = 1; i < halvings.length; i++) halvings[i] = halvings[i - 1] / 2;
  return {
    ...distanceTwin(heap),
    addMultiple(target, source, factor, length) {
      for (let i = 0; i < length; i++) heap[(target >>> 3) + i] += factor * heap[(source >>> 3) + i];
    },
    // Math.exp would differ in the last digits, and a solver would then take another path on each back end.
    decay(values, length, rate) {
      const shifter = 6755399441055744 + 1023;
      for (let at = values >>> 3, end = at + length; at < end; at++) {
        const power = Math.max(heap[at] * (-rate * Math.LOG2E), -400);
        const whole = power + shifter - shifter;
        const x = (power - whole) * Math.LN2;
        const tail = ((((1 / 40320) * x + 1 / 5040) * x + 1 / 720) * x + 1 / 120) * x + 1 / 24;
        heap[at] = ((((tail * x + 1 / 6) * x + 0.5) * x + 1) * x + 1) * halvings[-whole | 0];
      }
    },
    sumOfRoots(values, length) {
      const start = values >>> 3;
      let even = 0;
      let odd = 0;
      for (let i = 0; i + 1 < length; i += 2) {
        even += Math.sqrt(heap[start + i]);
        odd += Math.sqrt(heap[start + i + 1]);
      }
      return even + odd + (length & 1 ? Math.sqrt(heap[start + length - 1]) : 0);
    },
  };
}

export const pairwiseKernel: Kernel<PairwiseFunctions> = { wasm, twin };
