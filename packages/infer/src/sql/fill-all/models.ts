import type { TargetModel, TargetState } from "../../ensemble/target-model.js";
import type { Store } from "../../store.js";

/** Releasing a model empties its state. */
const copy = (state: TargetState): TargetState => ({ ...state, parts: state.parts.map(copy) });

/** The fields' models. Each has an index of the whole sample, so between uses only what it has learned is kept. */
export class Models {
  readonly #open = new Map<string, TargetModel>();
  readonly #learned = new Map<string, TargetState>();

  constructor(readonly storeOf: (name: string) => Store) {}

  get(name: string): TargetModel {
    if (!this.#open.has(name)) {
      const [store, state] = [this.storeOf(name), this.#learned.get(name)];
      if (state) store.open({ ...store.learning, targets: [[name, state]] });
      this.#open.set(name, store.model(name)!);
    }
    return this.#open.get(name)!;
  }

  /** Frees the indexes. */
  release(): void {
    for (const [name, { state }] of this.#open) {
      this.#learned.set(name, copy(state));
      this.storeOf(name).forget(name);
    }
    this.#open.clear();
  }
}
