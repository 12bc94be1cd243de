# The expected values of PrognosisAgainstRTest.
#
#   sojourn init sample && Rscript src/test/r/prognosis.R sample

library(survival)
folder <- commandArgs(trailingOnly = TRUE)
cases <- subset(read.csv(file.path(folder, "cases.csv")), stage > 0)
life_table <- read.csv(file.path(folder, "life-table.csv"))
cases$year <- as.integer(substr(cases$diagnosis_date, 1, 4))
cases$age <- cases$year - cases$birth_year
cases$time <- pmax(0.5, as.numeric(as.Date(cases$exit_date) - as.Date(cases$diagnosis_date))) / 365.25
cases$late <- cases$stage == 2
cases$age_group <- cut(cases$age, c(39, 49, 59, 74))
rate <- function(rows, after)
  life_table$rate[match(paste(rows$year + after, rows$age + after), paste(life_table$year, life_table$age))]

cox <- coxph(Surv(time, status == "cancer") ~ late + age_group, cases)
split <- survSplit(Surv(time, status == "cancer") ~ late + age_group, cases, cut = 1:4, episode = "period")
split$by_period <- model.matrix(~ factor(period), split)[, -1] * split$late
varying <- coxph(Surv(tstart, time, event) ~ late + age_group + by_period, split)
print(c(cox_proportionality = 2 * (varying$loglik[2] - cox$loglik[2]),
  cox_deaths_by_5 = sum(1 - summary(survfit(cox, cases, se.fit = FALSE), times = 5)$surv)), digits = 8)

years <- survSplit(Surv(time, status != "alive") ~ late + age_group + year + age, cases, cut = 1:20)
years$period <- factor(pmin(years$tstart, 4))
excess_fit <- function(terms) {
  x <- model.matrix(terms, years)
  at_risk <- years$time - years$tstart
  expected <- rate(years, years$tstart)
  excess <- function(beta) exp(drop(x %*% beta))
  optim(c(-3, numeric(ncol(x) - 1)),
    function(beta) sum(at_risk * excess(beta) - years$event * log(expected + excess(beta))),
    function(beta) crossprod(x, excess(beta) * (at_risk - years$event / (expected + excess(beta)))),
    method = "BFGS", hessian = TRUE, control = list(reltol = 1e-15, maxit = 1000))
}
fit <- excess_fit(~ late + age_group + period)
hazard_by_5 <- exp(drop(model.matrix(~ late + age_group, cases) %*% fit$par[1:4])) * sum(exp(c(0, fit$par[5:8]))) +
  rowSums(sapply(0:4, function(after) rate(cases, after)))
print(c(excess_ratio = exp(fit$par[2]), excess_lower = exp(fit$par[2] - qnorm(0.975) * sqrt(solve(fit$hessian)[2, 2])),
  excess_proportionality = 2 * (fit$value - excess_fit(~ late * period + age_group)$value),
  excess_deaths_by_5 = sum(1 - exp(-hazard_by_5))), digits = 8)
