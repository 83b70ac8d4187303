import { wasm } from "../generated/dense.js";
import type { Kernel } from "../wasm/index.js";
import { type CholeskyFunctions, choleskyTwin } from "./cholesky-twin.js";
import { type GramFunctions, gramTwin } from "./gram-twin.js";

export interface DenseFunctions extends CholeskyFunctions, GramFunctions {}

function twin(buffer: ArrayBuffer): DenseFunctions {
  const heap = new Float64Array(buffer);
  return { ...choleskyTwin(heap), ...gramTwin(heap) };
}

export const denseKernel: Kernel<DenseFunctions> = { wasm, twin };
