"""What WellGrid reads and writes."""
