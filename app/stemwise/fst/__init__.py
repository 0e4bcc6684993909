"""Compile transducers with HFST, and search them in Python. Knows no language."""
