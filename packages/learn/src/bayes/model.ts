import { printable } from "@ogive/kernel/internal/base";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { highest, toProbabilities } from "../training/classes.js";
import { compareLabels } from "../training/columns.js";
import { describeModel, listBriefly } from "../training/describe.js";
import { checkInRange, type Field, loadField, readCell } from "../training/field.js";
import { loadLabels, loadNonNegative, loadPositive, loadSummary, save } from "../training/saved.js";
import type { ClassLabel, SavedLearnModel, TrainingSummary } from "../training/types.js";
import { addCell, emptyTally, type Evidence, varies, weighQuantity } from "./evidence.js";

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

interface BayesState {
  /** Its `features` and `redundant` are those of the first fit; the model works out the present ones. */
  summary: TrainingSummary;
  smoothing: number;
  classes: ClassLabel[];
  sizes: number[];
  fields: Evidence[];
}

export function naiveBayesModel(state: BayesState): NaiveBayesModel {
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
  return printable(model, () =>
    describeModel(`Naive Bayes for ${target.name}`, model, { classes: listBriefly(classes) }),
  );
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
