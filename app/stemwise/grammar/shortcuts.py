"""Two ways to spare work where a word's readings and their English are made."""

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeVar, cast

__all__ = ["remembered", "replace"]

_Function = TypeVar("_Function", bound=Callable[..., Any])
_REMEMBERED = 8192


def remembered(function: _Function) -> _Function:
    """For a pure function whose result nobody changes. The readings of a word share most of their parts."""
    return cast(_Function, lru_cache(_REMEMBERED)(function))


if TYPE_CHECKING:
    from dataclasses import replace  # so that each field's name and type are still checked
else:

    def replace(original, /, **changes):
        """`dataclasses.replace` without `__init__`: for classes with no `__post_init__`, slots or cached properties."""
        copy = object.__new__(type(original))
        object.__setattr__(copy, "__dict__", original.__dict__ | changes)
        return copy
