# Writes regressions.json. Run from the repository's root: Rscript packages/learn/test/reference/regressions.R
penguins <- read.csv("datasets/penguins.csv", na.strings = c("", "NA"))
penguins$w <- (seq_len(nrow(penguins)) - 1) %% 4
cars <- read.csv("datasets/cars.csv", na.strings = c("", "NA"))
cars$year <- as.numeric(as.Date(cars$year))
probes <- c(1, 200, 300)

numbers <- function(x) paste0("[", paste(sprintf("%.17g", x), collapse = ","), "]")
fields <- function(...) {
  items <- list(...)
  paste0("{", paste0('"', names(items), '":', items, collapse = ","), "}")
}
table_of <- function(fit, limits) {
  kept <- !is.na(coef(fit))
  paste0("[", paste(apply(cbind(coef(summary(fit)), limits[kept, , drop = FALSE]), 1, numbers), collapse = ","), "]")
}
linear <- function(fit, data) {
  s <- summary(fit)
  f <- s$fstatistic
  band <- function(type, ...) numbers(t(suppressWarnings(predict(fit, data[probes, ], interval = type, ...))))
  fields(
    table = table_of(fit, confint(fit)),
    statistics = numbers(c(s$r.squared, s$adj.r.squared, s$sigma, fit$df.residual, f[1], pf(f[1], f[2], f[3], lower.tail = FALSE))),
    prediction = band("prediction", weights = 2), confidence = band("confidence", level = 0.9)
  )
}
logistic <- function(formula, data, weighted = FALSE) {
  if (!weighted) data$w <- 1
  control <- glm.control(epsilon = 1e-14, maxit = 100)
  fit <- glm(formula, binomial, data, weights = w, control = control)
  # glm takes its standard errors from the step before the last, so start it again at the answer.
  fit <- glm(formula, binomial, data, weights = w, control = control, start = coef(fit))
  fields(
    table = table_of(fit, confint.default(fit)), statistics = numbers(c(fit$deviance, fit$null.deviance, fit$aic)),
    chances = numbers(predict(fit, data[probes, ], type = "response"))
  )
}
# A multinomial logit is a Poisson model with one nuisance term a row.
multinomial <- function(data) {
  data <- data[seq(1, nrow(data), by = 2), ]
  long <- data[rep(seq_len(nrow(data)), each = 3), ]
  class <- rep(c("Europe", "Japan", "USA"), nrow(data))
  x <- cbind(1, long$acceleration, long$weight_in_lbs)
  design <- cbind(x * (class == "Japan"), x * (class == "USA"), diag(nrow(data))[rep(seq_len(nrow(data)), each = 3), ])
  y <- as.numeric(long$origin == class)
  fit <- glm(y ~ 0 + design, poisson, control = glm.control(epsilon = 1e-14, maxit = 100))
  fit <- glm(y ~ 0 + design, poisson, start = coef(fit))
  fields(estimates = numbers(coef(fit)[1:6]), errors = numbers(coef(summary(fit))[1:6, 2]))
}

writeLines(fields(
  plain = linear(lm(body_mass_g ~ species + island + beak_length_mm + beak_depth_mm + flipper_length_mm + sex, penguins), penguins),
  weighted = linear(lm(body_mass_g ~ flipper_length_mm + species, penguins, weights = w), penguins),
  noIntercept = linear(lm(body_mass_g ~ 0 + flipper_length_mm + species + sex, penguins), penguins),
  interactions = linear(lm(body_mass_g ~ (flipper_length_mm + species + sex)^2, penguins), penguins),
  emptyCells = linear(lm(body_mass_g ~ species * island, penguins), penguins),
  powersAndDates = linear(lm(miles_per_gallon ~ horsepower + I(horsepower^2) + year + I(year^2) + factor(cylinders), cars), cars),
  redundantParent = linear(lm(miles_per_gallon ~ (horsepower + I(2 * horsepower + 1))^2, cars), cars),
  logistic = logistic(factor(sex) ~ species + beak_depth_mm + body_mass_g, penguins),
  logisticWeighted = logistic(factor(sex) ~ beak_length_mm * species, penguins, TRUE),
  logisticCubic = logistic(factor(sex) ~ beak_depth_mm + I(beak_depth_mm^2) + I(beak_depth_mm^3), penguins),
  logisticNoIntercept = logistic(factor(sex) ~ 0 + beak_length_mm + flipper_length_mm + beak_depth_mm, penguins),
  multinomial = multinomial(cars)
), "packages/learn/test/reference/regressions.json")
