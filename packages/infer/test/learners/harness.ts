import { createRandom } from "@ogive/kernel/internal/random";
import { readTable } from "@ogive/kernel/internal/table";
import { TrainingSet } from "../../src/ensemble/training-set.js";
import { Query } from "../../src/learners/learner.js";
import { Outcome } from "../../src/schema/outcome.js";
import { finish } from "../../src/steps.js";
import { readSettings } from "../../src/settings.js";
import { Store } from "../../src/store.js";

/** The examples for the field `y`. */
export function trainingSet(rows) {
  const { encoding, fields } = new Store(readSettings("test", {})).insert("test", rows).snapshot("y");
  const outcome = new Outcome(fields.get("y")).absorb(rows.length);
  const places = Int32Array.from(encoding.features.keys()).filter((f) => encoding.features[f].field.name !== "y");
  return finish(
    TrainingSet.draw(encoding, { places, outcome, isNumber: outcome.field.type === "number" }, createRandom(1)),
  );
}

/**
 * Fits learners in turn, and opens the last from a copy of its state, as a thread would. Gives a function from a row to its
 * estimates: numbers, or for each the likeliest label. Undefined if the last does not apply.
 */
export function fitAlone(rows, ...learners) {
  const data = trainingSet(rows);
  let model;
  for (const learner of learners) {
    const state = finish(learner.fit(data, createRandom(1)));
    model = state && learner.open(structuredClone(state), data);
    data.baseline ??= model?.baseline;
    data.finder ??= model?.finder;
  }
  if (!model) return undefined;
  const estimate = (row) => {
    const table = readTable("test", [row], { ignore: ["y"] });
    const [found, chances] = [[], []];
    model.predict(new Query(table, 0, data.read(table, 0), data.completion), {
      number: (index, value) => (found[index] = data.target.restore(value)),
      scatter() {},
      chance(index, level, chance) {
        if (!(chance <= chances[index])) [found[index], chances[index]] = [data.outcome.levels.cell(level), chance];
      },
    });
    return found;
  };
  const importance = Object.fromEntries(data.features.map(({ field }, f) => [field.name, model.importance()[f]]));
  return Object.assign(estimate, { importance });
}

export const rmsError = (rows, guess) =>
  Math.sqrt(rows.reduce((sum, row) => sum + (guess(row) - row.y) ** 2, 0) / rows.length);

export const accuracy = (rows, guess) => rows.filter((row) => guess(row) === row.y).length / rows.length;
