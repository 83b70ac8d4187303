"""Times scikit-learn on letters: fit on the first 16,000 rows and predict the last 4,000. Prints JSON."""
import json
import sys
import time

import numpy as np
import sklearn
from sklearn.ensemble import RandomForestClassifier
from sklearn.neighbors import KNeighborsClassifier

cells = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, dtype=str)
x, y = cells[:, 1:].astype(float), np.unique(cells[:, 0], return_inverse=True)[1]


def race(model):
    times = []
    for _ in range(3):
        start = time.perf_counter()
        guesses = model.fit(x[:16000], y[:16000]).predict(x[16000:])
        times.append(time.perf_counter() - start)
    return {"ms": 1000 * min(times), "accuracy": float(np.mean(guesses == y[16000:]))}


forest, knn = RandomForestClassifier(random_state=0), KNeighborsClassifier(algorithm="brute")
print(json.dumps({"version": sklearn.__version__, "forest": race(forest), "knn": race(knn)}))
