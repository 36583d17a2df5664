# Profile limits for tests/fit/any_likelihood_test.ts: a power-law Poisson process with mean (t / scale)^shape.
times <- c(5, 40, 43, 175, 389, 712, 747, 795, 1299, 1478)
end <- 1500
n <- length(times)
loglik <- function(shape, scale) sum(log(shape / scale) + (shape - 1) * log(times / scale)) - (end / scale)^shape
shape <- n / sum(log(end / times))
best <- loglik(shape, end / n^(1 / shape))
limits <- function(profile, at) {
  excess <- function(x) 2 * (best - profile(x)) - qchisq(0.95, 1)
  c(uniroot(excess, c(at / 20, at), tol = 1e-12)$root, uniroot(excess, c(at, 20 * at), tol = 1e-12)$root)
}
# The instantaneous MTBF at the end is end / (shape * (end / scale)^shape).
atMtbf <- function(m) optimize(function(b) loglik(b, end * (m * b / end)^(1 / b)), c(0.05, 5), maximum = TRUE, tol = 1e-10)
print(limits(function(b) loglik(b, end / n^(1 / b)), shape), digits = 8)
print(limits(function(m) atMtbf(m)$objective, end / (n * shape)), digits = 8)
