"""Logistic regression by Newton's method. A dozen weights do not need a numerical library."""

import math
from collections.abc import Sequence

Example = tuple[Sequence[float], bool, float]  # values, outcome, how much it counts
_ROUNDS = 8


def regress(examples: Sequence[Example], prior: Sequence[float], pulls: Sequence[float]) -> list[float]:
    """Its pull draws each weight towards its prior, which decides whatever the examples leave open."""
    size = range(len(prior))
    weights = [0.0 for _ in size]
    for _ in range(_ROUNDS):
        slope = [pulls[i] * (prior[i] - weights[i]) for i in size]
        curve = [[pulls[i] if i == j else 0.0 for j in size] for i in size]
        for values, outcome, count in examples:
            score = sum(value * weight for value, weight in zip(values, weights, strict=True))
            chance = (1 + math.tanh(score / 2)) / 2
            for i in (i for i in size if values[i]):
                slope[i] += count * (outcome - chance) * values[i]
                spread = count * chance * (1 - chance) * values[i]
                curve[i] = [so_far + spread * value for so_far, value in zip(curve[i], values, strict=True)]
        weights = [weight + step for weight, step in zip(weights, _solve(curve, slope), strict=True)]
    return weights


def _solve(matrix: list[list[float]], vector: list[float]) -> list[float]:
    """Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting."""
    rows = [[*row, value] for row, value in zip(matrix, vector, strict=True)]
    for at in range(len(rows)):
        pivot = [value / rows[at][at] for value in rows[at]]
        rows = [[value - row[at] * step for value, step in zip(row, pivot, strict=True)] for row in rows]
        rows[at] = pivot
    return [row[-1] for row in rows]
