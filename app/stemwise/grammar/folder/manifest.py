"""manifest.toml and tags.tsv: what a language says about itself."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from stemwise.errors import StemwiseError
from stemwise.grammar.alphabet import Alphabet
from stemwise.grammar.folder.tables import number, read_rows, read_toml, split_tags
from stemwise.grammar.model import Feature, StemClass, Tag

FORMAT = 1


@dataclass(frozen=True)
class Incorporation:
    """How a stem stands inside another."""

    tag: str = ""
    joint: str = ""  # a symbol put after it, for the rules
    english: str = "{x} ({noun})"


@dataclass(frozen=True)
class Manifest:
    code: str
    name: str
    short_name: str
    order: int
    about: str
    not_covered: str
    suffix_term: str
    orthography: str
    orthography_name: str
    alphabet: Alphabet
    vowels: tuple[str, ...]
    keys: tuple[str, ...]
    examples: tuple[str, ...]
    sample_text: str
    finals: tuple[str, ...]
    symbol_notes: dict[str, str]
    mistypes: dict[str, list[str]]
    classes: dict[str, StemClass]
    features: dict[str, Feature]
    loose: dict[str, list[str]]
    marks: tuple[str, ...]
    ending_mark: str  # a symbol that begins every ending that stems list, and that their lists leave out
    incorporation: Incorporation


def read_manifest(folder: Path) -> Manifest:
    path = folder / "manifest.toml"
    data = read_toml(path)
    if data.get("format") != FORMAT:
        raise StemwiseError(f"{path}: this version of Stemwise reads only format = {FORMAT}.")
    try:
        orthography = data.get("orthography", {"id": "standard", "name": "Standard"})
        return Manifest(
            code=folder.name,
            name=str(data["name"]),
            short_name=str(data.get("short_name", data["name"])),
            order=int(data.get("order", 99)),
            about=data.get("about", ""),
            not_covered=data.get("not_covered", ""),
            suffix_term=data.get("suffix_term", "suffix"),
            orthography=orthography["id"],
            orthography_name=orthography["name"],
            alphabet=Alphabet(
                data["alphabet"],
                data.get("symbols", {}),
                data.get("same", {}),
                data.get("split_from") == "end",
                look_alikes=data.get("look_alikes"),
                plain=data.get("plain"),
            ),
            vowels=tuple(data.get("vowels", ())),
            keys=tuple(data.get("keys", ())),
            examples=tuple(data.get("examples", ())),
            sample_text=data.get("sample_text", ""),
            finals=tuple(data.get("final", ["end"])),
            symbol_notes=data.get("symbol_notes", {}),
            mistypes=data.get("mistypes", {}),
            loose=data.get("loose", {}),
            ending_mark=data.get("ending_mark", ""),
            marks=tuple(data.get("marks", ())),
            incorporation=Incorporation(**data.get("incorporation", {})),
            classes={name: _stem_class(name, entry) for name, entry in data["classes"].items()},
            features={
                name: Feature(
                    name,
                    entry["name"],
                    tuple(entry.get("refuses", ())),
                    tuple(entry.get("avoids", ())),
                    tuple(entry.get("demands", ())),
                )
                for name, entry in data.get("features", {}).items()
            },
        )
    except KeyError as error:
        raise StemwiseError(f"{path}: the key {error} is missing.") from error
    except (AttributeError, TypeError, ValueError) as error:
        raise StemwiseError(f"{path}: a value has the wrong shape ({error}).") from error


def read_tags(folder: Path) -> dict[str, Tag]:
    tags = {}
    for place, row in read_rows(folder / "tags.tsv", {"tag", "group", "name"}, {"term", "english", "weight"}):
        tag, name = row.get("tag", ""), row.get("name", "")
        weight = number(row.get("weight", "0"), place)
        tags[tag] = Tag(tag, row.get("group", ""), name, row.get("term", name), row.get("english", ""), weight)
    return tags


def _slots(written: list[str]) -> tuple[tuple[str, str], ...]:
    return tuple((source.strip(), target.strip()) for source, target in (slot.split(">") for slot in written))


def _stem_class(name: str, entry: dict[str, Any]) -> StemClass:
    return StemClass(
        id=name,
        name=entry.get("name", name),
        slots=_slots(entry["slots"]),
        english=entry.get("english", "word"),
        citation=split_tags(entry.get("citation", "")),
        headword=entry.get("headword", "{stem}"),
        pattern=entry.get("pattern", "Stem"),
        enters=entry.get("enters", ""),
        guess=entry.get("guess", False),
        unlisted=entry.get("unlisted", False),
        track=entry.get("track", ""),
        loose=entry.get("loose", False),
        incorporated=_slots(entry.get("incorporated", ())),
    )
