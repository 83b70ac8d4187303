/**
 * The drop-in for potprox.
 * @module ogive/potprox
 */
import * as potprox from "@ogive/potentials/potprox";

export * from "@ogive/potentials/potprox";
/** Every export as one object, as the original module was. */
export default { ...potprox };
