"""
Writes burn_in.json. Each case's model, parameters, mission and costs are read from that file. Each optimum is the best
of a grid of burn-in times, refined by SciPy, with SciPy's quadrature of the survival of catalogue.py.
"""
import numpy as np
from mpmath import exp, mp
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

from catalogue import cumulative_hazard, log_time_at
from store import read, rounded, write

mp.dps = 20
COSTS = ("setup", "perTime", "shopFailure", "fieldFailure", "warranty")


def optima(case):
    H = cumulative_hazard(case["model"], case["parameters"])
    S = lambda t: float(exp(-min(H(t), 1000)))
    time_at = lambda target: float(exp(log_time_at(H, target)))
    cuts = [time_at(target) for target in (1e-3, 0.1, 0.5, 1, 2, 4, 10, 40)]
    area = lambda a, b: quad(S, a, b, points=[cut for cut in cuts if a < cut < b] or None, epsrel=1e-11, limit=200)[0]
    grid = np.geomspace(time_at(0.01), time_at(3), 60)

    def best(value, sign):
        i = np.argmax([sign * value(b) for b in grid])
        bounds = grid[i - 1], grid[i + 1]
        time = minimize_scalar(lambda b: -sign * value(b), bounds=bounds, options={"xatol": 1e-7 * grid[i]}).x
        return time, {"time": rounded(time, 4), "value": rounded(value(time), 7)}

    mission = case["maxMissionReliability"]["mission"]
    setup, per_time, shop, field, warranty = [case["minCost"][key] for key in COSTS]
    life = lambda b: area(b, cuts[-1]) / S(b)
    reliability = lambda b: S(b + mission) / S(b)

    def cost(b):
        """Per unit shipped, so the cost of burning in one unit is divided by the share that survives."""
        burn_in = setup + per_time * b + shop * (1 - S(b)) if b > 0 else 0
        return burn_in / S(b) + field * (1 - S(b + warranty) / S(b))

    time, longest = best(life, 1)
    return {
        "mttf": rounded(life(0), 7),
        "maxMeanResidualLife": {**longest, "fallout": rounded(1 - S(time), 4)},
        "maxMissionReliability": {"mission": mission, **best(reliability, 1)[1], "without": rounded(reliability(0), 7)},
        "minCost": {**{key: case["minCost"][key] for key in COSTS}, **best(cost, -1)[1], "without": rounded(cost(0), 7)},
    }


write("burn_in.json", [{**case, **optima(case)} for case in read("burn_in.json")])
