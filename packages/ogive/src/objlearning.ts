/**
 * The drop-in for objlearning.
 * @module ogive/objlearning
 */
import * as objlearning from "@ogive/learn/objlearning";

export * from "@ogive/learn/objlearning";
/** Every export as one object, as the original module was. */
export default { ...objlearning };
