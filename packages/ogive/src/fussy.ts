/**
 * The drop-in for fussy. Under `require`, the module is the class itself.
 * @module ogive/fussy
 */
export { Fussy as default, Fussy, type FussyBenchOptions, type FussyToolbox } from "./fussy/fussy.js";
export type * from "./fussy/types.js";
