import { DAY } from "../../schema/spelling.js";
import { type Formula, solveFor, toleranceOf } from "../rule.js";
import { weigh } from "./evidence.js";
import { quantile, type Sampled, sortPresent } from "./sample.js";
import { type Fit, stepwise } from "./stepwise.js";

/** Rounding moves a value by half a step. The rest allows for the error in fitted weights. */
const ROUNDING = 0.6;

/** A field as a term of a sum, or by its logarithm as a factor of a product. */
interface Term {
  source: Sampled;
  rate: number;
  values: Float64Array;
  spread: number;
  /** The values on a common scale, with those far out left as gaps, since one wrong cell there would steer a fit. */
  scaled: Float64Array;
}

function toTerm(source: Sampled, rowCount: number, isProduct: boolean, rate: number): Term[] {
  const values = source.numbers
    .slice(0, rowCount)
    .map((x) => (isProduct ? Math.log((rate ? 1 + rate * x : x) || NaN) : x));
  const sorted = sortPresent(values);
  const [least, low, middle, high, most] = [0, 0.03, 0.5, 0.97, 1].map((share) => quantile(sorted, share));
  const spread = (high - low || most - least) / 4;
  const scaled = values.map((x) => (Math.abs(x - middle) < 8 * spread ? (x - middle) / spread : NaN));
  return spread > 0 && spread < Infinity ? [{ source, rate, values, spread, scaled }] : [];
}

/** The coarsest unit of which nearly all values are multiples, or one too fine to matter. */
function stepOf({ sorted, field }: Sampled): number {
  const steps =
    field.type === "date" ? [DAY, 60_000, 1000, 1] : Array.from({ length: 10 }, (_, places) => 10 ** -places);
  const isOff = (steps: number): boolean => Math.abs(steps - Math.round(steps)) > 1e-14 * Math.abs(steps);
  return steps.find((step) => sorted.filter((x) => isOff(x / step)).length <= sorted.length / 30) ?? 1e-10;
}

/** Rounds a fit's weights and constant to the fewest digits that fit as well, and drops the terms that come to 0. */
function simplify(y: Term, xs: Term[], fit: Fit, isProduct: boolean): [Term[], number[], number, number] | undefined {
  const rows = [...y.values.keys()].filter(fit.isInlier);
  const unit = ({ source }: Term): number => (source.field.type === "date" ? DAY : 1);
  const exact = xs.map((x, j) => (fit.weights[j] * y.spread) / x.spread);
  const scatter = (weights: number[]): [mean: number, deviation: number] => {
    const left = rows.map((i) => xs.reduce((sum, x, j) => sum - weights[j] * x.values[i], y.values[i]));
    const mean = left.reduce((sum, each) => sum + (each - left[0]) / rows.length, left[0]);
    return [mean, Math.sqrt(left.reduce((sum, each) => sum + (each - mean) ** 2 / rows.length, 0))];
  };
  // Moving k weights to their true values adds about k / n to the variance.
  const allowed = (1 + (3 + xs.length) / rows.length) * scatter(exact)[1] + 1e-9 * y.spread;
  // A product's exponents are whole or halves. Its rounding errors are uneven, so the fit is a looser guide.
  for (let digits = 1; digits <= (isProduct ? 1 : 15); digits++) {
    const weights = exact.map((weight, j) => {
      if (isProduct) return Math.round(2 * weight) / 2;
      const ratio = unit(xs[j]) / unit(y);
      const [direct, inverse] = [1, -1].map(
        (power) => Number(((weight * ratio) ** power).toPrecision(digits)) ** power / ratio,
      );
      // A third, or an inch in centimetres, is short only as a divisor.
      const isDivisor = 10 * Math.abs(inverse - weight) < Math.abs(direct - weight) - 1e-12 * Math.abs(weight);
      return Math.abs(fit.weights[j]) < 10 ** -digits ? 0 : isDivisor ? inverse : direct;
    });
    const [mean, deviation] = scatter(weights);
    if (!(deviation <= allowed * (isProduct ? 2 : 1))) continue;
    const slack = (4 * deviation) / Math.sqrt(rows.length) + 1e-13 * (y.spread + Math.abs(mean));
    const shortened = Array.from({ length: 17 }, (_, i) =>
      Number((isProduct ? Math.exp(mean) : mean).toPrecision(i + 1)),
    );
    const constant = [+isProduct, ...shortened].find((c) => Math.abs((isProduct ? Math.log(c) : c) - mean) <= slack)!;
    const kept = [...xs.keys()].filter((j) => weights[j]).sort((a, b) => fit.terms[a] - fit.terms[b]);
    return [[y, ...kept.map((j) => xs[j])], [-1, ...kept.map((j) => weights[j])], constant, digits];
  }
  return undefined;
}

