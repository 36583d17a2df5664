"""Each model's cumulative hazard H(t), from its textbook formula in mpmath. It shares no code with Bathtub."""
from mpmath import betainc, exp, expm1, gammainc, inf, log, log1p, loggamma, mp, mpf, ncdf, sqrt

# exp(-H) is slow for a vast H, and by this one no unit is left.
VAST = 10**6


def from_tails(failed, surviving):
    return -log1p(-failed) if failed < 0.5 else -log(surviving)


def tails(H):
    return -expm1(-min(H, VAST)), exp(-min(H, VAST))


def weibull(t, scale, shape):
    return (t / scale) ** shape


def perks(t, rate, odds):
    return log1p(odds / (1 + odds) * expm1(rate * t))


def early_perks(t, rate, odds):
    return -log1p(odds / (1 + odds) * expm1(-rate * t))


def chen(t, weight, exponent):
    return weight * expm1(min(t**exponent, VAST))


def lognormal(t, scale, sigma):
    w = log(t / scale) / sigma
    return from_tails(ncdf(w), ncdf(-w))


def gamma_tails(shape, y):
    if y < shape + 1:
        lower = gammainc(shape, 0, y, regularized=True)
        return lower, 1 - lower
    if y < 1.5 * shape + 100:
        upper = gammainc(shape, y, inf, regularized=True)
    else:
        # mpmath is slow here for a large shape, and Legendre's continued fraction is quick.
        y, rest = min(y, VAST), 0
        for n in range(mp.dps * 2, 0, -1):
            rest = n * (shape - n) / (y + 2 * n + 1 - shape + rest)
        upper = exp(shape * log(y) - y - loggamma(shape)) / (y + 1 - shape + rest)
    return 1 - upper, upper


def generalized_gamma(t, scale, sigma, q):
    lower, upper = gamma_tails(q**-2, (t / scale) ** (q / sigma) / q**2)
    return from_tails(lower, upper) if q > 0 else from_tails(upper, lower)


def exponentiated(H, power):
    """F = G^power."""
    failed, surviving = tails(H)
    log_failed = -power * from_tails(surviving, failed)
    return from_tails(exp(log_failed), -expm1(log_failed))


def poisson(H, rate):
    """F = (e^(rate G) - 1) / (e^rate - 1), the alpha-power transform with alpha = e^rate."""
    failed, surviving = tails(H)
    return from_tails(expm1(rate * failed) / expm1(rate), expm1(-rate * surviving) / expm1(-rate))


def beta(H, a, b):
    """F = I_G(a, b)."""
    failed, surviving = tails(H)
    if failed < (a + 1) / (a + b + 2):
        return -log1p(-betainc(a, b, 0, failed, regularized=True))
    return -log(betainc(b, a, 0, surviving, regularized=True))


def mixture(fraction, first, second):
    return from_tails(*(fraction * one + (1 - fraction) * other for one, other in zip(tails(first), tails(second))))


def perks4(t, alpha, beta, lam, theta):
    growth = expm1(min(beta * t, VAST))
    return (exp(alpha) * growth + (theta + exp(alpha + lam)) * log1p(growth / -expm1(lam))) / beta


def perks5(t, alpha, beta, lam, theta, delta):
    """By partial fractions in u = e^(beta t), over the roots of e^delta u^2 + u - e^lambda."""
    radical = sqrt(1 + 4 * exp(delta + lam))
    roots = [(-1 + sign * radical) / (2 * exp(delta)) for sign in (1, -1)]
    first, second = [(theta + exp(alpha) * root) * log1p(expm1(beta * t) / (1 - root)) for root in roots]
    return (first - second) / (beta * radical)


