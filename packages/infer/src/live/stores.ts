import type { Store } from "../store.js";

/** Each guesser's store, for the functions that work on one. A subclass that keeps its rows elsewhere sets its own. */
export const storeOf = new WeakMap<object, () => Store>();
