"""How slow work says how far it has come."""

from collections.abc import Callable

Progress = Callable[[int, int], object]  # done and total. It may raise, to cancel.


def unreported(done: int, total: int) -> None:
    """Progress that nobody is told of."""
