"""SciPy's side of curves.mjs: curve_fit on NIST's nonlinear problems, at its defaults and at its tightest."""

import json
import re
import sys
import time
import warnings
from pathlib import Path

import numpy as np
from scipy.optimize import curve_fit

warnings.simplefilter("ignore")
NAMES = {"exp": np.exp, "cos": np.cos, "sin": np.sin, "atan": np.arctan, "pi": np.pi}


def read_runs(path):
    problem = json.loads(path.read_text())
    data = {name: np.array(values, float) for name, values in problem["data"].items()}
    # Small powers become products, as in the JavaScript formulas, since NumPy is slow at cubes.
    formula = problem["model"].replace("x^3", "x*x*x").replace("^", "**")
    formula = re.sub(r"x(\d)", lambda match: f"x[{int(match[1]) - 1}]", formula)
    model = eval(f"lambda x, {', '.join(problem['parameterNames'])}: {formula}", NAMES)
    x = data["x"] if "x" in data else np.array([data["x1"], data["x2"]])
    y = data["y"] if problem["response"] == "y" else np.log(data["y"])
    return [(model, x, y, problem[start]) for start in ("start1", "start2")]


def fit(run, settings):
    try:
        return curve_fit(*run, **settings)[0].tolist()
    except RuntimeError:
        return None


def race(runs, settings):
    least = np.inf
    for _ in range(7):
        start = time.perf_counter()
        results = [fit(run, settings) for run in runs]
        least = min(least, time.perf_counter() - start)
    return {"ms": 1000 * least, "result": results}


runs = [run for name in sys.argv[2:] for run in read_runs(Path(sys.argv[1], f"{name}.json"))]
tight = {"ftol": 1e-15, "xtol": 1e-15, "maxfev": 100_000}
print(json.dumps({"defaults": race(runs, {}), "tight": race(runs, tight)}))
