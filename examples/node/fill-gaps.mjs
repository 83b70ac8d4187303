// Fills the gaps of a table, then asks about one car: the guess, how sure it is, and the rows behind it.
import { fillMissing, Guesser, readCsv } from "ogive";

const { rows } = readCsv(new URL("../../datasets/cars.csv", import.meta.url));

const filled = fillMissing(rows);
rows.forEach((row, index) => {
  if (row.horsepower === null) console.log(`${row.name}: about ${filled[index].horsepower} hp`);
});

const guess = new Guesser(rows).guess("origin", { cylinders: 4, displacement: 85, weight_in_lbs: 1950 });
console.log(`\nA small, light car is from ${guess.value} (${Math.round(guess.confidence * 100)}% sure). It is like:`);
for (const { index } of guess.neighbors.slice(0, 3)) console.log(`  ${rows[index].name} (${rows[index].origin})`);
