import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scoreFill, scoreGuesses, splitsOf } from "../../../bench/lib/guess-suite.mjs";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { mean, readRows } from "./tables.js";

// The peers' scores are scikit-learn 1.2's, at default settings, as recorded with the suite.
describe.skipIf(!hasReferenceData)("the public guessing suite (needs the reference data)", () => {
  const read = (name) => readRows(referencePath(name));
  const suite = () => JSON.parse(readFileSync(referencePath("guess/suite.json"), "utf8"));

  test("the mean score is 0.01 above a random forest's, and confidence and intervals are calibrated", () => {
    const tasks = suite().guess;
    const results = tasks.map((task) => scoreGuesses(splitsOf(task, read), task.target, task.kind));
    expect(mean(results.map(({ score }) => score))).toBeGreaterThan(mean(tasks.map(({ forest }) => forest)) + 0.01);
    // Each task is bounded by itself, so that errors of opposite sign cannot cancel. Sonar and wilt have test files that
    // differ in kind from their training files, which no held-out row can show.
    tasks.forEach(({ kind, file, test: apart }, i) => {
      const { confidence, score } = results[i];
      if (kind === "category") expect(Math.abs(confidence - score), file).toBeLessThan(apart ? 0.13 : 0.03);
    });
    for (const { coverage } of results.filter((_, i) => tasks[i].kind === "number")) {
      expect(Math.abs(coverage - 0.9)).toBeLessThanOrEqual(0.03);
    }
    const scoreOf = (name) => results[tasks.findIndex(({ file }) => file.includes(name))].score;
    for (const [name, least] of Object.entries({ mushroom: 1, wilt: 0.8, eeg: 0.975, letters: 0.975 })) {
      expect(scoreOf(name), name).toBeGreaterThanOrEqual(least);
    }
  });

  test("the mean error of filling is below missForest's", () => {
    const tasks = suite().fill;
    const errors = tasks.map(({ holes, truth }) => scoreFill(read(holes), read(truth)).error);
    expect(mean(errors)).toBeLessThan(mean(tasks.map(({ missForest }) => missForest)));
  });
});
