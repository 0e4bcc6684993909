"""Lessons and corrections in other programs’ formats."""
