// Gaps between two anchors are one side of a series, and those beyond the last anchor another. In a panel, gaps that all groups
// have at once are a third. Each is learned apart.
import type { Random } from "@ogive/kernel/internal/random";
import { mix } from "../../ensemble/training-set.js";
import type { Steps } from "../../steps.js";
import type { TrainingSet } from "../learner.js";
import { binOf, fitCuts } from "../trees/bins.js";
import { boost } from "../trees/boosting.js";
import { type BoostedTrees, openTrees } from "../trees/predictor.js";
import type { Channel } from "./channels.js";
import { type Course, fitCourse, type Lesson, termsUnder } from "./course.js";
import { fractions, productsOf, regressionOf } from "./regression.js";
import type { Regressor } from "./regressors.js";
import { BEYOND, distanceOf, OPEN, OUTAGE, reachOf, type Window } from "./window.js";

/** The most rows that are learned from on each side. Twice as many gained about 1% on long series. */
const MAX_LESSONS = [3500, 1000, 2000];
/** The share of the cut gaps between anchors that are cut anew, and longer. */
const LONG_SHARE = 0.06;
const MIN_LESSONS = 4;
const MIN_TREE_LESSONS = 150;
const MAX_TREE_FEATURES = 30;
const BINS = 32;

/** What is learned of the gaps of one side. */
export interface Side {
  courses: Course[];
  /** The cross products from which the logarithm of a squared error is predicted. */
  spread: Float64Array;
  /** A window nearer to its anchors than this is unlike those learned from. */
  nearest: number;
  cuts: Float32Array[];
  trees: BoostedTrees | undefined;
}

export interface OpenSide extends Side {
  termsOf: ReturnType<typeof termsUnder>[];
  improvers: ReturnType<typeof improverOf>[];
  spreadOf: ReturnType<typeof regressionOf>;
  score: ReturnType<typeof openTrees> | undefined;
}

/** The examples in their cut gaps. Some are cut anew, so that long gaps and forecasts are learned even where the table has none. */
function lessonsFor(data: TrainingSet, side: number, random: Random): Lesson[] {
  const series = data.series!;
  const isOpen = side === BEYOND;
  const lessons: Lesson[] = [];
  const examples = mix(data.spread(2 * MAX_LESSONS[side]));
  for (const example of examples) {
    const row = data.rows[example];
    let window = series.hide(row);
    const isOwn = window && (reachOf(window) === OPEN) === isOpen;
    if (!isOwn || (!isOpen && random() < LONG_SHARE))
      window = series.hide(row, isOpen ? OPEN : isOwn ? 1 + +(random() < 0.5) : 0, random);
    if (!window || (reachOf(window) === OPEN) !== isOpen) continue;
    window.isAlone ||= side === OUTAGE;
    if (lessons.push({ row, window, cells: data.cellsOf(example), fold: data.folds[example] }) === MAX_LESSONS[side])
      break;
  }
  return lessons;
}

/** Gives a function that improves a channel's terms, by one fold's fit or with -1 by the final one. */
function improverOf({ products, folds = [] }: Course): (terms: number[], fold: number) => number {
  const fits = [products, ...folds].map(regressionOf);
  return (terms, fold) => fits[fold + 1](terms);
}

/** What an error's size goes with: the distance from the anchors, how restless the series is there, how far the regressors move it, and its level. */
export function spreadTerms(window: Window, { values }: Channel, terms: number[], estimates: number[]): number[] {
  const { rows, offsets } = window;
  let roughness = 0;
  for (let i = 1; i < rows.length; i++)
    roughness += (values[rows[i]] - values[rows[i - 1]]) ** 2 / (1 + offsets[i] - offsets[i - 1]);
  const log = (square: number): number => Math.log(square + 1e-8);
  const step = roughness / (rows.length - 1);
  return [
    0,
    1,
    Math.log(0.5 + distanceOf(window)),
    step ? log(step) : NaN,
    log((estimates[0] - terms[0]) ** 2 + (step || 0)),
    estimates[1] ?? Math.tanh(estimates[0] / 3),
  ];
}

