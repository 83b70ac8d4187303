import { type Loaders, openSaved } from "@ogive/kernel/internal/saved";
import { type Guesser, guesserOver } from "./guesser.js";
import { GUESSER_VERSION, loadStore } from "./saved.js";

export const inferLoaders: Loaders<Guesser> = {
  guesser: { version: GUESSER_VERSION, load: (saved) => guesserOver(loadStore(saved)) },
};

/** Restores a guesser from what its `toJSON` gave, or from that as JSON text. */
export function loadModel(json: unknown): Guesser;
/** Restores a guesser whose rows are known to be of a type. That is taken on trust. */
export function loadModel<Row extends object>(json: unknown): Guesser<Row>;
export function loadModel(json: unknown): Guesser {
  return openSaved(json, inferLoaders);
}
