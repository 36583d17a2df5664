"""
Writes fits.json, in a few minutes, from the formulas of catalogue.py and the files of data/.

It does not search for the best maximum. fit_starts.json holds the best point known for each fit, the outcome of
hundreds of random starts. From there, a `regular` fit is taken to its maximum by Newton's method, which fails unless
the information is positive definite. A `limit` fit has no maximum, so its log-likelihood is that of the stored point.

Each fit's `kind` and `floor`, and which lives it lists, are read from fits.json. `floor`, the value that the benchmark
asks of a search, is not computed: it is the best value that 3% of the random starts reached, less a margin.
"""
import csv

from mpmath import cholesky_solve, erfinv, exp, log, matrix, mp, mpf, quad, sqrt

from catalogue import cumulative_hazard, log_density, log_time_at
from store import FOLDER, read, rounded, write

mp.dps = 50
BOLTZMANN = mpf("8.617333262e-5")
COVARIATES = {"inverse-power": log, "arrhenius": lambda celsius: -1 / (BOLTZMANN * (celsius + mpf("273.15")))}
STEP = mpf(10) ** -9


def rows_of(dataset):
    """(time, failed, {stress: its covariate less that of the use condition})."""
    with open(FOLDER.parent.parent / dataset["file"], newline="") as file:
        rows = list(csv.DictReader(file))

    def covariates(row):
        use = dataset.get("use", [{}])[0].get("levels")
        relations = {key: COVARIATES[stress["relation"]] for key, stress in dataset.get("stresses", {}).items()}
        return {key: relation(mpf(row[key])) - relation(mpf(use[key])) for key, relation in relations.items()}

    return [(mpf(row["time"]), row.get("status", "F") == "F", covariates(row)) for row in rows]


def log_likelihood(model, values, rows):
    H = cumulative_hazard(model, values)
    total = 0
    for time, failed, covariates in rows:
        factor = exp(sum(values[key] * covariate for key, covariate in covariates.items()))
        total += log(factor) + log_density(H, factor * time) if failed else -H(factor * time)
    return total


def derivatives(f, u):
    """The gradient and the Hessian, by central differences."""
    n = len(u)
    steps = [matrix([STEP * (i == j) for j in range(n)]) for i in range(n)]
    centre, up, down = f(u), [f(u + step) for step in steps], [f(u - step) for step in steps]
    hessian = matrix(n, n)
    for i in range(n):
        hessian[i, i] = (up[i] - 2 * centre + down[i]) / STEP**2
        for j in range(i):
            hessian[i, j] = hessian[j, i] = (f(u + steps[i] + steps[j]) - up[i] - up[j] + centre) / STEP**2
    return matrix([(a - b) / (2 * STEP) for a, b in zip(up, down)]), hessian


def regular_fit(model, start, rows, asked):
    # Each coordinate is the logarithm of a parameter's ratio to its start, which keeps its sign.
    values_at = lambda u: {key: mpf(value) * exp(u[i]) for i, (key, value) in enumerate(start.items())}
    objective = lambda u: -log_likelihood(model, values_at(u), rows)
    u = matrix(len(start), 1)
    for _ in range(30):
        gradient, information = derivatives(objective, u)
        step = cholesky_solve(information, gradient)
        u -= step
        if max(map(abs, step)) < 1e-6:
            break
    else:
        raise ArithmeticError(f"{model} did not converge")

    log_life = lambda u, target: log_time_at(cumulative_hazard(model, values_at(u)), target)
    tenth = -log(mpf("0.9"))
    H = cumulative_hazard(model, values_at(u))
    lives = {"b10": exp(log_life(u, tenth)), "median": exp(log_life(u, log(2)))}
    if "mttf" in asked:
        cuts = [log_life(u, target) for target in (1e-9, 0.01, 0.1, 0.3, 0.6, 1, 2, 4, 10, 30, 100)]
        with mp.workdps(20):
            area = quad(lambda x: exp(x - H(exp(x))), cuts, method="gauss-legendre", maxdegree=5)
        lives["mttf"] = exp(cuts[0]) + area
    found = {"logLikelihood": round(float(-objective(u)), 4), **{key: rounded(life, 7) for key, life in lives.items()}}
    if "b10Wald" in asked:
        # The delta method for ln B10, at 95%.
        nudges = [matrix([1e-4 * (i == j) for j in range(len(u))]) for i in range(len(u))]
        slope = matrix([(log_life(u + nudge, tenth) - log_life(u - nudge, tenth)) / 2e-4 for nudge in nudges])
        margin = sqrt(2) * erfinv(0.95) * sqrt((slope.T * cholesky_solve(information, slope))[0])
        found["b10Wald"] = [rounded(lives["b10"] * exp(sign * margin), 7) for sign in (-1, 1)]
    return found


cases, starts = read("fits.json"), read("fit_starts.json")
for case in cases:
    rows = rows_of(case["dataset"])
    for fit in case["fits"]:
        print(case["dataset"]["id"], fit["model"], flush=True)
        start = starts[case["dataset"]["id"]][fit["model"]]
        if fit["kind"] == "regular":
            fit.update(regular_fit(fit["model"], start, rows, fit))
        else:
            fit["logLikelihood"] = round(float(log_likelihood(fit["model"], start, rows)), 4)
write("fits.json", cases)
