import { spellBoolean } from "../values/booleans.js";
import type { Plan } from "../values/plan.js";
import { dateSpeller } from "./spell-date.js";
import { numberSpeller } from "./spell-number.js";

/** Gives a function that writes a value the way the column's own cells are written, leaving quotes aside. */
export function speller({ type, profile, mark = ".", order = "dmy" }: Plan): (value: unknown) => string {
  const spellNumber = type === "number" ? numberSpeller(profile.numbers, mark) : String;
  const spellDate = type === "date" ? dateSpeller(profile.dates, order) : (date: Date) => date.toISOString();
  const words = [...profile.booleanWords];
  return (value) => {
    if (typeof value === "number") return spellNumber(value);
    if (typeof value === "boolean") return spellBoolean(value, words);
    return value instanceof Date ? spellDate(value) : String(value);
  };
}
