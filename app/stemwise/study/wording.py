"""Plain names for parts of words and sets of tags, as exercises and feedback say them."""

from collections.abc import Iterable, Sequence

from stemwise.grammar.language import Language
from stemwise.grammar.model import START, Morpheme, Part, Reading
from stemwise.grammar.rules.explain import fill


def short_gloss(morpheme: Morpheme) -> str:
    """The sense that renderings use, so that a hint agrees with its question."""
    senses = [sense.strip() for sense in morpheme.gloss.split(";")]
    return next((sense for sense in senses if sense.removeprefix("to ") == morpheme.english), senses[0])


def part_meaning(part: Part) -> str:
    return short_gloss(part.morpheme) or part.gloss


def part_name(language: Language, part: Part) -> str:
    """Such as: the ending for “my”."""
    kind, meaning = language.kind_name(part.morpheme, stem="stem"), part_meaning(part)
    return f"the {kind} for “{meaning}”" if meaning and kind not in meaning.split() else f"the {kind}"


def tag_names(language: Language, tags: Iterable[str]) -> str:
    """In the grammar's order, without any that it no longer has."""
    wanted = set(tags)
    return ", ".join(tag.name for tag in language.tags.values() if tag.tag in wanted and tag.name)


def listed_form(language: Language, morpheme: Morpheme, orthography: str = "") -> str:
    """A morpheme before any rule has touched it, with a hyphen on the side where it joins."""
    text = language.show(language.alphabet.plain(morpheme.form).strip("-"), orthography)
    if not text:
        return ""
    if morpheme.kind == "stem" and all(source != START for source, _ in morpheme.slots):
        return f"-{text}-"
    return f"{text}-" if morpheme.kind in ("stem", "prefix") else f"-{text}"


def show_hyphenated(language: Language, text: str, orthography: str) -> str:
    """Text in another orthography. A word that is cut by hyphens is converted as the one word that it is."""
    pieces = text.split("-")
    if " " in text or not all(pieces):
        return language.show(text, orthography)
    return "-".join(language.show_parts(pieces, orthography))


def written_parts(language: Language, reading: Reading, orthography: str) -> list[tuple[str, Part]]:
    """The parts that have letters, each with those letters in this orthography."""
    texts = language.show_parts([part.text for part in reading.parts], orthography)
    return [(text, part) for text, part in zip(texts, reading.parts, strict=True) if text]


def sentence_for(template: str, parts: Sequence[str] = (), join: int | None = None) -> str:
    """A rule's sentence about these parts or, with none, about any word. Letters of the language are in backticks."""
    text = fill(template, parts, join)
    return text[:1].upper() + text[1:] if text.startswith("the ") else text
