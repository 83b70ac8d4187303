// What the five tables share: learning from some rows, and guessing one field of the others.
import { Guesser } from "ogive";

/** Keeps every fifth row back for testing. */
export function everyFifth(rows) {
  return { training: rows.filter((_, index) => index % 5 !== 0), testing: rows.filter((_, index) => index % 5 === 0) };
}

/** Blanks `field` in the testing rows, fills it in from the training rows, and prints the share that is right. */
export function score(field, { training, testing }) {
  const filled = new Guesser(training).fill(testing.map((row) => ({ ...row, [field]: null })));
  const right = testing.filter((row, index) => filled[index][field] === row[field]).length;
  console.log(`${field}: ${right} of ${testing.length} right (${((100 * right) / testing.length).toFixed(1)}%)`);
}
