/**
 * The drop-in for simple-statistics 8.
 * @module ogive/simple-statistics/v8
 */
import * as ss from "./names.js";

export * from "./names.js";
/** Every export as one object, as `require` gives it. */
export default ss;
