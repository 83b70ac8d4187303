import { fitKMeans, fitLinear, fitLogistic, fitNaiveBayes, fitPca, fitPoisson, fitSvm } from "@ogive/learn";

const rows = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8].map((size, i) => ({
  size,
  made: new Date(Date.UTC(2020, (i * 5) % 12)),
  shade: i % 3 ? "dark" : "light",
  price: 2 * size + (i % 4),
  sold: i % 2 === 0,
}));

/** What each fixture of format version 1 was fitted by, and the rows it is asked about. */
export const fits = {
  linear: () => fitLinear(rows, { target: "price", features: ["size", "made", "shade"], degree: 2 }),
  logistic: () => fitLogistic(rows, { target: "sold", features: ["size", "shade"] }),
  poisson: () => fitPoisson(rows, { target: "price", features: ["shade"], exposure: "size", standardErrors: "robust" }),
  svm: () => fitSvm(rows, { target: "sold" }),
  "naive-bayes": () => fitNaiveBayes(rows, { target: "sold" }),
  kmeans: () => fitKMeans(rows, { k: 3 }),
  pca: () => fitPca(rows),
};

export function answers(model) {
  const methods = ["predict", "predictInterval", "probabilities", "transform"].filter((name) => name in model);
  return [...rows.slice(0, 6), {}].map((row) => methods.map((name) => model[name](row)));
}
