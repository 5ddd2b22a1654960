"""The fitting of variogram models: by least squares, by likelihood, automatically and by genetic search."""
