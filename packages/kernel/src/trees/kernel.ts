import { wasm } from "../generated/trees.js";
import type { Kernel } from "../wasm/index.js";
import type { TreeFunctions } from "./functions.js";
import { treesTwin } from "./twin.js";

export const treeKernel: Kernel<TreeFunctions> = { wasm, twin: treesTwin };
