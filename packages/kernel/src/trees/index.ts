export { type TreeFunctions, treeKernel } from "./kernel.js";
