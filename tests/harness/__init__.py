"""Drives the installed kernel as Jupyter does, for the tests and for scripts/."""
