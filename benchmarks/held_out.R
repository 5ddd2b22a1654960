# gstat's automatic fit and ordinary kriging. Prints each case's RMSE at its hidden wells, or NaN where gstat fails.
suppressMessages({library(sp); library(gstat)})
table <- read.csv(commandArgs(TRUE)[1])
error_of <- function(rows) {
  coordinates(rows) <- ~ x + y
  known <- rows[rows$hidden == 0, ]
  hidden <- rows[rows$hidden == 1, ]
  model <- fit.variogram(variogram(z ~ 1, known), vgm(c("Sph", "Exp", "Mat")), fit.kappa = TRUE)
  sqrt(mean((krige(z ~ 1, known, hidden, model, debug.level = 0)$var1.pred - hidden$z)^2))
}
for (rows in split(table, table$case)) {
  capture.output(rmse <- tryCatch(suppressWarnings(error_of(rows)), error = function(problem) NA))
  cat(rows$case[1], if (is.na(rmse)) "NaN" else format(rmse, digits = 10), "\n")
}
