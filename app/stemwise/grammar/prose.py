"""English that names letters or words of the language. They stand in backticks, so that they can be respelt."""

import re
from collections.abc import Callable

_NAMED = re.compile(r"`([^`\n]+)`")


def plain(text: str) -> str:
    """In the standard spelling."""
    return _NAMED.sub(r"\1", text) if "`" in text else text


def respelt(text: str, spell: Callable[[str], str]) -> str:
    """A letter that another orthography does not write is named as it stands."""
    return _NAMED.sub(lambda named: spell(named[1]) or named[1], text)
