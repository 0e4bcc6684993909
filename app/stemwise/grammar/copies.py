"""`dataclasses.replace` at a fifth of its cost, for readings and English phrases, which are copied very often.

It skips `__init__`, so it suits only dataclasses with no `__post_init__`, slots or cached properties. The type checker
sees the real one, and so still checks each field's name and type.
"""

from typing import TYPE_CHECKING

__all__ = ["replace"]

if TYPE_CHECKING:
    from dataclasses import replace
else:

    def replace(original, /, **changes):
        copy = object.__new__(type(original))
        object.__setattr__(copy, "__dict__", original.__dict__ | changes)
        return copy
