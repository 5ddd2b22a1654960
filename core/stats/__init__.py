"""Statistics of samples and realizations: declustering, transforms, trends, screening and summaries."""
