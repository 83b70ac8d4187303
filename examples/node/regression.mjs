// Fits a linear model to a number and a category, saves it as JSON, and predicts from the saved copy.
import { fitLinear, loadModel, readCsv } from "ogive";

const { rows } = readCsv(new URL("../../datasets/cars.csv", import.meta.url));

const model = fitLinear(rows, { target: "miles_per_gallon", features: ["weight_in_lbs", "origin"] });
for (const { name, estimate, standardError } of model.terms) {
  console.log(`${name}: ${estimate.toPrecision(3)} ± ${standardError.toPrecision(2)}`);
}

const restored = loadModel(JSON.stringify(model));
const mileage = restored.predict({ weight_in_lbs: 2500, origin: "Japan" });
console.log(`A Japanese car of 2500 lb does ${mileage.toFixed(1)} miles to the gallon.`);
