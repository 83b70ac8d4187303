import { rangeError, show, suggestName } from "@ogive/kernel/internal/base";
import type { Training } from "../training/read.js";
import type { ClassLabel } from "../training/types.js";

function findLevel(
  caller: string,
  name: string,
  levels: readonly ClassLabel[],
  wanted: unknown,
  isDate: boolean,
): number {
  const time = isDate ? new Date(wanted as string).getTime() : NaN;
  // By its text, so that "6" from a command line or a form finds the level 6.
  const text = Number.isNaN(time) ? String(wanted) : new Date(time).toISOString();
  const names = levels.map(String);
  if (names.includes(text)) return names.indexOf(text);
  const fault = `the reference of ${show(name)} is ${show(text)}, which none of the rows used has`;
  throw rangeError("INVALID_OPTION", `${caller}: ${fault}. ${suggestName(text, names)}`);
}

/** Moves one level to the front, and renumbers the cells to match. */
export function putFirst<Cells extends Float64Array | Int32Array>(
  caller: string,
  { name, levels, values, isDate = false }: { name: string; levels: ClassLabel[]; values: Cells; isDate?: boolean },
  wanted: unknown,
): { levels: ClassLabel[]; values: Cells } {
  if (wanted === undefined) return { levels, values };
  const first = findLevel(caller, name, levels, wanted, isDate);
  return {
    levels: [levels[first], ...levels.filter((_, k) => k !== first)],
    values: values.map((k) => (k === first ? 0 : k < first ? k + 1 : k)) as Cells,
  };
}

/** The features, each with its reference level first. */
export function applyReference(
  caller: string,
  { features }: Training,
  reference: readonly (readonly [string, unknown])[],
): Training["features"] {
  const result = [...features];
  for (const [name, wanted] of reference) {
    const index = features.findIndex((feature) => feature.name === name);
    if (index < 0) {
      const categories = features.filter(({ levels }) => levels).map((feature) => feature.name);
      const fault = `\`reference\` names ${show(name)}, which is not among the features`;
      throw rangeError("UNKNOWN_FIELD", `${caller}: ${fault}. ${suggestName(name, categories)}`);
    }
    const { levels } = features[index];
    if (!levels) {
      const fault = `\`reference\` names ${show(name)}, which is a quantity and has no levels`;
      throw rangeError("INVALID_OPTION", `${caller}: ${fault}. Name it in \`categories\` too.`);
    }
    result[index] = { ...features[index], ...putFirst(caller, { ...features[index], levels }, wanted) };
  }
  return result;
}
