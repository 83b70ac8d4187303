import { SavedReader } from "@ogive/kernel/internal/saved";
import type { SavedLearnModel } from "./types.js";
import { type Field, loadField } from "./field.js";

/** How a saved model reads each field. Empty for a model of points, which takes any number. */
export function savedFields(json: SavedLearnModel): Field[] {
  const saved = new SavedReader(json, "model");
  const holder = saved.at("basis").optional((basis) => basis) ?? saved;
  return holder.at("fields").optional((fields) => fields.list(loadField)) ?? [];
}
