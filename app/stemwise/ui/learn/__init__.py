"""Learn: today's review, the lessons, and how far the learner has come."""

from stemwise.ui.learn.screen import LearnScreen

__all__ = ["LearnScreen"]
