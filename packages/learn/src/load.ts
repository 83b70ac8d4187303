import { type Loaders, openSaved } from "@ogive/kernel/internal/saved";
import { loadNaiveBayes, type NaiveBayesModel } from "./bayes/model.js";
import { loadCurve } from "./curve/fitted.js";
import type { CurveFit } from "./curve/types.js";
import { type KMeansModel, loadKMeans } from "./geometry/kmeans-model.js";
import { loadPca, type PcaModel } from "./geometry/pca-model.js";
import { type LinearModel, loadLinear } from "./regression/linear-model.js";
import { loadLogistic, type LogisticModel } from "./regression/logistic-model.js";
import { loadPoisson, type PoissonModel } from "./regression/poisson-model.js";
import { loadSvm, type SvmModel } from "./svm/model.js";

/** The models of this package, by the `type` that their `toJSON` writes. */
export interface LearnModels {
  linear: LinearModel;
  logistic: LogisticModel;
  poisson: PoissonModel;
  svm: SvmModel;
  "naive-bayes": NaiveBayesModel;
  kmeans: KMeansModel;
  pca: PcaModel;
  curve: CurveFit;
}

export const learnLoaders: Loaders<LearnModels[keyof LearnModels]> = {
  linear: { version: 1, load: loadLinear },
  logistic: { version: 1, load: loadLogistic },
  poisson: { version: 1, load: loadPoisson },
  svm: { version: 1, load: loadSvm },
  "naive-bayes": { version: 1, load: loadNaiveBayes },
  kmeans: { version: 1, load: loadKMeans },
  pca: { version: 1, load: loadPca },
  curve: { version: 1, load: loadCurve },
};

/**
 * Restores a model from what its `toJSON` gave, or from that as JSON text, with identical predictions. Damaged JSON and
 * a newer format are refused by name.
 * @example loadModel<"linear">(JSON.stringify(model)).predict(row);
 */
export function loadModel<Type extends keyof LearnModels = keyof LearnModels>(
  json: { type: Type } | string,
): LearnModels[Type];
export function loadModel(json: unknown): LearnModels[keyof LearnModels];
export function loadModel(json: unknown): LearnModels[keyof LearnModels] {
  return openSaved(json, learnLoaders);
}