/** What the trees see. */
export function treeColumns(window: Window, cells: Float32Array, terms: number[][], estimates: number[]): number[] {
  const columns = fractions();
  columns.push(window.before, window.after);
  for (let c = 0; c < estimates.length; c++) columns.push(estimates[c]);
  for (let c = 0; c < estimates.length; c++) columns.push(estimates[c] - terms[c][0]);
  for (let j = 0; j < terms[0].length; j++) columns.push(terms[0][j]);
  for (let f = 0; f < cells.length && f < MAX_TREE_FEATURES; f++) columns.push(cells[f]);
  return columns;
}

export function* fitSide(data: TrainingSet, channels: Channel[], side: number, random: Random): Steps<Side | null> {
  const { series, target, foldCount } = data;
  const lessons = lessonsFor(data, side, random);
  if (lessons.length < MIN_LESSONS) return null;
  const candidates: Regressor[] = [
    ["groups", +(series!.known.length > 1 && side !== OUTAGE)],
    ...series!.periods.map((period): Regressor => ["cycle", period]),
    ...channels[0].covariates.flatMap((_, c) =>
      (["level", "change", "total"] as const).map((kind): Regressor => [kind, c]),
    ),
  ];
  const fits: [Course, number[][]][] = [];
  for (const channel of channels) fits.push(yield* fitCourse(lessons, candidates, channel, foldCount));
  const courses = fits.map(([course]) => course);
  const improvers = courses.map(improverOf);
  const terms = lessons.map((_, i) => fits.map((fit) => fit[1][i]));
  const estimates = lessons.map(({ fold }, i) => improvers.map((improve, c) => improve(terms[i][c], fold)));
  const residuals = channels.map(({ values }, c) => lessons.map(({ row }, i) => values[row] - estimates[i][c]));

  // The floor keeps the few errors that are all but zero from counting most.
  const floor = new Float64Array(residuals[0]).map(Math.abs).sort()[lessons.length >> 1] ** 2 / 10 + 1e-12;
  const errors = lessons.map(({ window }, i) => ({
    terms: spreadTerms(window, channels[0], terms[i][0], estimates[i]),
    truth: Math.log(residuals[0][i] ** 2 + floor),
    weight: 1,
  }));
  const spread = productsOf(errors, errors[0].terms.length);
  const distances = Float64Array.from(lessons, ({ window }) => distanceOf(window)).sort();
  const nearest = side === BEYOND ? 0 : 0.7 * distances[lessons.length >> 6];
  if (lessons.length < MIN_TREE_LESSONS) return { courses, spread, nearest, cuts: [], trees: undefined };

  const rows = lessons.map(({ window, cells }, i) => treeColumns(window, cells, terms[i], estimates[i]));
  const cuts = rows[0].map((_, j) => fitCuts(Math.min(500, rows.length), (i) => rows[i][j], BINS));
  const bins = cuts.map((own, j) => rows.map((row) => binOf(own, row[j])));
  const outputs = target.classCount ? Math.min(target.classCount, channels.length + 1) : channels.length;
  const classOf = ({ row }: Lesson): number => Math.min(outputs - 1, target.classOf[target.read(data.table, row)]);
  const trees = yield* boost(
    {
      folds: Int8Array.from(lessons, ({ fold }) => fold),
      foldCount,
      sizes: cuts.map(({ length }) => length + 2),
      numbers: cuts.length,
      binsOf: (column) => bins[column],
      outputs,
      classes: target.classCount ? Int32Array.from(lessons, classOf) : undefined,
      valuesOf: (c) => residuals[c],
      effort: 0.5,
    },
    random,
  );
  return { courses, spread, nearest, cuts, trees };
}

export function openSide(side: Side, channels: Channel[]): OpenSide {
  return {
    ...side,
    termsOf: side.courses.map(({ variogram }, c) => termsUnder(variogram, channels[c])),
    improvers: side.courses.map(improverOf),
    spreadOf: regressionOf(side.spread),
    score: side.trees && openTrees(side.trees),
  };
}
