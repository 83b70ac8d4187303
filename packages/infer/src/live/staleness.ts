// When the rows have changed enough since a snapshot to learn from them anew.
import { HANDFUL } from "../encoding/encoding.js";
import { emptyCensus, hasNovelty } from "../schema/census.js";
import type { Tally } from "../schema/tally.js";
import type { Snapshot } from "../snapshot.js";

/** All is learned anew once a field has grown by this factor, so that the total cost of inserting stays linear. */
const RELEARN_GROWTH = 1.25;
/** Up to this many rows, all is learned anew after every insertion. */
export const ALWAYS_RELEARN = 32;

/** Whether a guess at `target` should learn again first. */
export function isStale(snapshot: Snapshot, tally: Tally, target: string | undefined): boolean {
  const { columns, rowCount } = snapshot.table;
  const size = rowCount - snapshot.roster.removed.size;
  if (rowCount === snapshot.rowCount && size === rowCount) return false;
  if (size <= ALWAYS_RELEARN || rowCount > size * RELEARN_GROWTH || isVoid(snapshot, tally, target)) return true;
  return columns.some((column) => {
    const before = snapshot.fields.get(column.name)?.census ?? emptyCensus();
    const now = tally.censusOf(column, rowCount);
    // A rare field waits its turn unless it is the one asked for: rows that each bring a new key must stay cheap.
    if (now.count < rowCount / 100 && column.name !== target) return false;
    if (now.count > before.count * RELEARN_GROWTH) return true;
    return column.name !== snapshot.settings.key && hasNovelty(before, now);
  });
}

/** Whether the old learning has nothing to answer with, since the field then had next to no rows, or now has. */
export function isVoid(
  { table, roster, fields, rowCount }: Snapshot,
  tally: Tally,
  target: string | undefined,
): boolean {
  const column = table.column(target!);
  if (rowCount <= HANDFUL) return roster.removed.size > 0 || table.rowCount > rowCount;
  if (!column) return false;
  const before = fields.get(column.name)?.count ?? 0;
  const now = tally.count(column);
  if (now <= HANDFUL && before > HANDFUL) return true;
  return before <= HANDFUL && (now > ALWAYS_RELEARN || (now === 0) !== (before === 0));
}
