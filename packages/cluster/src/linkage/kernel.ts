import type { Kernel } from "@ogive/kernel/internal/wasm";
import { wasm } from "../generated/linkage.js";
import type { LinkageFunctions } from "./functions.js";
import { twin } from "./twin.js";

export const linkageKernel: Kernel<LinkageFunctions> = { wasm, twin };
