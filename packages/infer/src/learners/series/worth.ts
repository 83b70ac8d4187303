// A table may be in order of time, and yet its other fields say far more than the times around do.
import type { TrainingSet } from "../learner.js";
import { dot } from "./regression.js";

/** The held-out rows that are looked at. */
const ROWS = 200;
/** With fewer fields beside the time, the series costs little. */
const MIN_COVARIATES = 4;
/** The other learners must leave under this share of the straight line's error. */
const MAX_SHARE = 0.15;
/** And the baseline's residuals around a row must explain under this share of its own. */
const MAX_CARRIED = 0.2;

/** Whether learning the series would be time spent for next to nothing. */
export function isNeedless(data: TrainingSet): boolean {
  const { target, table, baseline, errors } = data;
  // With no gaps to go by, queries may well know nothing but their time.
  if (data.waiting.length === 0) return false;
  if (data.features.filter(({ field }) => !data.series!.timeline.has(field)).length < MIN_COVARIATES) return false;
  const queries = data.heldOut.slice(0, ROWS);
  const valueOf = (row: number): number => target.read(table, row);
  function residualOf(row: number): number {
    const cells = data.read(table, row);
    return target.encode(valueOf(row), 0) - (baseline?.estimate(cells, data.complete(table, row, cells), -1)[0] ?? 0);
  }
  let lineError = 0;
  let products = 0;
  let ownSquares = 0;
  let lineSquares = 0;
  for (const { row, window } of queries) {
    const rows = window!.rows.filter((_, i) => window!.line[i]);
    const line = window!.line.filter(Boolean);
    if (target.classCount) {
      lineError += dot(
        line,
        rows.map((other) => +(valueOf(other) !== valueOf(row))),
      );
      continue;
    }
    lineError += (target.encode(valueOf(row), 0) - target.encode(dot(line, rows.map(valueOf)), 0)) ** 2;
    const own = residualOf(row);
    const carried = dot(line, rows.map(residualOf));
    products += own * carried;
    ownSquares += own * own;
    lineSquares += carried * carried;
  }
  const isCarried = products > Math.sqrt(MAX_CARRIED * ownSquares * lineSquares);
  return !isCarried && Math.min(...errors.values()) < (MAX_SHARE * lineError) / queries.length;
}
