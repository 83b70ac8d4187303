// The tables and models of reference/inference.R.
import { fitLinear, fitLogistic, fitPoisson } from "@ogive/learn";
import { dataset } from "./tables.js";

export const penguins = dataset("penguins").map((row, i) => ({
  ...row,
  w: 1 + (i % 4),
  nest: Math.floor(Math.sqrt(i)),
}));
export const cars = dataset("cars").map((row, i) => ({ ...row, w: 1 + (i % 4) }));

const fitter = (fit, rows, options) => ({
  rows,
  cluster: rows === cars ? "year" : "nest",
  fit: (more = {}) => fit(rows, { ...options, ...more }),
});
const mass = { target: "body_mass_g", features: ["flipper_length_mm", "species", "sex"] };

export const fits = {
  linear: fitter(fitLinear, penguins, { ...mass, reference: { species: "Gentoo" } }),
  products: fitter(fitLinear, penguins, { ...mass, interactions: true, weights: "w" }),
  logistic: fitter(fitLogistic, penguins, {
    target: "sex",
    features: ["species", "beak_depth_mm", "body_mass_g"],
    interactions: [["species", "beak_depth_mm"]],
    reference: { species: "Chinstrap" },
    weights: "w",
  }),
  counts: fitter(fitPoisson, cars, {
    target: "cylinders",
    features: ["origin", "horsepower"],
    interactions: true,
    exposure: "acceleration",
  }),
  weighted: fitter(fitPoisson, cars, {
    target: "horsepower",
    features: ["weight_in_lbs", "origin"],
    reference: { origin: "USA" },
    weights: "w",
  }),
  bare: fitter(fitPoisson, cars, { target: "horsepower", features: ["cylinders", "acceleration"], intercept: false }),
};
