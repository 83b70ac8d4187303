# Writes inference.json. Run from the repository's root: Rscript packages/learn/test/reference/inference.R
# It needs the packages sandwich, lmtest, car, mice and jsonlite.
suppressMessages({
  library(sandwich)
  library(lmtest)
  library(car)
  library(mice)
})
penguins <- read.csv("datasets/penguins.csv", na.strings = c("", "NA"), stringsAsFactors = TRUE)
penguins$w <- 1 + (seq_len(nrow(penguins)) - 1) %% 4
penguins$nest <- floor(sqrt(seq_len(nrow(penguins)) - 1))
cars <- read.csv("datasets/cars.csv", na.strings = c("", "NA"), stringsAsFactors = TRUE)
cars$w <- 1 + (seq_len(nrow(cars)) - 1) %% 4
sexed <- na.omit(penguins)
powered <- cars[!is.na(cars$horsepower), ]

# glm takes its standard errors from the step before the last, so start it again at the answer.
exact <- glm.control(epsilon = 1e-14, maxit = 100)
settle <- function(fit) suppressWarnings(update(update(fit, control = exact), control = exact, start = coef(update(fit, control = exact))))
coefficient_table <- function(fit, covariance = vcov(fit), df = if (inherits(fit, "glm")) Inf else fit$df.residual) {
  unname(cbind(unclass(coeftest(fit, covariance, df = df)), coefci(fit, vcov. = covariance, df = df)))
}
tests <- function(table, statistic) {
  table <- table[rownames(table) != "Residuals", ]
  list(names = I(rownames(table)), values = unname(cbind(table[[statistic]], table$Df, table[[ncol(table)]])))
}
probes <- c(1, 100, 300)
residual_table <- function(fit) t(sapply(c("response", "pearson", "deviance"), function(type) unname(residuals(fit, type)[probes]), USE.NAMES = FALSE))

analyse <- function(fit, cluster) {
  linear <- !inherits(fit, "glm")
  robust <- vcovHC(fit, "HC3")
  clustered <- vcovCL(fit, cluster, type = "HC1")
  wald <- if (linear) "F" else "Chisq"
  list(
    model = list(table = coefficient_table(fit), tests = tests(Anova(fit), if (linear) "F value" else "LR Chisq")),
    robust = list(table = coefficient_table(fit, robust), tests = tests(car:::Anova.default(fit, vcov. = robust, test.statistic = wald), wald)),
    clustered = list(
      table = coefficient_table(fit, clustered, if (linear) length(unique(cluster)) - 1 else Inf),
      tests = tests(car:::Anova.default(fit, vcov. = clustered, test.statistic = wald, error.df = length(unique(cluster)) - 1), wald)
    ),
    aic = AIC(fit), residuals = residual_table(fit)
  )
}

linear <- lm(body_mass_g ~ flipper_length_mm + relevel(species, "Gentoo") + sex, sexed)
products <- lm(body_mass_g ~ (flipper_length_mm + species + sex)^2, sexed, weights = w)
logistic <- settle(glm(sex ~ relevel(species, "Chinstrap") * beak_depth_mm + body_mass_g, binomial, sexed, weights = w))
counts <- settle(glm(cylinders ~ origin * horsepower + offset(log(acceleration)), poisson, powered))
weighted <- settle(glm(horsepower ~ weight_in_lbs + relevel(origin, "USA"), poisson, powered, weights = w))
bare <- settle(glm(horsepower ~ 0 + cylinders + acceleration, poisson, powered))
poisson_figures <- function(fit) c(fit$deviance, fit$null.deviance, sum(residuals(fit, "pearson")^2) / fit$df.residual, fitted(fit)[probes])

# The rows of 3, 5 and 8 cylinders are each of one class. In the limit they say nothing about the other terms.
cars$american <- cars$origin == "USA"
mixed <- cars[cars$cylinders %in% c(4, 6), ]
limit <- settle(glm(american ~ acceleration + factor(cylinders), binomial, mixed))

# Three classes, by the formulas: sandwich has no method for them. HC3 sums the outer products of one-step deletions.
multinomial <- function(data) {
  x <- cbind(1, data$acceleration, data$weight_in_lbs / 1000)
  y <- cbind(data$origin == "Japan", data$origin == "USA")
  beta <- rep(0, 6)
  for (step in 1:30) {
    odds <- exp(x %*% matrix(beta, 3))
    p <- odds / (1 + rowSums(odds))
    gradients <- t(sapply(seq_len(nrow(x)), function(i) kronecker(y[i, ] - p[i, ], x[i, ])))
    parts <- lapply(seq_len(nrow(x)), function(i) kronecker(diag(p[i, ]) - tcrossprod(p[i, ]), tcrossprod(x[i, ])))
    hessian <- Reduce(`+`, parts)
    beta <- beta + solve(hessian, colSums(gradients))
  }
  deletions <- t(sapply(seq_len(nrow(x)), function(i) solve(hessian - parts[[i]], gradients[i, ])))
  sums <- rowsum(gradients, data$year) %*% solve(hessian)
  correction <- nrow(sums) / (nrow(sums) - 1) * (nrow(x) - 1) / (nrow(x) - 6)
  list(robust = sqrt(colSums(deletions^2)) / c(1, 1, 1000), clustered = sqrt(correction * colSums(sums^2)) / c(1, 1, 1000))
}

