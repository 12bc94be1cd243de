# The main chain of report-configs/finland.yaml in plain R, to check Sojourn against and to time it by.
# It shares no code with Sojourn, and writes no documents.
#
#   Rscript benchmark/peer.R DATA_FOLDER OUTPUT_FOLDER

library(survival)

folders <- commandArgs(trailingOnly = TRUE)
read <- function(name) read.csv(file.path(folders[1], paste0(name, ".csv.gz")))
write <- function(rows, name) write.csv(rows, file.path(folders[2], paste0(name, ".csv")), row.names = FALSE, na = "")
for_each <- function(items, make) do.call(rbind, lapply(items, make))
dir.create(folders[2], showWarnings = FALSE, recursive = TRUE)

ages <- 40:74
groups <- c("40-49", "50-59", "60-74")
age_group <- function(age) cut(age, c(39, 49, 59, 74), groups)
years <- 1987:2001
baseline_years <- 1975:1986
projected_years <- 2002:2012
follow_up_end <- as.Date("2002-12-31")
stages <- c(localised = 1, "non-localised" = 2)
scenarios <- list(A = 50:59, B = 50:65, C = 50:69, D = 40:65, E = integer())
change_year <- 2005
trend_origin <- 2003
interval <- 2
cuts <- c(0, 1, 2, 5, 9, Inf)
z <- qnorm(0.975)

cases <- read("cases")
population <- read("population")
invitations <- read("invitations")
life_table <- read("life-table")

# The programme: the component of each cohort of each area, by age

cohorts <- unique(data.frame(area = population$area, birth_year = population$year - population$age))
cohort_of <- function(area, birth_year) match(paste(area, birth_year), paste(cohorts$area, cohorts$birth_year))
on_file <- matrix(FALSE, nrow(cohorts), max(ages))
on_file[cbind(cohort_of(invitations$area, invitations$birth_year), invitations$year - invitations$birth_year)] <- TRUE
last_on_file <- apply(on_file, 1, function(invited) max(0, which(invited)))

components <- function(scenario) {
  coded <- matrix(0, nrow(cohorts), max(ages))
  last <- rep(-Inf, nrow(cohorts))
  first <- rep(TRUE, nrow(cohorts))
  for (age in seq_len(max(ages))) {
    year <- cohorts$birth_year + age
    due <- function(range) age %in% range &
      (age - last == interval | age - last > interval & (age - range[1]) %% interval == 0)
    planned <- year > max(invitations$year, years) & ifelse(year < change_year, due(scenarios$A), due(scenario))
    invited <- on_file[, age] | planned
    uncovered <- age - last - interval
    first[invited] <- uncovered[invited] > 4
    last[invited] <- age
    between <- ifelse(age < last_on_file, 7, ifelse(uncovered < 5, 5, 6))
    coded[, age] <- ifelse(invited, 3 - 2 * first, ifelse(last < 0, 0, ifelse(uncovered < 0, 4 - 2 * first, between)))
  }
  coded
}
coded <- lapply(scenarios, components)
phase_of <- function(component) c("N", "A", "B", "A", "B", "B", "D", "C")[component + 1]

population$cohort <- cohort_of(population$area, population$year - population$age)
cases$year <- as.integer(substr(cases$diagnosis_date, 1, 4))
cases$age <- cases$year - cases$birth_year
cases$region <- population$region[match(cases$area, population$area)]
cases$component <- coded$A[cbind(cohort_of(cases$area, cases$birth_year), cases$age)]

# Incidence

cell_key <- function(rows) paste(rows$region, rows$year, rows$age, rows$component)
cells_of <- function(scenario, in_years) {
  rows <- population[population$year %in% in_years, ]
  rows$component <- scenario[cbind(rows$cohort, rows$age)]
  key <- cell_key(rows)
  cells <- rows[!duplicated(key), c("region", "year", "age", "component")]
  cells$person_years <- rowsum(rows$person_years, key, reorder = FALSE)[, 1]
  cells$age_group <- age_group(cells$age)
  cells$effect <- ifelse(cells$component == 0, "0", paste(cells$component, cells$age_group))
  cells[cells$person_years > 0, ]
}
with_cases <- function(cells, stage) {
  found <- if (stage == "all") cases else cases[cases$stage == stages[stage], ]
  cells$cases <- tabulate(match(cell_key(found), cell_key(cells)), nrow(cells))
  cells
}
poisson_fit <- function(cells, degree, more = "") {
  terms <- sprintf("cases ~ offset(log(person_years)) + year + poly(age, %d) + region + age_group %s", degree, more)
  glm(as.formula(terms), poisson, cells, control = list(epsilon = 1e-12, maxit = 50))
}
age_degree <- function(cells) {
  simpler <- poisson_fit(cells, 1)
  for (degree in 2:6) {
    larger <- poisson_fit(cells, degree)
    if (deviance(simpler) - deviance(larger) < qchisq(0.95, 1)) return(degree - 1)
    simpler <- larger
  }
  6
}

