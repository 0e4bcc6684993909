"""Exercises, grading, scheduling and rounds."""
