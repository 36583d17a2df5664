"""Writes covariance.json: Weibull fits by R's survreg, and Chen-Perks by mpmath's derivatives of its likelihood."""
import csv
import json
import subprocess

import mpmath as mp
from store import FOLDER, rounded, write

DATA = FOLDER.parent.parent / "data"
mp.mp.dps = 40

# survreg's vcov is of the intercept, any slope, and ln(1 / shape). J holds the derivatives of what Bathtub reports.
SURVREG = """
library(survival)
show <- function(J, fit) cat("[", paste(format(J %*% vcov(fit) %*% t(J), digits = 12), collapse = ","), "]\\n")
fit <- survreg(Surv(time, status == "F") ~ 1, read.csv("genfan.csv"))
show(diag(c(exp(coef(fit)), -1 / fit$scale)), fit)
fit <- survreg(Surv(time) ~ log(voltage), read.csv("smec.csv"))
b <- coef(fit)
scale <- exp(b[1] + b[2] * log(50))
show(rbind(c(scale, scale * log(50), 0), c(0, 0, -1 / fit$scale), c(0, -1, 0)), fit)
show(rbind(c(-exp(-b[1]), 0, 0), c(0, 0, -1 / fit$scale), c(0, -1, 0)), fit)
"""
printed = subprocess.run(["Rscript", "-"], input=SURVREG, cwd=DATA, capture_output=True, text=True, check=True).stdout
genfan, smec, smec_power_law = map(json.loads, printed.splitlines())

times = [mp.mpf(row["time"]) for row in csv.DictReader(open(DATA / "aarset.csv"))]


def log_likelihood(weight, exponent, rate, odds):
    total = 0
    for t in times:
        perks = odds * mp.exp(rate * t)
        total += mp.log(weight * exponent * t ** (exponent - 1) * mp.exp(t**exponent) + rate * perks / (1 + perks))
        total += -weight * mp.expm1(t**exponent) + mp.log((1 + odds) / (1 + perks))
    return total


def derivative(f, at, *by):
    return mp.diff(f, tuple(at), tuple(by.count(i) for i in range(4)))


def by_logs(*logs):
    return log_likelihood(*map(mp.exp, logs))


# Newton's method, from the best known fit.
logs = mp.matrix([mp.log(value) for value in (0.03988777537, 0.2861539581, 1.501902662, 6.750978586e-56)])
for _ in range(12):
    hessian = mp.matrix([[derivative(by_logs, logs, i, j) for j in range(4)] for i in range(4)])
    logs -= mp.lu_solve(hessian, mp.matrix([derivative(by_logs, logs, i) for i in range(4)]))
best = [mp.exp(value) for value in logs]


def relative(*factors):
    return log_likelihood(*(factor * value for factor, value in zip(factors, best)))


curvature = mp.matrix([[-derivative(relative, [1] * 4, i, j) for j in range(4)] for i in range(4)])
inverse = curvature**-1
cells = [(i, j) for i in range(4) for j in range(4)]
write("covariance.json", {
    "genfan": genfan,
    "smec": smec,
    "smecPowerLaw": smec_power_law,
    "aarset": [rounded(inverse[i, j] * best[i] * best[j], 10) for i, j in cells],
    "aarsetInformation": [rounded(curvature[i, j] / best[i] / best[j], 10) for i, j in cells],
})
