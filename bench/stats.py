"""NumPy's times for bench/stats.mjs, on arrays that are already NumPy's own. Usage: stats.py FILE P..."""
import json
import sys
import timeit

import numpy as np

x, y = np.fromfile(sys.argv[1]).reshape(2, -1)
ps = [float(p) for p in sys.argv[2:]]
tasks = {
    "sum": lambda: x.sum(),
    "mean": lambda: x.mean(),
    "sampleVariance": lambda: x.var(ddof=1),
    "median": lambda: np.median(x),
    "five quantiles": lambda: np.quantile(x, ps),
    "sampleCorrelation": lambda: np.corrcoef(x, y)[0, 1],
}
print(json.dumps({
    name: {"ms": 1000 * min(timeit.repeat(task, number=1, repeat=10)), "result": task().tolist()}
    for name, task in tasks.items()
}))
