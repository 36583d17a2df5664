"""
Writes properties.json, in a few minutes. Each case's model, parameters, times and arguments are read from that file,
and the rest is computed from catalogue.py: points at 200 digits, and integrals by Gauss-Legendre quadrature of the
density, which is taken at 40 digits and summed in doubles.
"""
import numpy as np
from mpmath import exp, expm1, log, mp, mpf
from mpmath.calculus.quadrature import GaussLegendre

from catalogue import cumulative_hazard, log_density, log_time_at
from store import read, rounded, write

mp.dps = 40
RULE = sorted(GaussLegendre(mp).calc_nodes(4, mp.prec))


def point(H, t):
    """t, H, h and Glaser's eta, which is h - h' / h."""
    with mp.workdps(200):
        step = mpf(t) / 10**50
        below, here, above = H(t - step), H(t), H(t + step)
        hazard = (above - below) / (2 * step)
        return [t, here, hazard, hazard - (above - 2 * here + below) / step**2 / hazard]


def quadrature(H, ages, omega):
    """Nodes as (t, ln weight, ln density), from H = e^-100 to 800, with a cut at each age."""
    cuts = sorted([log_time_at(H, exp(-100)), *map(log, ages), log_time_at(H, 800)])

    def panel(a, b):
        start, end = H(exp(a)), H(exp(b))
        # Far below the first age, powers of t add nothing, so a panel may be as wide as the density allows.
        too_wide = b - a > 4 and b > cuts[1] - 80 or end - start > 25 or end > start * exp(25)
        # In a valley between two modes, ln f bends more sharply than f, which alone is checked below.
        too_wide |= 0.01 < end and start < 3 and b > cuts[1] and b - a > 0.25
        too_wavy = start < 36 and omega * (exp(b) - exp(a)) > 10
        if not too_wide and not too_wavy:
            times = [(exp((a + b + (b - a) * x) / 2), weight * (b - a) / 2) for x, weight in RULE]
            nodes = [(t, log(weight * t), log_density(H, t)) for t, weight in times]
            mass = sum(exp(log_weight + log_f) for _, log_weight, log_f in nodes)
            if abs(mass / (exp(-start) * -expm1(start - end)) - 1) < 1e-16:
                return nodes
        return panel(a, (a + b) / 2) + panel((a + b) / 2, b)

    return [node for a, b in zip(cuts, cuts[1:]) for node in panel(a, b)]


def mode(H, nodes):
    """0 where the density is infinite or greatest at the start; otherwise the peak beside the highest node."""
    logs = [log_f for _, _, log_f in nodes]
    i = logs.index(max(logs))
    if logs[0] > logs[1] + 1e-9 or logs[i] < logs[0] + 1e-9:
        return 0
    low, high = nodes[i - 1][0], nodes[i + 1][0]
    with mp.workdps(80):
        while high - low > 1e-14 * high:
            middle = (low + high) / 2
            rising = log_density(H, middle * (1 + mpf(10) ** -16)) > log_density(H, middle)
            low, high = (middle, high) if rising else (low, middle)
    return low


def integrals(model, parameters, asked):
    # The density may be infinite at a threshold, so the quadrature is in the time since then.
    threshold = parameters.get("threshold", 0)
    H = cumulative_hazard(model, {**parameters, "threshold": 0})
    ages = [row["age"] for row in asked["ages"]]
    nodes = quadrature(H, [mpf(age) - threshold for age in ages], asked.get("fourier", [0])[0])
    t, log_weight, log_f = np.array(nodes, dtype=float).T
    t = t + threshold
    log_mass = log_weight + log_f
    mass = np.exp(log_mass)

    def moment(order, about=0, where=t >= 0, log_share=0):
        """Infinite if the last node still counts."""
        with np.errstate(divide="ignore", over="ignore"):
            terms = np.where(where, np.exp(order * np.log(abs(t - about)) + log_mass - float(log_share)), 0)
        return np.inf if terms[-1] > 1e-14 * terms.sum() or terms[-1] == np.inf else terms.sum()

    def central(order):
        return moment(order, mean, t > mean) + (-1) ** order * moment(order, mean, t < mean)

    def at_age(row):
        age = row["age"]
        log_surviving = -H(mpf(age) - threshold)
        failed = -expm1(log_surviving)
        left = moment(1, age, t > age, log_surviving)
        values = {
            "age": age,
            "meanResidualLife": left,
            "varianceResidualLife": moment(2, age + left, t > age, log_surviving),
            "residualMoment": moment(3, age, t > age, log_surviving),
            "conditionalMoment": moment(2, 0, t > age, log_surviving),
            "incompleteMoment": moment(2, 0, t < age),
            "meanWaitingTime": moment(1, age, t < age, log(failed)),
            "reversedMoment": moment(2, age, t < age, log(failed)),
            "lorenz": [failed, moment(1, 0, t < age) / mean],
        }
        return {key: values[key] for key in row}

    mean = moment(1)
    u, v, omega = [asked.get(key, [0])[0] for key in ("laplace", "mgf", "fourier")]
    values = {
        "mean": mean,
        "variance": central(2),
        "skewness": central(3) / central(2) ** 1.5,
        "kurtosis": central(4) / central(2) ** 2,
        "rawMomentOneHalf": moment(0.5),
        "shannonEntropy": -mass @ log_f,
        "renyi": [[r, np.logaddexp.reduce(r * log_f + log_weight) / (1 - r)] for r, _ in asked["renyi"]],
        "laplace": [u, mass @ np.exp(-u * t)],
        "fourier": [omega, mass @ np.cos(omega * t), mass @ np.sin(omega * t)],
        "mgf": [v, np.exp(v * t + log_mass).sum()],
        "mode": threshold + mode(H, nodes),
        "ages": [at_age(row) for row in asked["ages"]],
    }
    return {key: values[key] for key in asked}


def plain(value):
    if isinstance(value, dict):
        return {key: plain(inner) for key, inner in value.items()}
    return [plain(inner) for inner in value] if isinstance(value, list) else rounded(value, 13)


stored = read("properties.json")
for case in stored["cases"]:
    print(case["model"], case["parameters"], flush=True)
    H = cumulative_hazard(case["model"], case["parameters"])
    case["points"] = plain([point(H, t) for t, *_ in case["points"]])
    if "integrals" in case:
        case["integrals"] = plain(integrals(case["model"], case["parameters"], case["integrals"]))
write("properties.json", {**stored, "source": "properties.py"})
