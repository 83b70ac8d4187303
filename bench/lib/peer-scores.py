"""Scores scikit-learn's default forest on tables in a JSON file of { name: { rows, target } }, in five folds."""
import json
import sys

import numpy as np
import pandas as pd
from sklearn.ensemble import RandomForestClassifier, RandomForestRegressor
from sklearn.metrics import accuracy_score, r2_score

scores = {}
with open(sys.argv[1]) as file:
    tasks = json.load(file)
for name, task in tasks.items():
    table = pd.DataFrame(task["rows"])
    y = table.pop(task["target"]).to_numpy()
    x = pd.get_dummies(table).astype(float)
    is_number = y.dtype.kind in "fi"
    guesses = y.copy() if not is_number else y.astype(float)
    for fold in range(5):
        tested = np.arange(len(y)) % 5 == fold
        filled = x.fillna(x[~tested].median())
        forest = (RandomForestRegressor if is_number else RandomForestClassifier)(random_state=0)
        guesses[tested] = forest.fit(filled[~tested], y[~tested]).predict(filled[tested])
    scores[name] = (r2_score if is_number else accuracy_score)(y, guesses)
print(json.dumps(scores))
