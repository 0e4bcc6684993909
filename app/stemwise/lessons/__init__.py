"""Lessons: their text format, what they drill, and where they are kept."""
