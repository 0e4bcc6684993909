"""A language: analysis, generation, explanations, paradigms and orthographies."""
