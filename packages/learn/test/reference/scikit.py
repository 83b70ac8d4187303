"""Writes scikit.json with scikit-learn 1.2. Run from the repository's root."""
import json

import numpy as np
import pandas as pd
from sklearn.cluster import KMeans
from sklearn.decomposition import PCA
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.metrics import silhouette_score
from sklearn.naive_bayes import GaussianNB
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC


def load(name, target, count=None):
    table = pd.read_csv(f"datasets/{name}.csv")[:count]
    return table.drop(columns=target).to_numpy(float), table[target].to_numpy()


tables = {"wine": load("wine", "cultivar"), "sonar": load("sonar", "class"), "letters": load("letters", "letter", 1500)}
out = {"svm": {}, "pca": {}, "kmeans": {}}
for name, (x, y) in tables.items():
    tested = np.arange(len(x)) % 3 == 0
    scaler = StandardScaler().fit(x[~tested])
    for kernel in ["rbf", "linear"]:
        fit = SVC(kernel=kernel).fit(scaler.transform(x[~tested]), y[~tested])
        score = fit.score(scaler.transform(x[tested]), y[tested])
        out["svm"][f"{name} {kernel}"] = {"accuracy": score, "supportVectors": int(fit.n_support_.sum())}
    z = StandardScaler().fit_transform(x)
    ratios = lambda data: list(PCA(svd_solver="full").fit(data).explained_variance_ratio_[:13])
    out["pca"][name] = {"scaled": ratios(z), "raw": ratios(x), "wide": ratios(x[:8])[:7]}
    out["kmeans"][name] = {k: KMeans(k, n_init=10, random_state=0).fit(z).inertia_ for k in [3, 8, 26]}

x, y = tables["wine"]
z = StandardScaler().fit_transform(x)
probes = [0, 70, 130]
bayes = GaussianNB(var_smoothing=1e-9).fit(z, y)
lloyd = KMeans(12, init=x[:12], n_init=1, tol=0).fit(x)
penalised = lambda classes: LogisticRegression(C=1 / 4, solver="newton-cg", tol=1e-7).fit(z, classes)
out["wine"] = {
    "silhouette": [silhouette_score(z, y), silhouette_score(x, y)],
    "bayes": bayes.predict_proba(z[probes]).tolist(),
    "lloyd": {"inertia": lloyd.inertia_, "labels": "".join(chr(97 + label) for label in lloyd.labels_)},
    "ridge": list(Ridge(alpha=30).fit(z[:, 1:], x[:, 0]).predict(z[probes, 1:])),
    "ridgeThreeClasses": penalised(y).predict_proba(z[probes]).tolist(),
    "ridgeTwoClasses": penalised(y == "class_1").predict_proba(z[probes]).tolist(),
    "variances": list(PCA(2).fit(z).explained_variance_),
    "scores": np.abs(PCA(2).fit(z).transform(z[:1])[0]).tolist(),
}
json.dump(out, open("packages/learn/test/reference/scikit.json", "w"))