# By id: the names of the parameters, and H of t and of those parameters.
MODELS = {
    "exponential": ("scale", lambda t, s: t / s),
    "rayleigh": ("scale", lambda t, s: (t / s) ** 2),
    "weibull": ("scale shape", weibull),
    "lognormal": ("scale sigma", lognormal),
    "loglogistic": ("scale shape", lambda t, s, k: log1p(weibull(t, s, k))),
    "gamma": ("scale shape", lambda t, s, k: from_tails(*gamma_tails(k, t / s))),
    "generalized-gamma": ("scale sigma q", generalized_gamma),
    "weibull-3p": ("scale shape threshold", lambda t, s, k, start: weibull(max(t - start, 0), s, k)),
    "exponentiated-exponential": ("scale power", lambda t, s, p: exponentiated(t / s, p)),
    "exponentiated-weibull": ("scale shape power", lambda t, s, k, p: exponentiated(weibull(t, s, k), p)),
    "aptw": ("scale shape alpha", lambda t, s, k, alpha: poisson(weibull(t, s, k), log(alpha))),
    "beta-weibull": ("scale shape a b", lambda t, s, k, a, b: beta(weibull(t, s, k), a, b)),
    "beta-exponentiated-weibull": (
        "scale shape power a b",
        lambda t, s, k, p, a, b: beta(exponentiated(weibull(t, s, k), p), a, b),
    ),
    "bewp": (
        "scale shape power lambda a b",
        lambda t, s, k, p, rate, a, b: beta(poisson(exponentiated(weibull(t, s, k), p), rate), a, b),
    ),
    "perks": ("rate odds", perks),
    "exponentiated-perks": ("rate odds power", lambda t, r, o, p: exponentiated(perks(t, r, o), p)),
    "aexp": ("rate odds power alpha", lambda t, r, o, p, alpha: poisson(exponentiated(perks(t, r, o), p), log(alpha))),
    "chen": ("weight exponent", chen),
    "chen-perks": ("weight exponent rate odds", lambda t, w, e, r, o: chen(t, w, e) + perks(t, r, o)),
    "chen-weibull": ("weight exponent scale shape", lambda t, w, e, s, k: chen(t, w, e) + weibull(t, s, k)),
    "perks-weibull": ("rate odds scale shape", lambda t, r, o, s, k: perks(t, r, o) + weibull(t, s, k)),
    "additive-perks": ("rate odds earlyRate earlyOdds", lambda t, r, o, q, c: perks(t, r, o) + early_perks(t, q, c)),
    "additive-weibull": ("scale1 shape1 scale2 shape2", lambda t, s, k, r, m: weibull(t, s, k) + weibull(t, r, m)),
    "sarhan-zaindin": ("rate scale shape", lambda t, r, s, k: r * t + weibull(t, s, k)),
    "modified-weibull": ("scale shape rate", lambda t, s, k, r: weibull(t, s, k) * exp(min(r * t, VAST))),
    "weibull-extension": ("scale shape weight", lambda t, s, k, w: chen(t / s, w, k)),
    "perks4": ("alpha beta lambda theta", perks4),
    "perks5": ("alpha beta lambda theta delta", perks5),
    "limited-failure-weibull": ("fraction scale shape", lambda t, p, s, k: mixture(p, weibull(t, s, k), mpf(0))),
    "weibull-mixture": (
        "fraction scale1 shape1 scale2 shape2",
        lambda t, p, s, k, r, m: mixture(p, weibull(t, s, k), weibull(t, r, m)),
    ),
}


def cumulative_hazard(model, parameters):
    names, formula = MODELS[model]
    values = [mpf(parameters[name]) for name in names.split()]
    return lambda t: formula(mpf(t), *values) if t > 0 else mpf(0)


def log_density(H, t):
    """By a central difference, which leaves 20 digits when mpmath works at 40."""
    step = mpf(t) / 10**15
    below, above = H(t - step), H(t + step)
    return log((above - below) / (2 * step)) - (above + below) / 2


def log_time_at(H, target):
    """ln of the time at which H reaches the target, by bisection."""
    low, high = mpf(-1), mpf(1)
    while H(exp(low)) > target:
        low *= 2
    while H(exp(high)) < target:
        high += 1 + high / 8
    while high - low > 1e-12 * (1 + abs(low)):
        middle = (low + high) / 2
        low, high = (middle, high) if H(exp(middle)) < target else (low, middle)
    return low
