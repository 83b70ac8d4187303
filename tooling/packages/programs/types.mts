// Only type-checked: as it is, and again as types.cts, where each import becomes a require.
import { type Backend, backend, fillMissing, fitLinear, type Guess, Guesser, loadModel, mean, Morse } from "ogive";
import agglo, { agglo as namedAgglo } from "ogive/agglo";
import Fussy, { Fussy as NamedFussy } from "ogive/fussy";
import objlearning, { runLinearReg } from "ogive/objlearning";
import potprox, { Morse as DropInMorse } from "ogive/potprox";
import ss, { standard_deviation } from "ogive/simple-statistics";
import { quantile } from "ogive/simple-statistics/v8";

interface Car {
  weight: number;
  mileage: number | null;
  maker: { country: string };
}
declare const cars: Car[];

export const name: Backend = backend();
export const average: number | null = mean([1, 2]);
export const quartiles: number[] = quantile([1, 2, 6], [0.25, 0.75]);
export const weight: number = fillMissing(cars)[0].weight;
export const guess: Guess | null = new Guesser(cars).guess("maker.country", { weight: 1200 });

const model = fitLinear(cars, { target: "mileage", features: ["weight"] });
export const prediction: number | null = loadModel(model.toJSON()).predict(cars[0]);

// @ts-expect-error A misspelt target.
fitLinear(cars, { target: "milage" });
// @ts-expect-error A misspelt feature.
fitLinear(cars, { target: "mileage", features: ["wieght"] });
// @ts-expect-error A misspelt nested field.
new Guesser(cars).guess("maker.county", {});
// @ts-expect-error A saved regression is no Guesser.
loadModel(model.toJSON()).guess("weight", {});

export const stores: Fussy[] = [new Fussy(), new NamedFussy()];
export const levels: number = agglo([1, 2, 4]).length + namedAgglo([1, 2, 4]).length;
export const curves: Morse[] = [new potprox.Morse(), new DropInMorse()];
export const fits: (typeof runLinearReg)[] = [objlearning.runLinearReg];
export const spreads: (number | null)[] = [ss.standard_deviation([1, 2]), standard_deviation([1, 2])];
// @ts-expect-error The default export is typed, and has no such function.
ss.standard_deviatoin([1, 2]);

const restored = loadModel<Car>("{}");
export const country: string | undefined = restored.guess("maker.country", { weight: 1200 })?.value;
export const typed: Guesser<Car> = loadModel<"guesser", Car>("{}");
export const stored: Car | undefined = new Guesser(cars, { key: "weight", relearn: "manual" }).learn().get(1200);
export const item: string = new Guesser([{ items: ["a"] }]).recommend("items", { items: [] })[0].value;
// A key that is no field still compiles in `guess`, as it always has. Editors strike the call through.
restored.guess("mileage", { wieght: 1200 });
// @ts-expect-error A misspelt known field.
restored.recommend("maker.country", { wieght: 1200 });
// @ts-expect-error A misspelt key.
new Guesser(cars, { key: "id" });
