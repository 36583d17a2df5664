"""Writes special_functions.json with mpmath. Each row's arguments are read from that file, and the rest is computed."""
from mpmath import betainc, diff, digamma, exp, expm1, gammainc, inf, log, log1p, loggamma, mp, mpf, ncdf, npdf

from catalogue import gamma_tails
from store import read, rounded, write

mp.dps = 80


def incomplete_gamma(a, ratio):
    """ln P and ln Q at a x ratio."""
    if ratio < 1:
        lower = gamma_tails(a, a * ratio)[0]
        return log(lower), log1p(-lower)
    upper = gammainc(a, a * ratio, inf, regularized=True)
    return log1p(-upper), log(upper)


def beta_fraction(x, a, b):
    """K in I_x(a, b) = x^a (1 - x)^b / (a B(a, b) K), and the derivatives of ln K by a and b."""
    log_k = lambda a, b: a * log(x) + b * log1p(-x) - log(a * betainc(a, b, 0, x))
    return exp(log_k(a, b)), diff(log_k, (a, b), (1, 0)), diff(log_k, (a, b), (0, 1))


def log_expm1_ratio(y):
    return log(expm1(y) / y)


# By table: the number of arguments, and the function that gives the other columns.
TABLES = {
    "gamma": (1, lambda x: (loggamma(x), digamma(x))),
    "normal": (1, lambda w: (ncdf(-w), ncdf(-w) / npdf(w))),
    "incompleteGamma": (2, incomplete_gamma),
    "betaFraction": (3, beta_fraction),
    "chiSquare": (2, lambda x, degrees: [gammainc(degrees / 2, x / 2, inf, regularized=True)]),
    "logExpm1Ratio": (1, lambda y: (log_expm1_ratio(y), diff(log_expm1_ratio, y))),
}

stored = read("special_functions.json")
tables = {
    name: [row[:count] + [rounded(value, 16) for value in function(*map(mpf, row[:count]))] for row in stored[name]]
    for name, (count, function) in TABLES.items()
}
write("special_functions.json", {"source": "special_functions.py: mpmath at 80 digits", **tables})
