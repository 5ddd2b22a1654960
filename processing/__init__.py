"""The Processing provider: parameters and layers in, files and styled layers out."""
