export type { TreeFunctions } from "./functions.js";
export { treeKernel } from "./kernel.js";
