import type { Hierarchy } from "@ogive/cluster";
import { clusterLoaders } from "@ogive/cluster/internal";
import type { Guesser } from "@ogive/infer";
import { inferLoaders } from "@ogive/infer/internal";
import { openSaved } from "@ogive/kernel/internal/saved";
import type { LearnModels } from "@ogive/learn";
import { learnLoaders } from "@ogive/learn/internal";
import type { PotentialFit } from "@ogive/potentials";
import { potentialLoaders } from "@ogive/potentials/internal";
import { Moments, type SavedMoments } from "@ogive/stats";

/** Everything that `loadModel` restores, by the `type` that its `toJSON` writes. */
export interface ModelsByType extends LearnModels {
  guesser: Guesser;
  hierarchy: Hierarchy;
  moments: Moments;
  potential: PotentialFit;
}

/**
 * Restores any model from what its `toJSON` gave, or from that as JSON text, with identical predictions. Damaged JSON
 * and a newer format are refused by name. The result is typed by the JSON's `type`; for text, name the type yourself.
 * @example loadModel<"linear">(JSON.stringify(model)).predict(row);
 */
export function loadModel<Type extends keyof ModelsByType = keyof ModelsByType>(
  json: { type: Type } | string,
): ModelsByType[Type];
/** Restores a model whose type is not known until it is read. */
export function loadModel(json: unknown): ModelsByType[keyof ModelsByType];
/**
 * Restores a guesser whose rows are known to be of a type. That is taken on trust.
 * @example loadModel<Payment>(text).guess("category", { payee });
 */
export function loadModel<Row extends object>(json: unknown): Guesser<Row>;
/** The same, with the model's type named too. */
export function loadModel<Type extends "guesser", Row extends object>(json: { type: Type } | string): Guesser<Row>;
export function loadModel(json: unknown): ModelsByType[keyof ModelsByType] {
  return openSaved<ModelsByType[keyof ModelsByType]>(json, {
    ...inferLoaders,
    ...learnLoaders,
    ...clusterLoaders,
    ...potentialLoaders,
    moments: { version: 1, load: ({ value }) => Moments.fromJSON(value as SavedMoments) },
  });
}
