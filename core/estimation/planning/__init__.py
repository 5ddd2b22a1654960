"""Where to drill next: what a well would be expected to gain, and the choice of the best places."""
