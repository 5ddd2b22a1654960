# The reference simulation in gstat. It times the call, and the whole run up to a written file.
suppressMessages({library(sp); library(gstat)})
wells <- read.csv(commandArgs(TRUE)[1])
coordinates(wells) <- ~ x + y
centers <- seq(10, 9990, by = 20)
grid <- expand.grid(x = centers, y = centers)
gridded(grid) <- ~ x + y
model <- vgm(0.9, "Sph", 2000, 0.1)
set.seed(1)
time <- system.time(result <- krige(z ~ 1, wells, grid, model, beta = 0, nmax = 24, nsim = 100, debug.level = 0))
fields <- array(as.matrix(result@data), c(500, 500, 100))
writeBin(as.vector(fields), "stack.bin", size = 4)
cat("whole", proc.time()[["elapsed"]], "\n")
cat("seconds", time[["elapsed"]], "\ncores", sum(time[1:2]) / time[["elapsed"]], "\n")
cat("gamma", mean((fields[26:500, , ] - fields[1:475, , ])^2) / 2, "\n")
