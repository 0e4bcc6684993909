"""What a tag says of number, person, tense and the like: the `english` column of tags.tsv, parsed."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    number: int = 0  # 3 is three or more
    possessor: str = ""
    subject: str = ""
    object: str = ""
    flags: tuple[str, ...] = ()  # such as not, past and future
    frames: tuple[str, ...] = ()  # innermost first
    notes: tuple[str, ...] = ()
    other_frame: str = ""  # a second reading of a common noun


def read_settings(column: str) -> Settings:
    values: dict[str, list[str]] = {}
    flags = []
    for item in column.split(";"):
        key, equals, value = (piece.strip() for piece in item.partition("="))
        if equals:
            values.setdefault(key, []).append(value)
        elif key:
            flags.append(key.lstrip("@"))
    number, possessor, subject, target = (values.get(k, [""])[-1] for k in ("number", "possessor", "subject", "object"))
    count = int(number) if number in ("1", "2", "3") else 0
    frames, notes = tuple(values.get("frame", ())), tuple(values.get("note", ()))
    return Settings(count, possessor, subject, target, tuple(flags), frames, notes, values.get("or", [""])[-1])


def combined(settings: Iterable[Settings]) -> Settings:
    """What a word's tags say together. Where two choose, the later wins."""
    number, possessor, subject, target, other_frame = 0, "", "", "", ""
    flags: tuple[str, ...] = ()
    frames: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    for each in settings:
        number, possessor = each.number or number, each.possessor or possessor
        subject, target = each.subject or subject, each.object or target
        other_frame = each.other_frame or other_frame
        flags, frames, notes = flags + each.flags, frames + each.frames, notes + each.notes
    # A frame that reshapes the clause must get it before any other has wrapped it.
    if len(frames) > 1:
        frames = tuple(sorted(frames, key=lambda frame: "{x}" in frame))
    return Settings(number, possessor, subject, target, flags, frames, notes, other_frame)
