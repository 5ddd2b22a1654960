# Ordinary kriging with variances in gstat, on 500 x 500 cells. Only the call is timed.
suppressMessages({library(sp); library(gstat)})
wells <- read.csv(commandArgs(TRUE)[1])
coordinates(wells) <- ~ x + y
centers <- seq(10, 9990, by = 20)
grid <- expand.grid(x = centers, y = centers)
gridded(grid) <- ~ x + y
neighbors <- if (nrow(wells) > 500) 32 else Inf
time <- system.time(result <- krige(z ~ 1, wells, grid, vgm(0.9, "Sph", 2000, 0.1), nmax = neighbors, debug.level = 0))
cat("seconds", time[["elapsed"]], "\ncores", sum(time[1:2]) / time[["elapsed"]], "\n")
cat("estimate", format(mean(result$var1.pred^2), digits = 12), "\n")
cat("variance", format(mean(result$var1.var), digits = 12), "\n")
