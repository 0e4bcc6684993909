"""Numbers of things, as the program's own messages say them."""

from collections.abc import Iterable


def counted(count: int, noun: str) -> str:
    plural = f"{noun}es" if noun.endswith("x") else f"{noun}s"
    return f"{count:,} {noun if count == 1 else plural}"


def tally(counts: Iterable[tuple[int, str]]) -> str:
    """Such as "2 lessons, 1 word". What there is none of is left out."""
    return ", ".join(counted(count, noun) for count, noun in counts if count)
