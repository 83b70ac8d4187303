import type { FieldType } from "@ogive/infer";
import { readTable, type Table } from "@ogive/kernel/internal/table";
import type { InputFlags } from "./flags.js";
import type { Input } from "./input.js";
import { resolveFields } from "./names.js";
import { reviewFields } from "./review.js";
import { CALLER, settingsFor } from "./settings.js";

export interface LearningFlags extends InputFlags {
  type?: [name: string, type: FieldType][];
}

/** The types to guess a table's fields as, and the notes on them, for a command that changes no cell. `complete` may declare more. */
export function reviewInput(
  input: Input,
  flags: LearningFlags,
  ignore: string[],
  complete = (_: Table, given: Record<string, FieldType>) => given,
): ReturnType<typeof reviewFields> & { table: Table } {
  const given = Object.fromEntries(
    (flags.type ?? []).flatMap(([typed, type]) => resolveFields(input, [typed]).map((name) => [name, type])),
  );
  const table = readTable(CALLER, input.rows, { ignore });
  const types = complete(table, given);
  // Nothing is written, so a slip in a column of few values is no reason to stop.
  return { table, ...reviewFields({ ...input, table, strays: new Map() }, settingsFor(flags), { types, ignore }) };
}