baseline <- cells_of(coded$A, baseline_years)
observed <- cells_of(coded$A, years)
future <- lapply(coded, cells_of, projected_years)
incidence <- sapply(c(names(stages), "all"), simplify = FALSE, function(stage) {
  cells <- with_cases(observed, stage)
  cells <- cells[ave(cells$cases, cells$effect, FUN = sum) > 0, ]
  fit <- poisson_fit(cells, age_degree(with_cases(baseline, stage)), "+ effect")
  risks <- aggregate(cbind(cases, person_years) ~ effect + component + age_group, cells[cells$component > 0, ], sum)
  log_risk <- coef(summary(fit))[paste0("effect", risks$effect), ]
  list(fit = fit, risks = data.frame(stage, risks, estimate = exp(log_risk[, 1]),
    lower = exp(log_risk[, 1] - z * log_risk[, 2]), upper = exp(log_risk[, 1] + z * log_risk[, 2])))
})
write(subset(for_each(incidence, function(model) model$risks), select = -effect), "relative-risks")

project <- function(stage, scenario) {
  model <- incidence[[stage]]
  cells <- future[[scenario]]
  at_origin <- transform(cells, year = trend_origin,
    effect = ifelse(effect %in% model$risks$effect[model$risks$cases >= 10], effect, "0"))
  slope <- coef(model$fit)[["year"]]
  change <- slope * (cells$year - trend_origin)
  cells$cases <- predict(model$fit, at_origin, type = "response") * if (slope < 0) exp(change) else 1 + change
  cells
}
write(for_each(names(incidence), function(stage) for_each(names(scenarios), function(scenario) {
  sums <- aggregate(cbind(cases, person_years) ~ year + age_group, project(stage, scenario), sum)
  data.frame(scenario, stage, sums, rate = 1e5 * sums$cases / sums$person_years)
})), "incidence-projection")

# Cure

patients <- cases[cases$year %in% years, ]
exit <- as.Date(patients$exit_date)
patients$status[exit > follow_up_end] <- "alive"
patients$time <- pmax(0.5, as.numeric(pmin(exit, follow_up_end) - as.Date(patients$diagnosis_date))) / 365.25
patients$month <- floor(12 * patients$time + 1e-9)
patients$died <- patients$status == "cancer"
patients$phase <- phase_of(patients$component)
patients$age_group <- age_group(patients$age)
patients$count <- 1

designs <- function(rows) {
  rows$age_group <- age_group(rows$age)
  rows$invitation <- factor(ifelse(rows$phase %in% c("N", "A"), rows$phase, "O"), c("N", "A", "O"))
  rows$phase <- factor(rows$phase, c("N", "A", "B", "C", "D"))
  list(cured = model.matrix(~ age_group + invitation, rows),
    mean = model.matrix(~ I((year - 1995) / 10) + I((age - 57) / 10) + age_group + phase, rows),
    shape = model.matrix(~ age_group + invitation, rows))
}
parts <- list(cured = 1:5, mean = 6:14, shape = 15:19)
predictors <- function(x, beta, u = 0, v = 0) list(
  cured = plogis(drop(x$cured %*% beta[parts$cured]) + u),
  mean = exp(drop(x$mean %*% beta[parts$mean]) + v),
  shape = if (length(beta) == 19) exp(drop(x$shape %*% beta[parts$shape])) else rep(1, nrow(x$shape)))
uncured_survival <- list(
  gamma = function(t, mean, k) pgamma(t, k, scale = mean / k, lower.tail = FALSE),
  weibull = function(t, mean, k) pweibull(t, k, mean / gamma(1 + 1 / k), lower.tail = FALSE),
  lognormal = function(t, mean, k) plnorm(t, log(mean) - k^2 / 2, k, lower.tail = FALSE),
  exponential = function(t, mean, k) exp(-t / mean))

