import type { FieldName } from "@ogive/kernel";
import { checkOptions } from "@ogive/kernel/internal/base";
import { unitFor } from "@ogive/kernel/internal/points";
import { readClasses } from "../training/classes.js";
import { checkPositive, SUPERVISED_OPTIONS } from "../training/options.js";
import { readTraining, summarize } from "../training/read.js";
import { reach } from "../training/scale.js";
import type { ClassOf, SupervisedOptions } from "../training/types.js";
import { addCell, emptyTally, type Evidence, varies } from "./evidence.js";
import { type NaiveBayesModel, naiveBayesModel } from "./model.js";

/** The options of `fitNaiveBayes`. */
export interface NaiveBayesOptions<Row> extends SupervisedOptions<Row> {
  /** What is added to the count of every category in every class. 1 by default. */
  smoothing?: number;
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
  const fields = training.features.flatMap(({ name, isDate, levels, values, isConstant }) => {
    const first = values.find((value) => value === value);
    if (first === undefined) return [];
    const center = levels ? 0 : first;
    const unit = levels ? 1 : unitFor(reach(values, center) || Math.abs(center));
    const field: Evidence = { name, isDate, levels, center, unit, tallies: [] };
    field.tallies = classes.map(() => emptyTally(field));
    for (let i = 0; i < values.length; i++)
      if (values[i] === values[i]) addCell(field, field.tallies[indexes[i]], isConstant ? first : values[i]);
    return [field];
  });
  const summary = summarize(training, fields.filter(varies));
  training.release();
  return naiveBayesModel({ summary, smoothing, classes, sizes, fields }) as NaiveBayesModel<ClassOf<Row, Target>>;
}
