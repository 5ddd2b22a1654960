"""Kriging, cokriging and indicator kriging of a property: from wells to bands of estimates, at any points."""
