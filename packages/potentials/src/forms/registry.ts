import { Buckingham, buckingham } from "./buckingham.js";
import type { Form } from "./form.js";
import { LennardJones, lennardJones } from "./lennard-jones.js";
import { Morse, morse } from "./morse.js";
import { Rydberg, rydberg } from "./rydberg.js";
import { Varshni3, varshni3 } from "./varshni3.js";

/** The five classes, by name. */
export interface PotentialsByType {
  LennardJones: LennardJones;
  Buckingham: Buckingham;
  Morse: Morse;
  Rydberg: Rydberg;
  Varshni3: Varshni3;
}

/** The name of a form. */
export type PotentialType = keyof PotentialsByType;

/** An instance of any of the five classes. */
export type Potential = PotentialsByType[PotentialType];

export const POTENTIAL_TYPES: readonly PotentialType[] = ["LennardJones", "Buckingham", "Morse", "Rydberg", "Varshni3"];

export const FORMS: Record<PotentialType, { form: Form; Class: new (parameters: object) => Potential }> = {
  LennardJones: { form: lennardJones, Class: LennardJones },
  Buckingham: { form: buckingham, Class: Buckingham },
  Morse: { form: morse, Class: Morse },
  Rydberg: { form: rydberg, Class: Rydberg },
  Varshni3: { form: varshni3, Class: Varshni3 },
};
