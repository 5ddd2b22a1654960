"""The kriging algorithms: from wells to bands of estimates, at any points."""
