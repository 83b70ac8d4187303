import { invalidOption, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { toArray } from "@ogive/kernel/internal/table";
import { createLevels } from "./agglo/levels.js";
import { measureLinks } from "./agglo/links.js";
import { NAMED_RULES, startCustomRule } from "./agglo/rules.js";
import type { AggloLevels, AggloOptions } from "./agglo/types.js";
import { MAX_MATRIX_ITEMS, triangleLinkage } from "./linkage/index.js";

export type { AggloCluster, AggloFitTags, AggloLevel, AggloLevels, AggloOptions } from "./agglo/types.js";

function checkNameOrFunction(option: string, value: unknown, names: readonly string[]): void {
  if (typeof value === "function" || names.includes(value as string)) return;
  const rule = `${names.map(show).join(", ")} or a function`;
  throw typeError("INVALID_OPTION", `agglo: ${option} must be ${rule}, but got ${show(value)}.`);
}

/**
 * Hierarchical clustering with the interface of the agglo package: one level for each merge, the nearest pair first.
 * Inputs are numbers or arrays of numbers, or with a distance function anything. It takes 4n² bytes while it runs, and
 * up to 30,000 inputs. New code is better served by `fitHierarchy`.
 * @example agglo([[0, 0], [3, 4]])[0].linkage; // 7
 */
export function agglo<Input>(inputs: Iterable<Input>, options?: AggloOptions<Input> | null): AggloLevels<Input> {
  if (options != null && typeof options !== "object") {
    throw typeError("INVALID_OPTION", `agglo: the options must be an object, but got ${show(options)}.`);
  }
  const { linkage = "average", distance = "manhattan", maxLinkage = Infinity, indexes = true } = options ?? {};
  checkNameOrFunction("linkage", linkage, Object.keys(NAMED_RULES));
  checkNameOrFunction("distance", distance, ["euclidean", "manhattan", "max"]);
  if (typeof maxLinkage !== "number" || Number.isNaN(maxLinkage)) {
    throw invalidOption("agglo", "maxLinkage", "a number", maxLinkage);
  }
  // A copy, since `clusters` is read later.
  const list = Array.from(toArray("agglo", inputs));
  if (list.length === 0) throw typeError("TOO_FEW_ROWS", "agglo: there are no inputs. Give at least one.");
  if (list.length > MAX_MATRIX_ITEMS) {
    const fault = `it keeps a matrix of distances, for at most ${MAX_MATRIX_ITEMS} inputs, but got ${list.length}`;
    const remedy = "Use fitHierarchy with single, ward, centroid or median linkage: those need no matrix.";
    throw rangeError("TOO_LARGE", `agglo: ${fault}. ${remedy}`);
  }

  const links = measureLinks(list, distance);
  const listsIndexes = indexes && list.every((input) => typeof input === "number");
  const rule = typeof linkage === "function" ? startCustomRule(list, links, linkage) : NAMED_RULES[linkage];
  const steps = triangleLinkage(links, rule, maxLinkage);
  return createLevels(list, listsIndexes ? ([...list.keys()] as Input[]) : list, steps);
}

export default agglo;
