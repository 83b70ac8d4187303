import { wasm } from "../generated/neighbors.js";
import type { Kernel } from "../wasm/index.js";
import type { NeighborFunctions } from "./functions.js";
import { neighborsTwin } from "./twin.js";

export const neighborKernel: Kernel<NeighborFunctions> = { wasm, twin: neighborsTwin };
