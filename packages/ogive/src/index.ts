/**
 * Statistics and small machine learning on plain JavaScript objects. Everything in the scoped packages is here.
 * @module ogive
 */
export * from "@ogive/cluster";
export * from "@ogive/csv";
export * from "@ogive/infer";
export * from "@ogive/kernel";
export * from "@ogive/learn";
export * from "@ogive/potentials";
export * from "@ogive/stats";

export * from "@ogive/cluster/agglo";
export * from "@ogive/learn/objlearning";
export * from "./fussy.js";
// This takes the place of each package's own loadModel, which reads only that package's models.
export { loadModel, type ModelsByType } from "./load-model.js";
