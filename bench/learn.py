"""scikit-learn's side of learn.mjs. Usage: learn.py FOLDER, where FOLDER holds task.json and the arrays it names."""
import json
import sys
import time
import warnings

import numpy as np
from sklearn.cluster import KMeans
from sklearn.decomposition import PCA
from sklearn.linear_model import LinearRegression, LogisticRegression
from sklearn.metrics import silhouette_score
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

warnings.simplefilter("ignore")
folder = sys.argv[1]
task = json.load(open(f"{folder}/task.json"))
arrays = {name: np.fromfile(f"{folder}/{name}").reshape(shape) for name, shape in task["shapes"].items()}
x, y = arrays["x"], arrays.get("y")


def timed(work):
    least = float("inf")
    for _ in range(task["runs"]):
        start = time.perf_counter()
        result = work()
        least = min(least, time.perf_counter() - start)
    return least * 1000, result


def linear():
    ms, fit = timed(lambda: LinearRegression().fit(x, y))
    return ms, [fit.intercept_, *fit.coef_]


def logistic():
    ms, _ = timed(lambda: LogisticRegression(penalty=None).fit(x, y))
    # The time is for the default tolerance. The answer to compare with needs a tighter one.
    fit = LogisticRegression(penalty=None, solver="newton-cholesky", tol=1e-12).fit(x, y)
    return ms, [*fit.intercept_, *fit.coef_[0]]


def kmeans_from():
    ms, fit = timed(lambda: KMeans(len(arrays["centers"]), init=arrays["centers"], n_init=1, tol=0).fit(x))
    return ms, [fit.inertia_, int(fit.n_iter_)]


def kmeans():
    ms, fit = timed(lambda: KMeans(task["k"], n_init=10, random_state=0).fit(x))
    return ms, fit.inertia_


def pca():
    ms, fit = timed(lambda: PCA().fit(x))
    return ms, list(fit.explained_variance_ratio_)


def svm():
    scaler = StandardScaler().fit(x)
    scaled = scaler.transform(x)
    ms, fit = timed(lambda: SVC(kernel=task["kernel"]).fit(scaled, y))
    return ms, fit.score(scaler.transform(arrays["testX"]), arrays["testY"])


def silhouette():
    return timed(lambda: silhouette_score(x, y))


ms, result = globals()[task["name"]]()
print(json.dumps({"ms": ms, "result": result}))
