import type { FieldName } from "@ogive/kernel";
import { checkOptions } from "@ogive/kernel/internal/base";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { highest, readClasses, toProbabilities } from "./training/classes.js";
import { compareLabels } from "./training/columns.js";
import { checkInRange, type Field, loadField, readCell } from "./training/field.js";
import { checkPositive, SUPERVISED_OPTIONS } from "./training/options.js";
import { readTraining, summarize } from "./training/read.js";
import { loadLabels, loadNonNegative, loadPositive, loadSummary, save } from "./training/saved.js";
import { reach, unitFor } from "./training/scale.js";
import type { ClassLabel, ClassOf, SavedLearnModel, SupervisedOptions, TrainingSummary } from "./training/types.js";

/** The options of `fitNaiveBayes`. */
export interface NaiveBayesOptions<Row> extends SupervisedOptions<Row> {
  /** What is added to the count of every category in every class. 1 by default. */
  smoothing?: number;
}

/** What `fitNaiveBayes` gives. */
export interface NaiveBayesModel<Class = ClassLabel> extends TrainingSummary {
  /** The classes seen so far, in sorted order. */
  readonly classes: Class[];
  /** The likeliest class. A gap or an unseen category is no evidence either way. */
  predict(row: object): Class;
  /** The chance of each class, keyed by class. */
  probabilities(row: object): Record<string, number>;
  /** Learns from one more row, which may bring a new class or category. A row with a gap is counted as dropped. */
  train(row: object): this;
  /** The model as JSON data, for `loadModel`. */
  toJSON(): SavedLearnModel<"naive-bayes">;
}

/** What one field has shown in each class. Quantities are held as `(value - center) / unit`. */
interface Evidence extends Field {
  center: number;
  unit: number;
  /** For each class, its count of values and then: of each level, or else their mean and summed squared deviations. */
  tallies: number[][];
}

interface BayesState {
  /** Its `features` and `redundant` are those of the first fit; the model works out the present ones. */
  summary: TrainingSummary;
  smoothing: number;
  classes: ClassLabel[];
  sizes: number[];
  fields: Evidence[];
}

const emptyTally = ({ levels }: Field): number[] => new Array<number>(1 + (levels?.length ?? 2)).fill(0);

function addCell({ levels, center, unit }: Evidence, tally: number[], cell: number): void {
  tally[0]++;
  if (levels) return void tally[1 + cell]++;
  // Welford's update.
  const value = cell / unit - center / unit;
  const before = value - tally[1];
  tally[1] += before / tally[0];
  tally[2] += before * (value - tally[1]);
}

/** The mean and variance of a quantity over all classes. */
function pooled({ tallies }: Evidence): [mean: number, variance: number] {
  let [count, sum, squares] = [0, 0, 0];
  for (const tally of tallies) [count, sum] = [count + tally[0], sum + tally[0] * tally[1]];
  for (const tally of tallies) squares += tally[2] + tally[0] * (tally[1] - sum / count) ** 2;
  return [sum / count, squares / count];
}

function varies(field: Evidence): boolean {
  if (field.levels) return field.levels.length > 1;
  return Math.sqrt(pooled(field)[1]) > Number.EPSILON * Math.abs(field.center / field.unit);
}

/** Adds the log-likelihood of a quantity to each class's score. */
function weighQuantity(field: Evidence, cell: number, scores: number[]): void {
  const overall = pooled(field);
  const value = cell / field.unit - field.center / field.unit;
  field.tallies.forEach(([count, ownMean, squares], k) => {
    const [mean, own] = count > 0 ? [ownMean, squares / count] : overall;
    // The floor keeps a class without spread from an infinite density. It is the field's own, so units do not matter.
    const variance = own + 1e-9 * overall[1];
    scores[k] -= (Math.log(variance) + (value - mean) ** 2 / variance) / 2;
  });
}

