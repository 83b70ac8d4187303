// Diseased trees, or other land? Segments of a satellite image: the UCI "Wilt" table, which comes as two files.
import { readCsv } from "ogive";
import { score } from "./score.mjs";

const paths = process.argv.slice(2);
if (paths.length !== 2) {
  console.error("Usage: node examples/tables/wilt.mjs TRAINING.csv TESTING.csv");
  process.exit(2);
}

const [training, testing] = paths.map((path) => readCsv(path).rows);
score("class", { training, testing });
