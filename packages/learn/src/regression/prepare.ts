import { rangeError } from "@ogive/kernel/internal/base";
import { unitFor } from "@ogive/kernel/internal/points";
import { type Design, factorDesign, type Factorization } from "../least-squares/index.js";
import type { Feature } from "../training/columns.js";
import { summarize, type Training } from "../training/read.js";
import { levelShares, meanAndDeviation, meanPower, reachAndDrift, typicalValue } from "../training/scale.js";
import type { TrainingSummary } from "../training/types.js";
import { type Basis, type BasisField, type Factor, type Term, termName } from "./basis.js";
import { makeDesign } from "./design.js";
import { expandTerm, termKey } from "./expansion.js";
import { type Formula, listTerms } from "./formula.js";

/** A design of full rank, factored. */
export interface Prepared {
  basis: Basis;
  /** The cells of each of the basis's fields. */
  columns: Float64Array[];
  design: Design;
  factorization: Factorization;
  summary: TrainingSummary;
}

function placeField(
  feature: Feature,
  isCentered: boolean,
  { degree, ridge }: Formula,
  weights?: Float64Array,
): BasisField {
  const { name, isDate, levels, values } = feature;
  if (levels) return { name, isDate, levels, center: 0, unit: 1, means: levelShares(values, levels.length, weights) };
  // Any centre gives the same fit, but for a penalty on powers and products.
  const center = !isCentered ? 0 : ridge > 0 ? meanAndDeviation(values, weights).mean : typicalValue(values);
  const { reach, drift } = reachAndDrift(values, center);
  const unit = unitFor(reach);
  // The drift spares a pass, but knows nothing of weights, and loses its digits at the ends of the range of numbers.
  const hasMean = !weights && reach > 1e-250 && reach < 1e250;
  const means = Array.from({ length: degree + 1 }, (_, k) =>
    k === 0 ? 1 : k === 1 && hasMean ? drift / unit : meanPower(values, weights, center, unit, k),
  );
  return { name, isDate, levels, center, unit, means };
}

function checkRowCount(caller: string, termCount: number, { rows, rowsDropped }: Training, { ridge }: Formula): void {
  if (termCount === 0) {
    throw rangeError(
      "INVALID_OPTION",
      `${caller}: the model has no terms. Name a feature that varies, or keep the intercept.`,
    );
  }
  if (termCount <= rows.length || ridge > 0) return;
  const dropped = rowsDropped > 0 ? ` (${rowsDropped} more were left out)` : "";
  const fault = `${termCount} terms need at least as many complete rows, but there are ${rows.length}${dropped}`;
  throw rangeError("TOO_FEW_ROWS", `${caller}: ${fault}. Supply more rows, name fewer features, or set ridge.`);
}

/** Builds the terms, and sets aside those that earlier ones determine. */
export function prepare(caller: string, training: Training, formula: Formula, response?: Float64Array): Prepared {
  const { weights, rows } = training;
  // Without an intercept, a constant is a feature like any other.
  const features = training.features.filter(
    ({ isConstant, values }) => !isConstant || (!formula.intercept && values[0] !== 0 && !values.includes(NaN)),
  );
  const fields = features.map((feature) => placeField(feature, formula.intercept, formula, weights));
  const known = training.features.map(({ name }) => name);
  let terms = listTerms(caller, fields, known, formula);

  const uncentered = new Map<number, number>();
  const uncenter = ([index, part]: Factor): Factor => {
    if (!uncentered.has(index)) {
      uncentered.set(index, fields.push(placeField(features[index], false, formula, weights)) - 1);
      features.push(features[index]);
    }
    return [uncentered.get(index) as number, part];
  };
  const setAside: Term[] = [];
  for (;;) {
    checkRowCount(caller, terms.length, training, formula);
    const columns = features.map(({ values }) => values);
    const design = makeDesign({ fields, terms }, columns, rows.length, weights);
    const factorization = factorDesign(design, formula.ridge, response);
    if (factorization.redundant.length === 0) {
      const basis = keepUsedFields({ fields, terms });
      const summary = summarize(training, basis.fields);
      // A field that went altogether is named once, in place of its terms.
      const others = setAside.filter((term) => term.every(([index]) => summary.features.includes(fields[index].name)));
      summary.redundant.push(...others.map((term) => termName(fields, term)));
      const used = basis.fields.map((field) => columns[fields.indexOf(field)]);
      return { basis, columns: used, design, factorization, summary };
    }
    const redundant = new Set(factorization.redundant);
    setAside.push(...terms.filter((_, j) => redundant.has(j)));
    terms = terms.filter((_, j) => !redundant.has(j));
    // A centred term hides multiples of lower ones. Where one of those is gone, it must stand uncentred.
    const keys = new Set(terms.map((term) => termKey(fields, term)));
    const isWhole = (term: Term): boolean =>
      expandTerm(fields, term).every((part) => keys.has(termKey(fields, part.term)));
    terms = terms.map((term) => (isWhole(term) ? term : term.map(uncenter)));
  }
}

function keepUsedFields({ fields, terms }: Basis): Basis {
  const used = [...new Set(terms.flat().map(([index]) => index))];
  return {
    fields: used.map((index) => fields[index]),
    terms: terms.map((term) => term.map(([index, part]): Factor => [used.indexOf(index), part])),
  };
}
