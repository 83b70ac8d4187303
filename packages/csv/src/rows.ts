import { rangeError, setOwn, show, typeError } from "@ogive/kernel/internal/base";
import type { Block } from "./layout/splitter.js";
import type { Plan } from "./values/plan.js";
import type { Voice } from "./wording.js";

/** The error for a cell that does not have its column's declared type. */
export function misfit(voice: Voice, { name, type }: Plan, cell: string, line: number): Error {
  const cause = `column ${show(name)} is to hold ${type}s, but line ${line} has ${show(cell)}`;
  const message = `${voice.caller}: ${cause}. Correct it, or use ${voice.option("missing", cell.trim().slice(0, 60))} if it means a gap.`;
  return type === "number" ? typeError("NOT_A_NUMBER", message) : rangeError("INVALID_VALUE", message);
}

/** Gives a function that adds a block's rows, as objects, to a list. */
export function rowBuilder(plans: readonly Plan[], voice: Voice): (block: Block, into: object[]) => void {
  const entries = {};
  for (const { name } of plans) setOwn(entries, name, null);
  // An object from JSON.parse has all its fields inline, and so have its copies, which are then quick to make and fill.
  // They own every field already, so that even `__proto__` is set like any other.
  const template = JSON.parse(JSON.stringify(entries)) as Record<string, unknown>;
  return ({ rows, lines }, into) => {
    const objects = rows.map(() => ({ ...template }));
    for (const plan of plans) {
      const { name, index, read } = plan;
      for (let i = 0; i < rows.length; i++) {
        const cell = rows[i][index];
        if (cell === undefined) continue;
        const value = read(cell);
        if (value === undefined) throw misfit(voice, plan, cell, lines[i]);
        objects[i][name] = value;
      }
    }
    for (const object of objects) into.push(object);
  };
}