fit_cure <- function(stage, distribution) {
  cells <- aggregate(count ~ year + age + phase + month + died, patients[patients$stage == stages[stage], ], sum)
  x <- designs(cells)
  curve <- uncured_survival[[distribution]]
  died <- cells$died
  log_likelihood <- function(beta, u = 0, v = 0) {
    p <- predictors(x, beta, u, v)
    alive <- curve((cells$month + 0.5 * !died) / 12, p$mean, p$shape)
    chance <- p$cured + (1 - p$cured) * alive
    chance[died] <- (1 - p$cured[died]) * (alive[died] - curve((cells$month[died] + 1) / 12, p$mean[died], p$shape[died]))
    sum(cells$count * log(chance))
  }
  start <- numeric(if (distribution == "exponential") 14 else 19)
  start[parts$mean[1]] <- log(5)
  loss <- function(beta) -log_likelihood(beta)
  best <- nlminb(start, loss, control = list(iter.max = 1000, eval.max = 2000, rel.tol = 1e-12))
  list(stage = stage, distribution = distribution, beta = best$par, maximum = -best$objective,
    loss = loss, log_likelihood = log_likelihood, cells = cells)
}
fits <- sapply(names(stages), simplify = FALSE, function(stage)
  sapply(names(uncured_survival), simplify = FALSE, function(distribution) fit_cure(stage, distribution)))
write(for_each(unlist(fits, recursive = FALSE), function(fit) data.frame(stage = fit$stage,
  distribution = fit$distribution, parameters = length(fit$beta), log_likelihood = fit$maximum)), "cure-fits")

write(for_each(names(stages), function(stage) {
  fit <- fits[[stage]]$gamma
  covariance <- solve(optimHess(fit$beta, fit$loss))
  seen <- unique(data.frame(year = 1995, age = c(45, 55, 65)[age_group(fit$cells$age)], phase = fit$cells$phase))
  x <- designs(seen)
  limits <- function(part, link, name) {
    estimate <- drop(x[[part]] %*% fit$beta[parts[[part]]])
    error <- sqrt(rowSums(x[[part]] %*% covariance[parts[[part]], parts[[part]]] * x[[part]]))
    setNames(data.frame(link(estimate), link(estimate - z * error), link(estimate + z * error)),
      paste0(name, c("", "_lower", "_upper")))
  }
  p <- predictors(x, fit$beta)
  data.frame(stage, seen[c("age", "phase")], limits("cured", plogis, "cured"), limits("mean", exp, "mean_survival"),
    time_to_cure = qgamma(pmin(1, 0.01 / (1 - p$cured)), p$shape, scale = p$mean / p$shape, lower.tail = FALSE))
}), "cure-fractions")

# Other causes and unknown stage, from follow-up split into years

rates <- xtabs(rate ~ year + age, life_table)
background <- function(year, age)
  rates[cbind(pmin(year, max(life_table$year)) - min(life_table$year) + 1,
    pmin(age, max(life_table$age)) - min(life_table$age) + 1)]
lengths <- ceiling(patients$time - 1e-9)
split <- patients[rep(seq_len(nrow(patients)), lengths), c("stage", "year", "age", "age_group", "time", "status")]
split$after <- sequence(lengths) - 1
split$at_risk <- pmin(1, split$time - split$after)
split$status[split$after + 1 < rep(lengths, lengths)] <- "alive"
split$expected <- split$at_risk * background(split$year + split$after, split$age + split$after)
split$from <- cuts[findInterval(split$after, cuts)]

other <- aggregate(cbind(observed = status == "other", expected) ~ stage + age_group + from, split[split$stage > 0, ], sum)
other$stage <- names(stages)[other$stage]
other$estimate <- other$observed / other$expected
write(transform(other[other$observed > 0, ], lower = estimate * exp(-z / sqrt(observed)),
  upper = estimate * exp(z / sqrt(observed))), "other-cause-ratios")

relative <- sapply(0:2, function(code) with(split[split$stage == code & split$after < 10, ],
  exp(-cumsum(rowsum((status != "alive") - expected, after) / rowsum(at_risk, after)))))
share <- min(1, max(0, coef(lm(I(relative[, 1] - relative[, 3]) ~ 0 + I(relative[, 2] - relative[, 3])))))
weights <- 1 + c(share, 1 - share) * sum(patients$stage == 0) / tabulate(patients$stage)
write(data.frame(stage = names(stages), share = c(share, 1 - share), weight = weights), "stage-weights")

# Mortality

