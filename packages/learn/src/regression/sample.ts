import { checkNames, rangeError, show } from "@ogive/kernel/internal/base";
import type { Column } from "@ogive/kernel/internal/table";
import { readTraining, type Training } from "../training/read.js";
import { kindOf } from "../training/usable.js";
import type { Formula } from "./formula.js";
import { applyReference } from "./reference.js";
import type { RegressionOptions } from "./types.js";

/** Each row's cluster, numbered from 0. */
export interface Clusters {
  field: string;
  count: number;
  indexes: Int32Array;
}

/** The rows of a regression. */
export interface Sample extends Training {
  weightsField: string | null;
  clusters: Clusters | null;
}

function readClusters(caller: string, column: Column, { rows, rowsDropped }: Training): Clusters {
  kindOf(caller, column, rows.length + rowsDropped, "Clusters must be named by values of one type.");
  const seen = new Map<number, number>();
  const indexes = rows.map((row) => {
    if (!seen.has(column.values[row])) seen.set(column.values[row], seen.size);
    return seen.get(column.values[row]) as number;
  });
  if (seen.size > 1) return { field: column.name, count: seen.size, indexes };
  const fault = `field ${show(column.name)} is ${show(column.get(rows[0]))} in all ${rows.length} rows used, which is one cluster`;
  const remedy = "Cluster by a field that has many values, or ask for robust errors instead.";
  throw rangeError("TOO_FEW_ROWS", `${caller}: ${fault}. ${remedy}`);
}

/** Reads a regression's rows. An `exposure` is the first of the companions. A target of classes may have a reference. */
export function readSample<Row>(
  caller: string,
  rows: Iterable<unknown>,
  options: RegressionOptions<Row>,
  { cluster, reference }: Formula,
  { exposure, hasClasses = false }: { exposure?: string; hasClasses?: boolean } = {},
): Sample {
  const companions = [exposure, cluster].filter((name) => name !== undefined);
  // Companions are no default features, so to ignore one asks for nothing more.
  const ignore = checkNames(caller, "ignore", options.ignore ?? []).filter((name) => !companions.includes(name));
  const training = readTraining(caller, rows, { ...options, ignore, companions, predictsNumbers: !hasClasses });
  const levels = Object.entries(reference).filter(([name]) => !(hasClasses && name === training.target.name));
  return {
    ...training,
    features: applyReference(caller, training, levels),
    weightsField: options.weights ?? null,
    clusters: cluster === undefined ? null : readClusters(caller, training.companions[companions.length - 1], training),
  };
}
