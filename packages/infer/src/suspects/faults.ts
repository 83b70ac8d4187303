// Cells that are wrong by themselves, whatever else their row holds.
import { show } from "@ogive/kernel/internal/base";
import { findSentinels } from "@ogive/kernel/internal/profile";
import { type Column, LABEL, type Table } from "@ogive/kernel/internal/table";
import { toNeighbors } from "../calibration/guess.js";
import { HANDFUL } from "../encoding/encoding.js";
import { emptyCensus, extendCensus } from "../schema/census.js";
import { describeField, type Field, isQuantitative, numberAt } from "../schema/field.js";
import { Outcome } from "../schema/outcome.js";
import { findStrayWords } from "../schema/strays.js";
import type { StoreSettings } from "../settings.js";
import type { Guess } from "../types.js";
import { numberDensity } from "./density.js";
import { FAR_OUT } from "./reasons.js";
import { findVariants } from "./spelling.js";
import type { Suspect } from "./types.js";

export type Fault = Pick<Suspect, "row" | "score" | "kind" | "reason"> & { expected?: Guess };

const CERTAIN = 0.99;
/** The odds that an ordinary cell is wrong, where no model can tell. */
const USUAL_ODDS = 0.02;
const SHOWN_ROWS = 5;

function numberFaults(field: Field, rowCount: number, [min, max] = [-Infinity, Infinity]): Fault[] {
  const { column } = field;
  const plain = { ...field, sentinels: [] };
  const faults: Fault[] = [];
  const add = (row: number, kind: Fault["kind"], reason: string): number =>
    faults.push({ row, kind, reason, score: CERTAIN });
  for (let row = 0; row < rowCount; row++) {
    if (Number.isNaN(column.values[row])) continue;
    const value = numberAt(plain, column, row);
    if (Number.isNaN(value)) add(row, "type", `is not a ${field.type}`);
    else if (field.sentinels.includes(value)) add(row, "sentinel", 'looks like a code for "unknown"');
    else if (value < min || value > max) add(row, "bounds", "lies outside the bounds");
  }
  return faults;
}

function labelFaults({ labels, values, tags }: Column, rowCount: number): Fault[] {
  const rowsOf = labels.map((): number[] => []);
  for (let row = 0; row < rowCount; row++)
    if (tags?.[row] === LABEL && !Number.isNaN(values[row])) rowsOf[values[row]].push(row);
  const variants = findVariants(
    labels.map(String),
    rowsOf.map(({ length }) => length),
  );
  return [...variants].flatMap(([code, { standard, score }]) => {
    const value = labels[standard];
    const shown = rowsOf[standard].slice(0, SHOWN_ROWS);
    return rowsOf[code].map((row): Fault => {
      const neighbors = toNeighbors(shown, Array<number>(shown.length).fill(1));
      return {
        ...{ row, score, kind: "spelling", reason: `looks like another spelling of ${show(value)}` },
        expected: {
          value,
          distribution: [[value, 1]],
          confidence: score,
          neighbors,
          fallback: false,
          basis: "similar",
        },
      };
    });
  });
}

/** A column's words among numbers, sentinels, values out of bounds and variant labels. */
export function findFaults({ rowCount }: Table, column: Column, { types, bounds }: StoreSettings): Fault[] {
  const census = extendCensus(emptyCensus(), column, 0, rowCount);
  const type = types.get(column.name) ?? findStrayWords(column, census)?.type;
  const field = describeField(column, rowCount, census, type);
  // A number that was only declared here, for its stray words, may have sentinels too.
  if (type === "number" && !types.has(column.name))
    field.sentinels = findSentinels((row) => numberAt(field, column, row), rowCount, census);
  if (isQuantitative(field)) return numberFaults(field, rowCount, bounds.get(column.name));
  const hasLabels = field.type === "category" || (field.type === "text" && field.kind !== "free text");
  return hasLabels ? labelFaults(column, rowCount) : [];
}

/** For a field that the others say nothing of: its numbers that lie far from the rest. */
export function findOutliers(field: Field, rowCount: number): Fault[] {
  if (!isQuantitative(field) || field.isAngle) return [];
  const outcome = new Outcome(field).absorb(rowCount);
  if (outcome.countDistinct(outcome.rows, 2) <= 2 || outcome.rows.length <= HANDFUL) return [];
  const { ordinariness } = numberDensity(outcome);
  return outcome.rows
    .filter((row) => ordinariness(row) < 1)
    .map((row) => ({ row, kind: "outlier", reason: FAR_OUT, score: CERTAIN / (1 + ordinariness(row) / USUAL_ODDS) }));
}
