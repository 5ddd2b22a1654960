# Directional variograms in gstat. Only the call is timed.
suppressMessages({library(sp); library(gstat)})
wells <- read.csv(commandArgs(TRUE)[1])
coordinates(wells) <- ~ x + y
bounds <- c(0, (0:15 + 0.5) * 5000 * sqrt(2) / 15)
time <- system.time(result <- variogram(z ~ 1, wells, boundaries = bounds, alpha = c(0, 45, 90, 135), tol.hor = 22.5))
cat("seconds", time[["elapsed"]], "\ncores", sum(time[1:2]) / time[["elapsed"]], "\n")
cat("pairs", sum(result$np), "\n")