function naiveBayesModel(state: BayesState): NaiveBayesModel {
  const { smoothing, classes, sizes, fields } = state;
  const target: Field = { name: state.summary.target, isDate: false, levels: classes };
  let { rowsUsed, rowsDropped } = state.summary;
  let varying = fields.filter(varies);

  function scores(caller: string, row: object): number[] {
    const logs = sizes.map(Math.log);
    if (varying.length === 0) readCell(caller, target, row);
    for (const field of varying) {
      const cell = readCell(caller, field, row);
      const { levels, tallies } = field;
      if (cell !== null && !levels) weighQuantity(field, cell as number, logs);
      const level = cell !== null && levels ? levels.indexOf(cell) : -1;
      if (!levels || level < 0) continue;
      tallies.forEach((tally, k) => {
        logs[k] += Math.log((tally[1 + level] + smoothing) / (tally[0] + smoothing * levels.length));
      });
    }
    return logs.map((log) => checkInRange(caller, log));
  }

  function learn(label: ClassLabel, cells: (ClassLabel | null)[]): void {
    if (!classes.includes(label)) {
      const at = classes.filter((other) => compareLabels(other, label) < 0).length;
      classes.splice(at, 0, label);
      sizes.splice(at, 0, 0);
      for (const field of fields) field.tallies.splice(at, 0, emptyTally(field));
    }
    const k = classes.indexOf(label);
    sizes[k]++;
    fields.forEach((field, j) => {
      const { levels, tallies } = field;
      const cell = cells[j];
      if (cell === null) return;
      if (levels && !levels.includes(cell)) {
        levels.push(cell);
        for (const tally of tallies) tally.push(0);
      }
      addCell(field, tallies[k], levels ? levels.indexOf(cell) : (cell as number));
    });
    varying = fields.filter(varies);
    rowsUsed++;
  }

  const model: NaiveBayesModel = {
    target: target.name,
    ignored: state.summary.ignored,
    get features() {
      return varying.map(({ name }) => name);
    },
    get redundant() {
      return fields.filter((field) => !varying.includes(field)).map(({ name }) => name);
    },
    get rowsUsed() {
      return rowsUsed;
    },
    get rowsDropped() {
      return rowsDropped;
    },
    get classes() {
      return [...classes];
    },
    predict: (row) => classes[highest(scores("predict", row))],
    probabilities: (row) => toProbabilities(classes, scores("probabilities", row)),
    train(row) {
      // Everything is checked first, so that a bad row changes nothing.
      const label = readCell("train", target, row);
      const cells = fields.map((field) => readCell("train", field, row));
      fields.forEach(({ levels, center, unit }, j) => {
        if (!levels && cells[j] !== null)
          checkInRange("train", (((cells[j] as number) - center) / unit) ** 2 * rowsUsed);
      });
      if (label === null || fields.some((field, j) => cells[j] === null && varying.includes(field))) rowsDropped++;
      else learn(label, cells);
      return model;
    },
    toJSON: () => save("naive-bayes", { ...state, summary: { ...state.summary, rowsUsed, rowsDropped } }),
  };
  return model;
}

/**
 * A naive Bayes classifier. Within a class, each number is taken as normal, and each category as drawn by its smoothed
 * share. Rows with a gap are left out. O(rows · fields).
 * @example fitNaiveBayes(mail, { target: "folder" }).probabilities({ sender: "shop", links: 12 });
 */
export function fitNaiveBayes<Row extends object, Target extends FieldName<Row>>(
  rows: Iterable<Row>,
  options: NaiveBayesOptions<NoInfer<Row>> & { target: Target },
): NaiveBayesModel<ClassOf<Row, Target>> {
  const caller = "fitNaiveBayes";
  checkOptions(caller, options, [...SUPERVISED_OPTIONS, "smoothing"]);
  const smoothing = checkPositive(caller, "smoothing", options.smoothing ?? 1);
  const training = readTraining(caller, rows, options, true);
  const { classes, indexes } = readClasses(caller, training);
  const sizes = classes.map(() => 0);
  for (const k of indexes) sizes[k]++;

  // Constant fields are tallied too, since later rows may make them vary.
  const fields = training.features.flatMap(({ name, isDate, levels, values }) => {
    const first = values.find((value) => value === value);
    if (first === undefined) return [];
    const center = levels ? 0 : first;
    const unit = levels ? 1 : unitFor(reach(values, center) || Math.abs(center));
    const field: Evidence = { name, isDate, levels, center, unit, tallies: [] };
    field.tallies = classes.map(() => emptyTally(field));
    for (let i = 0; i < values.length; i++)
      if (values[i] === values[i]) addCell(field, field.tallies[indexes[i]], values[i]);
    return [field];
  });
  const summary = summarize(training, fields.filter(varies));
  return naiveBayesModel({ summary, smoothing, classes, sizes, fields }) as NaiveBayesModel<ClassOf<Row, Target>>;
}

export function loadNaiveBayes(saved: SavedReader): NaiveBayesModel {
  const classes = loadLabels(saved.at("classes"), 2);
  const loadEvidence = (item: SavedReader): Evidence => {
    const field = loadField(item);
    const loadEntry = (entry: SavedReader, at: number): number =>
      at === 1 && !field.levels ? entry.number() : loadNonNegative(entry);
    const tallies = item.at("tallies").list((tally) => tally.list(loadEntry, emptyTally(field).length), classes.length);
    return { ...field, center: item.at("center").number(), unit: loadPositive(item.at("unit")), tallies };
  };
  return naiveBayesModel({
    summary: loadSummary(saved.at("summary")),
    smoothing: loadPositive(saved.at("smoothing")),
    classes,
    sizes: saved.at("sizes").list((size) => size.integer(1), classes.length),
    fields: saved.at("fields").list(loadEvidence),
  });
}
