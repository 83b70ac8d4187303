// Regression kriging along time: the known points give a first estimate, and the regressors' departures from their own
// first estimates predict the truth's departure from it.
import { inSteps, type Steps } from "../../steps.js";
import { type Example, fractions, productsOf, regressionOf } from "./regression.js";
import { curvesOf, type Regressor, type Sources } from "./regressors.js";
import { distanceOf, krige, type Variogram, type Window } from "./window.js";

/** From rough to smooth, with and without noise. A grid of twenty did no better on forty series. */
// prettier-ignore
const VARIOGRAMS: Variogram[] = [[1, 0.001], [0.5, 0.001], [0.5, 2], [1.5, 0.001], [1.5, 0.5], [1.9, 0.001], [1.9, 1], [1.8, 20]];
/** Cycles are the dearest regressors. Three allow for the day, the week and the year. */
const MAX_REGRESSORS = 10;
const MAX_CYCLES = 3;
const FEW_COVARIATES = 6;
/** A regressor is kept when its correlation with the departures is this many standard errors from 0. */
const MIN_EVIDENCE = 2.5;
/** Only so many of the strongest regressors are made up for when unknown, which bounds the patterns to solve. */
const MAX_MISSED = 5;
/** The rows that choose the regressors and the variogram: a third of all, within these bounds. */
const CHOOSERS = { least: 200, most: 400 };

/** A stored row to learn from, in the window that hides it. */
export interface Lesson {
  row: number;
  window: Window;
  cells: Float32Array;
  fold: number;
}

/** How one form of the target runs through a gap. It is plain data. */
export interface Course {
  regressors: Regressor[];
  variogram: Variogram;
  /** The cross products of all examples, and of those that each fold trains on. */
  products: Float64Array;
  folds: Float64Array[];
}

/** Adds each curve's departure from what `weights` make of its points, and from their mean. */
function addDepartures(curves: number[][], weights: number[], terms = fractions()): number[] {
  const size = weights.length;
  for (let c = 0; c < curves.length; c++) {
    const curve = curves[c];
    let weighted = 0;
    let sum = 0;
    for (let i = 0; i < size; i++) {
      weighted += weights[i] * curve[i];
      sum += curve[i];
    }
    terms.push(curve[size] - weighted, curve[size] - sum / size);
  }
  return terms;
}

/** A function that gives the kriged estimate, and then what may improve on it, from each regressor's curves. */
export function termsUnder(
  variogram: Variogram,
  { values }: Sources,
): (window: Window, curves: number[][][]) => number[] {
  // On a regular grid the same few windows recur.
  const cache = new Map<string, number[]>();
  return (window, curves) => {
    const { shape, start, end, track } = window;
    let weights = cache.get(shape);
    if (!weights) {
      if (cache.size > 5000) cache.clear();
      cache.set(shape, (weights = krige(window, variogram)));
    }
    const { rows, line } = window;
    let base = 0;
    let straight = 0;
    let mean = 0;
    for (let i = 0; i < rows.length; i++) {
      base += weights[i] * values[rows[i]];
      straight += line[i] * values[rows[i]];
      mean += values[rows[i]] / rows.length;
    }
    // Far from its anchors, a series may return to the mean of a longer stretch than the window.
    let sum = 0;
    let count = 0;
    for (let reach = 0; reach < Math.min(60, track.rows.length); reach += 1 + (reach >> 2)) {
      if (reach < start) sum += values[track.rows[start - 1 - reach]];
      if (end + reach < track.rows.length) sum += values[track.rows[end + reach]];
      count += +(reach < start) + +(end + reach < track.rows.length);
    }
    const fade = 1 - 1 / (1 + distanceOf(window) / 4);
    const terms = [base, straight - base, (sum / count - base) * fade, mean - base];
    for (let r = 0; r < curves.length; r++) {
      const first = terms.length;
      addDepartures(curves[r], weights, terms);
      for (let j = first; r > MAX_MISSED && j < terms.length; j++) terms[j] ||= 0;
    }
    return terms;
  };
}

/** How many standard errors from 0 the products of term `j` with the target's own departure are. Roots tame the largest. */
function agreement(terms: number[][], own: number[][], j: number): number {
  let sum = 0;
  let squares = 1e-300;
  for (let i = 0; i < terms.length; i++) {
    const product = terms[i][j] * own[i][j % 2] || 0;
    sum += Math.sign(product) * Math.sqrt(Math.abs(product));
    squares += Math.abs(product);
  }
  return Math.abs(sum) / Math.sqrt(squares);
}

