"""The posterior of Chen-Perks on Wang's data under the default priors, for tests/fit/posterior_test.ts.

It uses no Markov chain: draws of the priors are weighted by the likelihood. Run it from the project's root.
"""
import numpy as np
from scipy.special import expit, ndtr, ndtri

times = np.loadtxt("data/wang.csv", skiprows=1)
last = times.max()
random = np.random.default_rng(1)
DRAWS = 3_000_000


def normal(mean, sd, low, high):
    return mean + sd * ndtri(random.uniform(ndtr((low - mean) / sd), ndtr((high - mean) / sd), DRAWS))


def top(limit):
    """ln exponent at which last^exponent reaches the limit."""
    return np.log(np.log(limit) / np.log(last))


exponent = np.exp(normal((min(-2, top(150) - 2) + top(150)) / 2, 2, -7, top(600)))
log_weight = normal(-0.5, 2, -40, 20) - np.log(np.expm1(last**exponent))
rate = np.exp(normal(2.5, 3, -40, 6.4)) / last
log_odds = normal(1, 5, -600, 640) - rate * last
prior = np.array([log_weight, exponent, rate, log_odds])


def cumulative_hazard(t, log_weight, exponent, rate, log_odds):
    chen = np.exp(log_weight + t**exponent) - np.exp(log_weight)
    return chen + np.logaddexp(0, log_odds + rate * t) - np.logaddexp(0, log_odds)


def hazard(t, log_weight, exponent, rate, log_odds):
    return exponent * t ** (exponent - 1) * np.exp(log_weight + t**exponent) + rate * expit(log_odds + rate * t)


def life(share, draws):
    low, high = np.full(draws.shape[1], -30.0), np.full(draws.shape[1], 15.0)
    for _ in range(40):
        middle = (low + high) / 2
        over = cumulative_hazard(np.exp(middle), *draws) > -np.log1p(-share)
        low, high = np.where(over, low, middle), np.where(over, middle, high)
    return np.exp(low)


with np.errstate(all="ignore"):
    log_likelihood = sum(np.log(hazard(t, *prior)) - cumulative_hazard(t, *prior) for t in times)
    weights = np.exp(log_likelihood - log_likelihood.max())
    weights /= weights.sum()
    print("effective draws", round(1 / (weights**2).sum()))
    draws = prior[:, random.choice(DRAWS, 100_000, p=weights)]
    limits = lambda values: np.quantile(values, [0.025, 0.5, 0.975])
    print("B10", limits(life(0.1, draws)))
    print("B50", limits(life(0.5, draws)))
    x, step = np.linspace(-6, 12, 900, retstep=True)
    print("MTTF", limits(sum(step * t * np.exp(-cumulative_hazard(t, *draws[:, :30_000])) for t in np.exp(x))))
    for t in (20, 100, 300):
        print(f"H({t})", limits(cumulative_hazard(t, *draws)))
    for name, before, after in zip(("weight", "exponent", "rate", "odds"), prior, draws):
        lowest, low, high, highest = np.quantile(after, [0.025, 0.25, 0.75, 0.975])
        middle = 0.5 / np.mean((low < before) & (before < high))
        beyond = [0.025 / np.mean(before < lowest), 0.025 / np.mean(before > highest)]
        print(name, "mean likelihood beyond each limit, over that between the quartiles", np.array(beyond) / middle)
