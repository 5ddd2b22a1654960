"""Block averages, change of support and upscaling."""
