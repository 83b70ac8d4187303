import { rangeError, show, typeError } from "../base/errors.js";
import { getOwn } from "../base/own.js";

export interface Loader<Model> {
  /** The newest format that `load` reads. It must read every older one too. */
  version: number;
  load(saved: SavedReader, version: number): Model;
}

/** Loaders by the `type` that `toJSON` writes. */
export type Loaders<Model> = Readonly<Record<string, Loader<Model>>>;

/** One place in a saved model. Each method checks what is there, and names the place if it is damaged. */
export class SavedReader {
  constructor(
    readonly value: unknown,
    readonly path: string,
  ) {}

  damaged(rule: string): TypeError {
    const fault = `${this.path} must be ${rule}, but is ${show(this.value)}`;
    return typeError("DAMAGED_MODEL", `loadModel: the saved model is damaged: ${fault}. Save it again with toJSON().`);
  }

  at(key: string): SavedReader {
    if (typeof this.value !== "object" || this.value === null) throw this.damaged("an object");
    return new SavedReader(getOwn(this.value, key), `${this.path}.${key}`);
  }

  number(): number {
    if (typeof this.value === "number" && Number.isFinite(this.value)) return this.value;
    throw this.damaged("a finite number");
  }

  integer(min: number, max = Number.MAX_SAFE_INTEGER): number {
    const value = this.number();
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw this.damaged(`a whole number from ${min} to ${max}`);
  }

  string(): string {
    if (typeof this.value === "string") return this.value;
    throw this.damaged("text");
  }

  boolean(): boolean {
    if (typeof this.value === "boolean") return this.value;
    throw this.damaged("true or false");
  }

  choice<Choice>(choices: readonly Choice[]): Choice {
    if (choices.includes(this.value as Choice)) return this.value as Choice;
    throw this.damaged(`one of ${choices.map(show).join(", ")}`);
  }

  list<Item>(read: (item: SavedReader, index: number) => Item, length?: number): Item[] {
    const { value } = this;
    if (!Array.isArray(value) || (length !== undefined && value.length !== length)) {
      throw this.damaged(length === undefined ? "an array" : `an array of ${length}`);
    }
    return Array.from(value, (item, index) => read(new SavedReader(item, `${this.path}[${index}]`), index));
  }

  numbers(length?: number): number[] {
    return this.list((item) => item.number(), length);
  }

  /** Null where nothing is saved, and otherwise whatever `read` makes of it. */
  optional<Item>(read: (item: SavedReader) => Item): Item | null {
    return this.value == null ? null : read(this);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw typeError("DAMAGED_MODEL", `loadModel: the saved model is not JSON: ${(error as Error).message}`);
  }
}

/** Restores a model from what its `toJSON` gave, or from that as JSON text. */
export function openSaved<Model>(json: unknown, loaders: Loaders<Model>): Model {
  const saved = new SavedReader(typeof json === "string" ? parse(json) : json, "model");
  const type = saved.at("type").string();
  const loader = getOwn(loaders, type) as Loader<Model> | undefined;
  if (!loader) {
    const known = Object.keys(loaders).map(show).join(", ");
    throw typeError("UNKNOWN_MODEL", `loadModel: the model's type is ${show(type)}, but this package reads ${known}.`);
  }
  const version = saved.at("version").integer(1);
  if (version > loader.version) {
    const fault = `this ${type} model has format version ${version}, and this release reads up to ${loader.version}`;
    throw rangeError("NEWER_MODEL", `loadModel: ${fault}. Upgrade ogive to open it.`);
  }
  return loader.load(saved, version);
}
