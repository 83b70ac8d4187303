// Eyes open or closed? Readings of 14 electrodes: the UCI "EEG Eye State" table, as CSV with the answer last.
// The rows are in time order, so each tested row has near twins among the others. That flatters any method.
import { readCsv } from "ogive";
import { everyFifth, score } from "./score.mjs";

const paths = process.argv.slice(2);
if (paths.length !== 1) {
  console.error("Usage: node examples/tables/eeg.mjs EEG.csv");
  process.exit(2);
}

const { rows, columns } = readCsv(paths[0]);
score(columns.at(-1).name, everyFifth(rows));
