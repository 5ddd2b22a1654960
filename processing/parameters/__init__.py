"""Parameter definitions, and the groups that algorithms share."""
