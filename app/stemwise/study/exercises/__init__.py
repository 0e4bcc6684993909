"""Exercises, made by the grammar from the words and forms that a lesson names."""

from stemwise.study.exercises.listing import exercises_of, sample
from stemwise.study.exercises.model import Blank, Exercise, Option
from stemwise.study.exercises.paper import on_paper
from stemwise.study.exercises.registry import KINDS

__all__ = ["KINDS", "Blank", "Exercise", "Option", "exercises_of", "on_paper", "sample"]
