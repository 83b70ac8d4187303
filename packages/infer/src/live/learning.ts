// What was learned, as text: for the saved form, and for the way back from a worker.
import type { TargetState } from "../ensemble/target-model.js";
import type { Rule } from "../rules/rule.js";

/** Raise it whenever a state saved by the last release would be opened or read differently. Those are then learned anew. */
export const LEARNING_VERSION = 2;

/** All that has been learned from one snapshot, as plain data and typed arrays. */
export interface Learning {
  rules?: Rule[];
  targets: [field: string, state: TargetState][];
}

const ARRAYS = [Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array];

/** What JSON lacks is tagged: `$` is a number that is not finite, nothing, or a place in `ARRAYS` and the bytes in base 64. */
export function packLearning(learning: Learning): string {
  return JSON.stringify(learning, function (this: unknown, key, value: unknown) {
    // Each fold's fit serves only the held-out queries, and those are done with.
    if (key === "folds") return undefined;
    if ((value === undefined && Array.isArray(this)) || (typeof value === "number" && !Number.isFinite(value)))
      return { $: String(value) };
    if (!ArrayBuffer.isView(value)) return value;
    let bytes = "";
    for (const byte of new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
      bytes += String.fromCharCode(byte);
    return { $: ARRAYS.findIndex((Type) => value instanceof Type) + btoa(bytes) };
  });
}

export function unpackLearning(text: string): Learning {
  return JSON.parse(text, (_, value: { $?: string } | null) => {
    const tag = value?.$;
    if (!tag) return value;
    const Type = ARRAYS[+tag[0]];
    if (!Type) return tag === "undefined" ? undefined : Number(tag);
    const letters = atob(tag.slice(1));
    return new Type(new Uint8Array(letters.length).map((_, i) => letters.charCodeAt(i)).buffer);
  }) as Learning;
}
