# gstat's automatic fit, and ordinary kriging from all wells onto cells of 50, from a table to a file.
suppressMessages({library(sp); library(gstat)})
path <- commandArgs(TRUE)[1]
wells <- read.csv(path)
coordinates(wells) <- ~ x + y
centers <- seq(-475, 10475, 50)
cells <- SpatialPoints(expand.grid(x = centers, y = centers))
model <- suppressWarnings(fit.variogram(variogram(z ~ 1, wells), vgm(c("Sph", "Exp", "Mat")), fit.kappa = TRUE))
kriged <- krige(z ~ 1, wells, cells, model, debug.level = 0)
writeBin(c(kriged$var1.pred, sqrt(kriged$var1.var)), paste0(path, ".bin"), size = 4)
