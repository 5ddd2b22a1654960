"""From wells to a random function: its trend, transform, variograms and conditional distributions."""
