import { checkChoice, checkInteger, checkLevel, checkOptions, invalidOption } from "@ogive/kernel/internal/base";
import { rangeError, show, suggestName } from "@ogive/kernel/internal/base";
import { isRecord } from "@ogive/kernel/internal/table";
import type { Field } from "../training/field.js";
import { checkFieldName, SUPERVISED_OPTIONS } from "../training/options.js";
import type { Term } from "./basis.js";
import type { RegressionModel, RegressionOptions } from "./types.js";

/** A regression's options, checked. */
export interface Formula {
  intercept: boolean;
  degree: number;
  interactions: boolean | readonly (readonly [string, string])[];
  ridge: number;
  level: number;
  reference: Readonly<Record<string, unknown>>;
  errorType: RegressionModel["errorType"];
  cluster: string | undefined;
}

export const MAX_TERMS = 2000;

function readErrors(caller: string, choice: unknown = "model"): Pick<Formula, "errorType" | "cluster"> {
  if (choice === "model" || choice === "robust") return { errorType: choice, cluster: undefined };
  if (!isRecord(choice))
    throw invalidOption(caller, "standardErrors", '"model", "robust" or { cluster: field }', choice);
  checkOptions(caller, choice, ["cluster"]);
  return { errorType: "clustered", cluster: checkFieldName(caller, "cluster", choice.cluster) };
}

/** `more` names the options that only this caller takes. */
export function readFormula<Row>(caller: string, options: RegressionOptions<Row>, more: string[] = []): Formula {
  const own = ["weights", "intercept", "degree", "interactions", "ridge", "level", "reference", "standardErrors"];
  checkOptions(caller, options, [...SUPERVISED_OPTIONS, ...own, ...more]);
  const { intercept = true, degree = 1, interactions = false, ridge = 0, reference = {} } = options;
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && pair[0] !== pair[1] && pair.every((name) => typeof name === "string");
  if (typeof interactions !== "boolean" && !(Array.isArray(interactions) && interactions.every(isPair))) {
    throw invalidOption(
      caller,
      "interactions",
      'true, false or pairs of different fields, as [["a", "b"]]',
      interactions,
    );
  }
  if (!(typeof ridge === "number" && ridge >= 0 && ridge <= 1e100)) {
    throw invalidOption(caller, "ridge", "a number from 0 to 1e100", ridge);
  }
  if (!isRecord(reference))
    throw invalidOption(caller, "reference", 'levels by field, as { colour: "red" }', reference);
  const errors = readErrors(caller, options.standardErrors);
  if (ridge > 0 && errors.errorType !== "model") {
    const fault = `a penalised fit has no standard errors, ${errors.errorType} or otherwise`;
    throw rangeError("INVALID_OPTION", `${caller}: ${fault}. Leave out \`ridge\`.`);
  }
  return {
    ...errors,
    reference,
    intercept: checkChoice(caller, "intercept", intercept, [true, false]),
    degree: checkInteger(caller, "degree", degree, 1, 20),
    interactions,
    ridge,
    level: checkLevel(caller, options.level),
  };
}

export function tooManyTerms(caller: string, limit: string): RangeError {
  const remedy = "Name fewer features, group rare categories, or lower degree and interactions.";
  return rangeError("TOO_LARGE", `${caller}: the model would have over ${limit}. ${remedy}`);
}

/** The intercept, each field's powers or indicators, and then the products. `known` names every feature. */
export function listTerms(caller: string, fields: readonly Field[], known: string[], formula: Formula): Term[] {
  const { intercept, degree, interactions, ridge } = formula;
  const terms: Term[] = intercept ? [[]] : [];
  const add = (term: Term): void => {
    if (terms.push(term) > MAX_TERMS) throw tooManyTerms(caller, `${MAX_TERMS} terms`);
  };
  // The first level is the reference, and has no term. Under a penalty that would favour it, so there is none.
  const partsOf = ({ levels }: Field, highestPower: number, hasReference = ridge === 0): number[] =>
    levels ? [...levels.keys()].slice(Number(hasReference)) : Array.from({ length: highestPower }, (_, k) => k + 1);
  const addProducts = (a: number, b: number): void => {
    for (const second of partsOf(fields[b], 1)) {
      for (const first of partsOf(fields[a], 1))
        add([
          [a, first],
          [b, second],
        ]);
    }
  };

  const standsForIntercept = intercept ? -1 : fields.findIndex(({ levels }) => levels);
  fields.forEach((field, index) => {
    for (const part of partsOf(field, degree, ridge === 0 && index !== standsForIntercept)) add([[index, part]]);
  });
  if (interactions === true) fields.forEach((_, a) => fields.slice(a + 1).forEach((_, k) => addProducts(a, a + 1 + k)));
  const seen = new Set<string>();
  for (const pair of typeof interactions === "boolean" ? [] : interactions) {
    const stranger = pair.find((name) => !known.includes(name));
    if (stranger !== undefined) {
      const fault = `interactions names ${show(stranger)}, which is not among the features`;
      throw rangeError("UNKNOWN_FIELD", `${caller}: ${fault}. ${suggestName(stranger, known)}`);
    }
    const [a, b] = pair.map((name) => fields.findIndex((field) => field.name === name));
    if (a < 0 || b < 0 || seen.has(`${a} ${b}`)) continue;
    seen.add(`${a} ${b}`).add(`${b} ${a}`);
    addProducts(a, b);
  }
  return terms;
}
