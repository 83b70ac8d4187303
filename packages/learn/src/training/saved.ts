import type { SavedReader } from "@ogive/kernel/internal/saved";
import type { ClassLabel, SavedLearnModel, TrainingSummary } from "./types.js";

/** A copy of a model's state that shares nothing with the model. */
export function save<Type extends string>(type: Type, state: object): SavedLearnModel<Type> {
  return JSON.parse(JSON.stringify({ type, version: 1, ...state })) as SavedLearnModel<Type>;
}

const loadNames = (saved: SavedReader): string[] => saved.list((name) => name.string());

export const loadNumberOrNull = (saved: SavedReader): number | null => saved.optional((value) => value.number());

export function loadPositive(saved: SavedReader): number {
  if (saved.number() > 0) return saved.number();
  throw saved.damaged("a positive number");
}

export function loadNonNegative(saved: SavedReader): number {
  if (saved.number() >= 0) return saved.number();
  throw saved.damaged("zero or more");
}

export function loadLabel(saved: SavedReader): ClassLabel {
  return typeof saved.value === "string" || typeof saved.value === "boolean" ? saved.value : saved.number();
}

export function loadLabels(saved: SavedReader, least: number): ClassLabel[] {
  const labels = saved.list(loadLabel);
  if (labels.length >= least && new Set(labels).size === labels.length) return labels;
  throw saved.damaged(`an array of at least ${least} distinct values`);
}

export function loadSummary(saved: SavedReader): TrainingSummary {
  return {
    target: saved.at("target").string(),
    features: loadNames(saved.at("features")),
    redundant: loadNames(saved.at("redundant")),
    ignored: saved.at("ignored").list((item) => ({
      field: item.at("field").string(),
      reason: item.at("reason").choice(["identifier", "too many categories", "list", "empty"] as const),
    })),
    rowsUsed: saved.at("rowsUsed").integer(1),
    rowsDropped: saved.at("rowsDropped").integer(0),
  };
}
