"""A language's text in each of its orthographies."""

from collections.abc import Callable, Sequence
from functools import partial

from stemwise.errors import StemwiseError
from stemwise.grammar import prose
from stemwise.grammar.folder.orthography import Orthography, convert_text
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.readings import share_out


class Writing:
    """The part of a `Language` that needs none of its words."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar, self.manifest, self.tags = grammar, grammar.manifest, grammar.tags
        self.code, self.name, self.alphabet = self.manifest.code, self.manifest.name, self.manifest.alphabet

    @property
    def orthographies(self) -> dict[str, str]:
        """Names by id, the standard one first."""
        others = {other.id: other.name for other in self.grammar.orthographies.values()}
        return {self.manifest.orthography: self.manifest.orthography_name} | others

    def convert(self, text: str, source: str, target: str) -> str:
        reader, writer = self._orthography(source), self._orthography(target)
        if source.lower() == target.lower():
            return text
        level = partial(self.alphabet.normalise, keep_marks=True)
        conversions: list[Callable[[str], str]] = [level]
        if reader:
            conversions += [reader.read, level]
        return convert_text(text, [*conversions, writer.write] if writer else conversions)

    def show(self, text: str, orthography: str) -> str:
        """Standard text in the orthography that a user chose to see."""
        return self.convert(text, self.manifest.orthography, orthography) if orthography else text

    def prose(self, text: str, orthography: str = "") -> str:
        """English, with what stands in backticks in the orthography that a user chose to see."""
        return prose.respelt(text, partial(self.show, orthography=orthography))

    def show_parts(self, parts: Sequence[str], orthography: str) -> list[str]:
        """Pieces that join to the converted word, as converting each alone might not."""
        if orthography in ("", self.manifest.orthography) or not parts:
            return list(parts)
        return share_out(self.show("".join(parts), orthography), [self.show(part, orthography) for part in parts])

    def _orthography(self, name: str) -> Orthography | None:
        if name.lower() not in self.orthographies:
            raise StemwiseError(f"{self.name} has no orthography {name!r}: choose {', '.join(self.orthographies)}.")
        return self.grammar.orthographies.get(name.lower())
