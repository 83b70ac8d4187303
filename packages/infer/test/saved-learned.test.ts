// The fixture was written by the first release. Guesses may improve, so they are held to what the rows' own rule gives.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadModel } from "@ogive/infer";
import { parcel } from "./fixtures/parcels.mjs";

const saved = JSON.parse(readFileSync(new URL("fixtures/guesser-1-learned.json", import.meta.url), "utf8"));
const guesser = loadModel(saved);

test("a version 1 guesser that had learned keeps its rows and settings", () => {
  expect([saved.version, saved.learnedRows, guesser.size]).toEqual([1, 400, 420]);
  const again = JSON.parse(JSON.stringify(guesser));
  expect(again).toMatchObject({ seed: 7, types: [["to.zone", "category"]], ignore: ["secret"], rowCount: 420 });
  expect(again.columns).toEqual(saved.columns);
});

test("its fields keep their types", () => {
  expect(Object.fromEntries(guesser.fields.map(({ name, type }) => [name, type]))).toEqual({
    ...{ id: "identifier", weight: "number", price: "number", service: "category", tracked: "category" },
    ...{ sent: "date", due: "date", volume: "number", remark: "text", labels: "list" },
    ...{ "to.zone": "category", "to.city": "category", never: "empty" },
  });
});

// Weights of 4.8, 15.9 and 23.3: one well inside each service.
test.each([504, 507, 509])("it guesses each type of field for new parcel %i", (i) => {
  const truth = parcel(i);
  // The id is left out, and `guess` never looks at the field that it is asked for.
  const guess = (field) => guesser.guess(field, { ...truth, id: null }).value;
  expect(["service", "tracked", "labels", "to.zone"].map(guess)).toEqual([
    truth.service,
    truth.tracked,
    truth.labels,
    truth.to.zone,
  ]);
  // Each bound is about a tenth of the field's range.
  expect(Math.abs(guess("price") - truth.price)).toBeLessThan(1.5);
  expect(Math.abs(guess("sent") - truth.sent)).toBeLessThan(30 * 86_400_000);
  expect(guess("sent")).toBeInstanceOf(Date);
  expect(guess("due")).toMatch(/^202[45]-\d\d-\d\d$/);
  expect(guess("volume")).toMatch(/^\d+(\.\d+)?$/);
  expect(Math.abs(guess("volume") - truth.volume)).toBeLessThan(12);
  expect(saved.columns.find(({ path }) => path[0] === "remark").cells.filter(Boolean)).toContain(guess("remark"));
});
