"""Whether an answer is right and, if it is not, why."""

from stemwise.study.grading.diagnosis import diagnose
from stemwise.study.grading.verdict import Verdict

__all__ = ["Verdict", "diagnose"]
