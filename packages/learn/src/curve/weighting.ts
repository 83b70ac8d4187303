import { invalidOption, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { readField } from "@ogive/kernel/internal/table";
import { checkPositive } from "../training/options.js";
import { applyModel, readNumber, rowName } from "./inputs.js";

/** How far each row is to be trusted. At most one of the two is set. */
export interface Weighting {
  sigma: string | number | null;
  weights: string | ((row: object) => unknown) | null;
}

export function readWeighting({ sigma, weights }: { sigma?: unknown; weights?: unknown }): Weighting {
  if (sigma !== undefined && weights !== undefined) {
    const remedy = "Use sigma if the errors are known, and weights if only their ratios are.";
    throw rangeError("INVALID_OPTION", `fitCurve: sigma and weights say the same thing twice. ${remedy}`);
  }
  if (weights !== undefined && typeof weights !== "string" && typeof weights !== "function") {
    throw invalidOption("fitCurve", "weights", "the name of a field, or a function of the row", weights);
  }
  if (sigma !== undefined && typeof sigma !== "string") checkPositive("fitCurve", "sigma", sigma);
  return { sigma: sigma ?? null, weights: weights ?? null } as Weighting;
}

/** The square root of a row's weight, which is 1/σ for a known error, or else the field that the row lacks for it. */
export function rootWeightOf(
  caller: string,
  { sigma, weights }: Weighting,
  row: Record<string, unknown>,
  index: number | null,
): number | { gap: string } {
  const field = sigma ?? weights;
  if (field === null || typeof field === "number") return 1 / (field ?? 1);
  const { value, gap } =
    typeof field === "string"
      ? { value: readNumber(caller, field, index, readField(row, field)) }
      : applyModel(caller, field, row, index, undefined);
  if (gap !== undefined) return { gap };
  if (typeof field === "string" && Number.isNaN(value)) return { gap: field };
  const root = sigma === null ? Math.sqrt(value as number) : 1 / (value as number);
  if (typeof value === "number" && root >= 0 && root < Infinity) return root;
  const fault =
    typeof field === "string" ? `field ${show(field)} of ${rowName(index)} is` : `for ${rowName(index)}, weights gives`;
  const rule = sigma === null ? "A weight must be zero or more." : "A known error must be above zero.";
  throw (typeof value === "number" ? rangeError : typeError)(
    "INVALID_VALUE",
    `${caller}: ${fault} ${show(value)}. ${rule}`,
  );
}
