"""Algorithms that simulate, summarize, check and upscale realizations."""
