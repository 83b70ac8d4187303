// Summarises two groups, and tests whether their means differ.
import { mean, readCsv, sampleStandardDeviation, tTestTwoSample } from "ogive";

const { rows } = readCsv(new URL("../../datasets/penguins.csv", import.meta.url));

const masses = ["male", "female"].map((sex) => {
  const grams = rows.filter((row) => row.sex === sex).map((row) => row.body_mass_g);
  console.log(`${sex}: ${mean(grams).toFixed(0)} g, standard deviation ${sampleStandardDeviation(grams).toFixed(0)} g`);
  return grams;
});

const { statistic, pValue } = tTestTwoSample(...masses);
console.log(`Welch's test: t = ${statistic.toFixed(2)}, p = ${pValue.toPrecision(2)}`);
