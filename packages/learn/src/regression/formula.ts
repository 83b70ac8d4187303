import { checkChoice, checkInteger, checkLevel, checkOptions, invalidOption } from "@ogive/kernel/internal/base";
import { rangeError, show, suggestName } from "@ogive/kernel/internal/base";
import type { Field } from "../training/field.js";
import { SUPERVISED_OPTIONS } from "../training/options.js";
import type { Term } from "./basis.js";
import type { RegressionOptions } from "./types.js";

/** A regression's options, checked. */
export interface Formula {
  intercept: boolean;
  degree: number;
  interactions: boolean | readonly (readonly [string, string])[];
  ridge: number;
  level: number;
}

export const MAX_TERMS = 2000;

export function readFormula<Row>(caller: string, options: RegressionOptions<Row>): Formula {
  const own = ["weights", "intercept", "degree", "interactions", "ridge", "level"];
  checkOptions(caller, options, [...SUPERVISED_OPTIONS, ...own]);
  const { intercept = true, degree = 1, interactions = false, ridge = 0 } = options;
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
  return {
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
