"""The fastcluster side of cluster.mjs. Usage: cluster.py POINTS.f64 DIMENSION LINKAGE RUNS"""
import json
import sys
import time

import fastcluster
import numpy as np

path, dimension, method, runs = sys.argv[1:]
points = np.fromfile(path).reshape(-1, int(dimension))
names = ["linkage"] + (["linkage_vector"] if method in ("single", "ward", "centroid", "median") else [])

results = []
for name in names:
    for _ in range(int(runs)):
        start = time.perf_counter()
        tree = getattr(fastcluster, name)(points, method)
        results.append({"name": name, "ms": (time.perf_counter() - start) * 1000, "merges": tree.tolist()})
print(json.dumps(min(results, key=lambda result: result["ms"])))