/** The regressors whose departures from the straight line go with the target's, strongest first, and their curves. */
function* screen(
  lessons: Lesson[],
  candidates: Regressor[],
  sources: Sources,
): Steps<[Regressor, number[][][], number][]> {
  const own = lessons.map(({ window, row }) =>
    addDepartures([[...window.rows, row].map((at) => sources.values[at])], window.line),
  );
  const kept: [Regressor, number[][][], number][] = [];
  for (const regressor of candidates) {
    const [kind, argument] = regressor;
    // Of many covariates, only those whose level tells are asked about their change and their total.
    const hasLevel = kept.some(([other]) => other[0] === "level" && other[1] === argument);
    if ((kind === "change" || kind === "total") && sources.covariates.length > FEW_COVARIATES && !hasLevel) continue;
    const curves = lessons.map(({ window, cells }) => curvesOf(regressor, window, cells, sources));
    const terms = curves.map((some, i) => addDepartures(some, lessons[i].window.line));
    // Any running total follows a trend, so only its departure from the line counts.
    const scores = terms[0].map((_, j) => (j && kind === "total" ? 0 : agreement(terms, own, j)));
    // Changes and totals mostly echo the level, so they need twice the evidence.
    const evidence = kind === "groups" ? 1e9 : Math.max(...scores) / (kind === "total" || kind === "change" ? 2 : 1);
    if (evidence > MIN_EVIDENCE) kept.push([regressor, curves, evidence]);
    yield;
  }
  let cycles = 0;
  return kept
    .sort((a, b) => b[2] - a[2])
    .filter(([[kind]]) => kind !== "cycle" || ++cycles <= MAX_CYCLES)
    .slice(0, MAX_REGRESSORS);
}

/** Chooses the regressors and the variogram, and fits them. Also gives each lesson's terms. */
export function* fitCourse(
  lessons: Lesson[],
  candidates: Regressor[],
  sources: Sources,
  foldCount: number,
): Steps<[Course, number[][]]> {
  const choosers = lessons.slice(0, Math.max(CHOOSERS.least, Math.min(CHOOSERS.most, lessons.length / 3)));
  const kept = yield* screen(choosers, candidates, sources);
  const regressors = kept.map(([regressor]) => regressor);
  const toExample = (termsOf: ReturnType<typeof termsUnder>, { window, cells, row }: Lesson, i: number): Example => {
    const curves = regressors.map((regressor, r) =>
      i < choosers.length ? kept[r][1][i] : curvesOf(regressor, window, cells, sources),
    );
    // Errors grow with the distance from the anchors. A row that lacks a covariate would blur the slopes of the others.
    const isPartial = regressors.some(
      (regressor, r) => regressor[0] === "level" && r <= MAX_MISSED && Number.isNaN(curves[r][0].at(-1)),
    );
    const weight = (0.5 + distanceOf(window)) ** -0.3 * (isPartial ? 0.3 : 1);
    return { terms: termsOf(window, curves), truth: sources.values[row], weight };
  };

  let best = { variogram: VARIOGRAMS[0], error: Infinity };
  for (const variogram of VARIOGRAMS) {
    const termsOf = termsUnder(variogram, sources);
    const examples = choosers.map((lesson, i) => toExample(termsOf, lesson, i));
    const improve = regressionOf(productsOf(examples, examples[0].terms.length));
    // A power between 1 and 2 keeps a few spikes from choosing.
    const loss = ({ terms, truth, weight }: Example): number =>
      Math.abs(weight * (improve(terms.map((term) => term || 0)) - truth)) ** 1.5;
    const error = examples.reduce((sum, example) => sum + loss(example), 1e-9);
    if (error < 0.999 * best.error) best = { variogram, error };
    yield;
  }

  const termsOf = termsUnder(best.variogram, sources);
  const examples: Example[] = [];
  yield* inSteps(lessons.length, 200, (i) => examples.push(toExample(termsOf, lessons[i], i)));
  const size = examples[0].terms.length;
  const products = productsOf(examples, size);
  const folds = Array.from({ length: foldCount }, (_, fold) =>
    productsOf(
      examples.filter((_, i) => lessons[i].fold === fold),
      size,
    ).map((sum, at) => products[at] - sum),
  );
  return [{ regressors, variogram: best.variogram, products, folds }, examples.map(({ terms }) => terms)];
}
