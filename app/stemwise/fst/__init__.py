"""Compile transducers with HFST, and search them in plain Python. Knows no language."""
