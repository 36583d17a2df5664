# Writes nonparametric.json: simulated life data, and what R's survival package makes of them.
# Run from this folder: Rscript nonparametric.R && deno fmt nonparametric.json
library(survival)
set.seed(1)
array <- function(x) paste0("[", paste(ifelse(is.finite(x), sprintf("%.12g", x), "null"), collapse = ","), "]")
object <- function(...) {
  parts <- sapply(list(...), function(x) if (is.character(x)) x else array(x))
  paste0("{", paste0('"', names(parts), '":', parts, collapse = ","), "}")
}

n <- 45
group <- rep(0:2, length.out = n)
entry <- ifelse(runif(n) < 0.5, 0, sample(12, n, TRUE))
life <- entry + ceiling(rweibull(n, 1.4, 12 + 5 * group))
limit <- entry + sample(40, n, TRUE)
d <- data.frame(entry, time = pmin(life, limit), failed = as.numeric(life <= limit), group, count = sample(3, n, TRUE))
units <- d[rep(seq_len(n), d$count), ]
km <- survfit(Surv(entry, time, failed) ~ 1, units, conf.type = "log-log", conf.int = 0.9)
s <- summary(km)
# survdiff takes no entry times. The score test of Cox's exact partial likelihood is the same test, and does.
late <- coxph(Surv(entry, time, failed) ~ factor(group), units, ties = "exact", iter.max = 0)$score

life <- rweibull(40, 1.5, 20)
lower <- pmax(0, floor(life - runif(40, 0, 8)))
upper <- ifelse(life > 30, NA, ceiling(life + runif(40, 0, 8)))
lower[life > 30] <- 30
lower[1:6] <- upper[1:6] <- round(life[1:6]) + 0.5
# survfit's own Turnbull stops within about 0.003, so the self-consistency equations are also iterated here.
ages <- seq(0.25, 80, 0.25)
inside <- outer(lower, ages, "<") & outer(ifelse(is.na(upper), Inf, upper), ages, ">=")
inside[1:6, ] <- outer(lower[1:6], ages, "==")
p <- rep(1 / length(ages), length(ages))
for (i in 1:50000) p <- p * colMeans(inside / as.vector(inside %*% p))
at <- sort(unique(upper[!is.na(upper)]))
turnbull <- survfit(Surv(ifelse(lower == 0, NA, lower), upper, type = "interval2") ~ 1)

writeLines(object(
  delayed = do.call(object, d),
  kaplanMeier = object(
    time = s$time, atRisk = s$n.risk, failures = s$n.event, survival = s$surv, standardError = s$std.err,
    lower = s$lower, upper = s$upper
  ),
  nelsonAalen = s$cumhaz,
  logRank = object(delayed = late, fromNew = survdiff(Surv(time, failed) ~ group, units)$chisq),
  inspected = object(lower = lower, upper = upper),
  turnbull = object(
    time = at, survfit = summary(turnbull, at, extend = TRUE)$surv, iterated = sapply(at, function(t) sum(p[ages > t]))
  )
), "nonparametric.json")
