"""Algorithms that go from wells to finished maps in one step."""