# The border of the likelihood region, along rays that are even once the region is scaled to a circle
border <- function(fit, points = 72) {
  fall <- function(shift) 2 * (fit$maximum - fit$log_likelihood(fit$beta, shift[1], shift[2]))
  scale <- solve(chol(optimHess(c(0, 0), fall) / 2))
  lapply(2 * pi * seq_len(points) / points, function(angle) {
    ray <- drop(scale %*% c(cos(angle), sin(angle)))
    ray * uniroot(function(r) fall(r * ray) - qchisq(0.95, 2), c(1.5, 3.5), extendInt = "upX", tol = 1e-6)$root
  })
}

death_cells <- expand.grid(year = c(years, projected_years), age_group = groups)
mortality <- lapply(names(stages), function(stage) {
  fit <- fits[[stage]]$gamma
  diagnosed <- for_each(names(scenarios), function(scenario) data.frame(scenario, rbind(
    with(patients[patients$stage == stages[stage], ], data.frame(year, age, phase, cases = count)),
    with(project(stage, scenario), data.frame(year, age, phase = phase_of(component), cases)))))
  kind_key <- with(diagnosed, paste(year, age, phase))
  kinds <- diagnosed[!duplicated(kind_key), c("year", "age", "phase")]
  counts <- unclass(xtabs(cases ~ match(kind_key, unique(kind_key)) + scenario, diagnosed))
  x <- designs(kinds)

  # A row for each kind of case and month of follow-up; the first month is half a month long.
  horizon <- pmin(max(projected_years) - kinds$year, max(ages) - kinds$age) + 1
  kind <- rep(seq_len(nrow(kinds)), 12 * horizon)
  month <- sequence(12 * horizon) - 1
  end <- (month + 0.5) / 12
  middle <- (pmax(0, month - 0.5) / 12 + end) / 2
  after <- floor(middle)
  ratios <- other[other$stage == stage & other$observed > 0, ]
  ratio <- ratios$estimate[match(paste(age_group(kinds$age[kind]), cuts[findInterval(after, cuts)]),
    paste(ratios$age_group, ratios$from))]
  hazard <- ifelse(is.na(ratio), 1, ratio) * background(kinds$year[kind] + after, kinds$age[kind] + after)
  whole_years <- ave(hazard / 12, kind, FUN = cumsum) - hazard * (month %% 12 + 1) / 12
  other_survival <- exp(-whole_years - hazard * (middle - after))

  # Of the twelve months of diagnosis, some put this month of follow-up in the next calendar year.
  later <- month %% 12 / 12
  cell_of <- function(after) match(paste(kinds$year[kind] + after, age_group(kinds$age[kind] + after)),
    paste(death_cells$year, death_cells$age_group), nomatch = 0)
  cell <- c(cell_of(month %/% 12), cell_of(month %/% 12 + 1))
  counted <- counts[c(kind, kind), ] * c(1 - later, later)
  deaths <- function(shift) {
    p <- predictors(x, fit$beta, shift[1], shift[2])
    alive <- uncured_survival$gamma(end, p$mean[kind], p$shape[kind])
    dying <- (1 - p$cured[kind]) * (ifelse(month == 0, 1, c(1, head(alive, -1))) - alive) * other_survival
    rowsum(counted * dying, cell)[-1, ]
  }
  around <- lapply(border(fit), deaths)
  list(deaths = deaths(c(0, 0)), lower = do.call(pmin, around), upper = do.call(pmax, around))
})
names(mortality) <- names(stages)
mortality$all <- Map(function(first, second) weights[1] * first + weights[2] * second, mortality[[1]], mortality[[2]])
person_years <- as.vector(xtabs(person_years ~ year + age_group(age), population[population$year >= min(years), ]))
write(for_each(names(mortality), function(stage) for_each(names(scenarios), function(scenario) {
  rate <- lapply(mortality[[stage]], function(deaths) 1e5 * deaths[, scenario] / person_years)
  data.frame(scenario, stage, death_cells, deaths = mortality[[stage]]$deaths[, scenario],
    rate = rate$deaths, rate_lower = rate$lower, rate_upper = rate$upper)
})), "mortality-projection")

# Prognosis

staged <- transform(patients[patients$stage > 0, ], stage = factor(names(stages)[stage]))
models <- list(stage = Surv(time, died) ~ stage, "stage and age" = Surv(time, died) ~ stage + age_group)
write(for_each(names(models), function(model) {
  limits <- summary(coxph(models[[model]], staged))$conf.int
  term <- ifelse(startsWith(rownames(limits), "stage"), "stage", "age_group")
  data.frame(model, method = "cox", term, level = substring(rownames(limits), nchar(term) + 1),
    estimate = limits[, 1], lower = limits[, 3], upper = limits[, 4])
}), "hazard-ratios")
