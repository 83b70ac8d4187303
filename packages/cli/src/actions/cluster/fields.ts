import type { HierarchyDistance } from "@ogive/cluster";
import { usageError } from "../../frame/errors.js";
import { type Input, resolveFields } from "../../input/index.js";
import { findRowNumbers } from "../../judgement/row-numbers.js";
import { note } from "../../output/messages.js";
import { noteFields } from "../model-report.js";

export interface FieldFlags {
  distance?: HierarchyDistance;
  feature?: string[];
  ignore?: string[];
  label?: string;
}

/** The fields to compare and the distance to compare them by, with a note on whatever was assumed. */
export function chooseFields(input: Input, flags: FieldFlags): { features: string[]; distance: HierarchyDistance } {
  const types = new Map(input.columns.map(({ name, type }) => [name, type]));
  const ignored = resolveFields(input, flags.ignore);
  const label = resolveFields(input, flags.label === undefined ? [] : [flags.label]);
  const offered = flags.feature
    ? resolveFields(input, flags.feature)
    : [...types.keys()].filter((name) => !label.includes(name));
  const wanted = offered.filter((name) => !ignored.includes(name));
  const rowNumbers = flags.feature ? [] : findRowNumbers(input, wanted, note);
  const names = wanted.filter((name) => !rowNumbers.includes(name));
  if (names.length === 0) throw usageError("No field is left to group by. Leave out fewer with --ignore or --label.");

  const numbers = names.filter((name) => types.get(name) === "number");
  const needsGower = flags.feature ? names.some((name) => types.get(name) === "text") : numbers.length === 0;
  const distance = flags.distance ?? (needsGower ? "gower" : "euclidean");
  if (distance !== flags.distance && needsGower) note("Using --distance gower, since there are categories to compare.");
  if (distance === "gower" || flags.feature || numbers.length === 0) return { features: names, distance };
  noteFields(
    "Left out as not numbers (--distance gower would use them)",
    names.filter((name) => types.get(name) !== "number"),
  );
  return { features: numbers, distance };
}
