/**
 * The drop-in for agglo. Under `require`, the module is the function itself.
 * @module ogive/agglo
 */
export * from "@ogive/cluster/agglo";
export { agglo as default } from "@ogive/cluster/agglo";
