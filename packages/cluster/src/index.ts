export { fitHierarchy } from "./fit.js";
export { loadModel } from "./load.js";
export type {
  Hierarchy,
  HierarchyCut,
  HierarchyDistance,
  HierarchyLinkage,
  HierarchyMerge,
  HierarchyOptions,
  SavedHierarchy,
} from "./types.js";