/** The formula that a fit stands for, if rows follow it as closely as rounding allows, and how awkward it is to read. */
function confirm(y: Term, xs: Term[], fit: Fit, isProduct: boolean, fieldCount: number): [Formula, number] | undefined {
  const [terms = [], weights = [], constant = 0, digits = 0] = simplify(y, xs, fit, isProduct) ?? [];
  const sources = terms.map(({ source }) => source);
  if (terms.length < 2 || new Set(sources).size < terms.length) return undefined;
  const steps = sources.map(stepOf);
  const { numbers, codes, shares, sorted } = y.source;
  const width = quantile(sorted, 0.9) - quantile(sorted, 0.1);
  // Nothing may have been rounded; or the result; or the decimals too; or, in a sum, everything.
  for (let level = 0; level < 4 - +isProduct; level++) {
    const errors = steps.map((step, j) => (level > (j === 0 ? 0 : step < 1 ? 1 : 2) ? ROUNDING * step : 0));
    const fields = sources.map(({ name }) => name);
    const rates = terms.map(({ rate }) => rate);
    // Decimals may have been kept to six digits, or as 32-bit floats. Otherwise only the arithmetic is inexact.
    const precision = level > 1 && steps[0] < 1e-3 ? 5e-6 : 1e-13;
    const formula: Formula = { kind: "formula", fields, isProduct, constant, weights, rates, errors, precision };
    // As many rows as there are weights went into fitting those, and confirm nothing.
    let spent = terms.length;
    const evidence = weigh(numbers.length, fieldCount ** terms.length, (i) => {
      const values = sources.map((source) => source.numbers[i]);
      const miss = Math.abs(solveFor(formula, 0, values) - values[0]);
      if (!(miss >= 0) || spent-- > 0) return 0;
      const error = toleranceOf(formula, 0, values);
      const chance = Math.min(1, Math.max(shares[codes[i]], (2 * error) / width || 0));
      return miss <= error ? chance : -chance;
    });
    if (evidence) {
      // The field that was really rounded is the one whose rounding excuses least. After that, few digits and few minus signs.
      const sizes = sources.map((source) => (isProduct ? quantile(source.sorted, 0.5) || 1 : 1));
      const blur = Math.hypot(...errors.map((error, j) => (error * weights[j]) / sizes[j]));
      const whole = Math.hypot(...terms.map(({ spread }, j) => spread * weights[j]));
      const negatives = weights.filter((weight) => weight < 0).length;
      return [formula, 10 * Math.log(blur / whole + precision) + digits + negatives + +isProduct / 2];
    }
    // Rounding that is coarse beside the spread would excuse anything.
    if ((terms.length > 2 && weights.every((weight) => weight ** 2 === 1) ? 8 : 20) * steps[0] > width) break;
  }
  return undefined;
}

/** Finds sums and products by writing each field in terms of the others. Of two ways to write one, it keeps the plainer. */
export function findFormulas(fields: Sampled[]): Formula[] {
  const rowCount = fields.length > 300 ? 80 : fields.length > 30 ? 128 : 200;
  const found = new Map<string, [Formula, number]>();
  for (const isProduct of [false, true]) {
    const terms = fields.flatMap((source) => {
      if (!isProduct) return toTerm(source, rowCount, false, 0);
      const least = quantile(source.sorted, 0);
      const most = quantile(source.sorted, 0.97);
      const rate = least < 0 || source.levels.length > 30 ? 0 : most < 1 ? 1 : least === 0 && most < 100 ? 0.01 : 0;
      const rates = source.field.type === "date" ? [] : rate ? [0, rate, -rate] : [0];
      return rates.flatMap((each) => toTerm(source, rowCount, true, each));
    });
    for (const y of terms) {
      if (y.rate) continue;
      const others = terms.filter(({ source }) => source !== y.source);
      const columns = others.map(({ scaled }) => scaled);
      // A later fit may explain the exceptions of an earlier one, such as a toll that few rows have.
      let entry: [Formula, number] | undefined;
      for (const fit of stepwise(y.scaled, columns)) {
        const xs = fit.terms.map((j) => others[j]);
        entry = confirm(y, xs, fit, isProduct, fields.length) ?? entry;
      }
      if (!entry) continue;
      const id = JSON.stringify(entry[0].fields.toSorted());
      if (entry[1] < (found.get(id)?.[1] ?? Infinity)) found.set(id, entry);
    }
  }
  return [...found.values()].map(([formula]) => formula);
}
