"""Rock strength, elastic moduli and compaction."""
