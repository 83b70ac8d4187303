import { rangeError, setOwn, show, typeError } from "@ogive/kernel/internal/base";
import type { Block } from "./layout/splitter.js";
import type { Plan } from "./values/plan.js";
import type { Voice } from "./wording.js";

export type Fields = Record<string, unknown>;

/** The error for a cell that does not have its column's declared type. */
export function misfit(voice: Voice, { name, type }: Plan, cell: string, line: number): Error {
  const cause = `column ${show(name)} is to hold ${type}s, but line ${line} has ${show(cell)}`;
  const remedy = `Correct it, or use ${voice.option("alsoMissing", cell.trim().slice(0, 60))} if it means a gap.`;
  const message = `${voice.caller}: ${cause}. ${remedy}`;
  return type === "number" ? typeError("NOT_A_NUMBER", message) : rangeError("INVALID_VALUE", message);
}

/** Gives a function that makes rows of gaps. They own every field, so that even `__proto__` is set like any other. */
export function rowMaker(plans: readonly Plan[]): () => Fields {
  const entries = {};
  for (const { name } of plans) setOwn(entries, name, null);
  // An object from JSON.parse has all its fields inline, and so have its copies, which are then quick to make and fill.
  const template = JSON.parse(JSON.stringify(entries)) as Fields;
  return () => ({ ...template });
}

/** Sets one field of each object from a block's rows. Gives the first row whose cell does not fit, or -1. */
export function trySetField({ name, index, read }: Plan, rows: Block["rows"], objects: readonly Fields[]): number {
  for (let i = 0; i < rows.length; i++) {
    const cell = rows[i][index];
    if (cell === undefined) continue;
    const value = read(cell);
    if (value === undefined) return i;
    objects[i][name] = value;
  }
  return -1;
}

export function setFields(
  voice: Voice,
  plans: readonly Plan[],
  { rows, lines }: Block,
  objects: readonly Fields[],
): void {
  for (const plan of plans) {
    const at = trySetField(plan, rows, objects);
    if (at >= 0) throw misfit(voice, plan, rows[at][plan.index], lines[at]);
  }
}