compared <- function(table, statistic) c(table[[statistic]][2], table$Df[2], table[[ncol(table)]][2])
slope <- lm(body_mass_g ~ flipper_length_mm, sexed)
x <- model.matrix(linear)[1, ]

imputed <- mice(nhanes2, m = 5, seed = 1, printFlag = FALSE)
pooled <- function(fits) {
  result <- pool(as.mira(fits))
  table <- summary(result, conf.int = TRUE, conf.level = 0.9)
  unname(as.matrix(cbind(table[, -1], result$pooled$fmi)))
}
tables <- complete(imputed, "all")
scalar <- function(estimates, errors, n = Inf) {
  result <- pool.scalar(estimates, errors^2, n = n, k = 1)
  c(result$qbar, sqrt(result$t), result$df, result$fmi)
}

# A saturating curve. Gauss-Newton steps by lm go on past where nls would stop. The intervals are the delta method's.
doses <- data.frame(dose = c(0.5, 1, 2, 4, 8, 16), rate = c(21, 34, 51, 66, 81, 88), error = c(1, 1, 1.5, 2, 2, 3))
saturation <- deriv(~ top * dose / (half + dose), c("top", "half"), function(dose, top, half) NULL)
curve <- function(weights, known) {
  beta <- c(100, 2)
  for (step in 1:20) {
    at <- saturation(doses$dose, beta[1], beta[2])
    linearized <- lm(doses$rate - c(at) ~ 0 + attr(at, "gradient"), weights = weights)
    beta <- beta + coef(linearized)
  }
  scale <- if (known) 1 else sigma(linearized)
  covariance <- unname(summary(linearized)$cov.unscaled) * scale^2
  new <- saturation(3, beta[1], beta[2])
  variance <- drop(attr(new, "gradient") %*% covariance %*% t(attr(new, "gradient")))
  limits <- qt(c(0.05, 0.95), if (known) Inf else 4)
  list(
    covariance = covariance, residuals = doses$rate - c(at),
    confidence = c(new) + limits * sqrt(variance), prediction = c(new) + limits * sqrt(variance + (2 * scale)^2)
  )
}

jsonlite::write_json(list(
  curve = list(known = curve(1 / doses$error^2, TRUE), relative = curve(1 / doses$error^2, FALSE)),
  linear = analyse(linear, sexed$nest), products = analyse(products, sexed$nest), logistic = analyse(logistic, sexed$nest),
  counts = analyse(counts, powered$year), weighted = analyse(weighted, powered$year), bare = analyse(bare, powered$year),
  poissonFigures = list(counts = poisson_figures(counts), weighted = poisson_figures(weighted), bare = poisson_figures(bare)),
  robustF = compared(waldtest(lm(body_mass_g ~ 1, sexed), linear, vcov = vcovHC(linear, "HC3")), "F"),
  robustMean = unname(sum(x * coef(linear)) + qt(c(0.025, 0.975), linear$df.residual) * sqrt(drop(x %*% vcovHC(linear, "HC3") %*% x))),
  powers = tests(Anova(lm(horsepower ~ poly(weight_in_lbs, 3) + origin, powered)), "F value"),
  emptyCells = tests(suppressMessages(Anova(lm(body_mass_g ~ species * island, sexed))), "F value"),
  limit = list(model = coefficient_table(limit), deviance = limit$deviance),
  multinomial = multinomial(cars),
  nested = list(
    linear = compared(anova(slope, linear), "F"),
    robust = compared(waldtest(slope, linear, vcov = vcovHC(linear, "HC3")), "F"),
    lackOfFit = compared(anova(lm(horsepower ~ cylinders, powered), lm(horsepower ~ factor(cylinders), powered)), "F"),
    logistic = compared(anova(settle(glm(sex ~ body_mass_g, binomial, sexed, weights = w)), logistic, test = "LRT"), "Deviance"),
    counts = compared(anova(settle(glm(cylinders ~ origin + offset(log(acceleration)), poisson, powered)), counts, test = "LRT"), "Deviance")
  ),
  pool = list(
    tables = unname(lapply(tables, function(table) as.list(table))),
    linear = pooled(lapply(tables, function(table) lm(chl ~ age + bmi, table))),
    logistic = pooled(lapply(tables, function(table) settle(do.call(glm, list(hyp ~ bmi + chl, binomial, table))))),
    scalar = scalar(c(1.2, 1.5, 0.9), c(0.3, 0.35, 0.32)), fewRows = scalar(c(1.2, 1.5, 0.9), c(0.3, 0.35, 0.32), 12),
    agreeing = scalar(c(2, 2), c(0.5, 0.5), 30)
  )
), "packages/learn/test/reference/inference.json", digits = NA, auto_unbox = TRUE)
