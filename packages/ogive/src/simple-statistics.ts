/**
 * The drop-in for simple-statistics.
 * @module ogive/simple-statistics
 */
import * as ss from "@ogive/stats/simple-statistics";

export * from "@ogive/stats/simple-statistics";
/** Every export as one object, as the original module was. */
export default { ...ss };
